/** The window title and the cursor's shape. Both are undone when the terminal goes back to the shell. */
import { toByteString } from "../terminfo/bytes.ts";
import { firstCharacters } from "../text/unicode.ts";
import { ERR, OK, type Status } from "../window/status.ts";
import { currentScreen } from "./variables.ts";

/** The shapes of {@linkcode curs_shape}. `default` is the user's own. */
export type CursorShape = "default" | "block" | "underline" | "bar";

/** The parameter of DECSCUSR for the blinking form. The steady one is the next. */
const BLINKING_SHAPES = new Map([["block", 1], ["underline", 3], ["bar", 5]]);
const LONGEST_TITLE = 1024;
const [PUSH_TITLE, POP_TITLE] = ["\x1b[22;2t", "\x1b[23;2t"];

/** Sets the shape of the cursor. Where the terminal has no shapes, it does nothing. */
export function curs_shape(shape: CursorShape, blinking = false): Status {
  const code = BLINKING_SHAPES.get(shape);
  if (!currentScreen || code === undefined && shape !== "default") return ERR;
  const { terminal, features } = currentScreen;
  // The entry's own reset gives a block, whatever the user had. On most terminals a parameter of 0 gives that back.
  if (code === undefined) terminal.switchOff("cursor shape");
  else if (features.cursorShape) terminal.switchOn("cursor shape", `\x1b[${blinking ? code : code + 1} q`, "\x1b[0 q");
  return OK;
}

/** Sets the title of the terminal's window, less any control characters. Where there is no title, it does nothing. */
export function set_title(title: string): Status {
  if (!currentScreen || typeof title !== "string") return ERR;
  const { terminal, features } = currentScreen;
  if (!features.title) return OK;
  const text = firstCharacters(title.replace(/\p{Cc}/gu, ""), LONGEST_TITLE);
  terminal.switchOn("saved title", PUSH_TITLE, POP_TITLE);
  // It is emptied first for the sake of terminals that cannot bring the old one back.
  terminal.switchOn("title", `\x1b]2;${toByteString(new TextEncoder().encode(text))}\x07`, "\x1b]2;\x07");
  return OK;
}
