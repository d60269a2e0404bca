/** Gives a screen's one cursor the look that an emulator asks for. */
import { curs_set } from "../kernel/cursor.ts";
import { curs_shape } from "../screen/appearance.ts";
import { perScreen, type ScreenState } from "../screen/state.ts";
import { onScreen } from "../widget/screens.ts";
import type { CursorLook } from "./_internals.ts";

const USUAL: CursorLook = { isHidden: false, shape: "default", blinks: false };

/** The emulators of a screen take turns. As long as none asks for anything, the program's own choices stay. */
class SharedCursor {
  readonly #screen: ScreenState;
  #look = USUAL;
  #borrower: object | null = null;
  /** What `curs_set` had before an emulator hid the cursor. */
  #visibility = 1;

  constructor(screen: ScreenState) {
    this.#screen = screen;
  }

  lend(borrower: object | null, look: CursorLook): void {
    const before = this.#look;
    [this.#borrower, this.#look] = [borrower, look];
    onScreen(this.#screen, () => {
      if (look.isHidden && !before.isHidden) this.#visibility = curs_set(0);
      else if (before.isHidden && !look.isHidden) curs_set(this.#visibility);
      if (look.shape !== before.shape || look.blinks !== before.blinks) curs_shape(look.shape, look.blinks);
    });
  }

  takeBack(borrower: object): void {
    if (borrower === this.#borrower) this.lend(null, USUAL);
  }
}

export const cursorOf: (screen: ScreenState) => SharedCursor = perScreen((screen) => new SharedCursor(screen));
