/** The window title and the cursor's shape, which are undone when the shell gets the terminal, and the clipboard. */
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { toByteString } from "../terminfo/bytes.ts";
import { firstCharacters } from "../text/unicode.ts";
import { currentScreen } from "./variables.ts";

/** The shapes of {@linkcode curs_shape}. `default` is the user's own. */
export type CursorShape = "default" | "block" | "underline" | "bar";

/** The parameter of DECSCUSR for the blinking form. The steady one is the next. */
const BLINKING_SHAPES = new Map([["block", 1], ["underline", 3], ["bar", 5]]);
const LONGEST_TITLE = 1024;
const [PUSH_TITLE, POP_TITLE] = ["\x1b[22;2t", "\x1b[23;2t"];
/** GNU screen drops a control string that is much longer. */
const PASSTHROUGH_PIECE = /.{1,200}/gs;

function inUtf8(text: string): string {
  return toByteString(new TextEncoder().encode(text));
}

/** Sets the shape of the cursor. Where the terminal has no shapes, it does nothing. */
export function curs_shape(shape: CursorShape, blinking = false): Status {
  if (strict.on) return strict.call("curs_shape", curs_shape, arguments, { fails: "by its shape" });
  const code = BLINKING_SHAPES.get(shape);
  if (!currentScreen || code === undefined && shape !== "default") return ERR;
  const { terminal, features, display } = currentScreen;
  // The entry's own reset gives a block, whatever the user had. On most terminals a parameter of 0 gives that back.
  const reset = (): string => display.quirks.blinksOnReset ? "\x1b[2 q" : "\x1b[0 q";
  if (code === undefined) terminal.switchOff("cursor shape");
  else if (features.cursorShape) terminal.switchOn("cursor shape", `\x1b[${blinking ? code : code + 1} q`, reset);
  return OK;
}

/** Sets the title of the terminal's window, less any control characters. Where there is no title, it does nothing. */
export function set_title(title: string): Status {
  if (strict.on) return strict.call("set_title", set_title, arguments);
  if (!currentScreen || typeof title !== "string") return ERR;
  const { terminal, features, display } = currentScreen;
  if (!features.title) return OK;
  const text = firstCharacters(title.replace(/\p{Cc}/gu, ""), LONGEST_TITLE);
  terminal.switchOn("saved title", PUSH_TITLE, POP_TITLE);
  // It is taken down first for the sake of terminals that cannot bring the old one back.
  terminal.switchOn("title", `\x1b]2;${inUtf8(text)}\x07`, () => display.quirks.firstTitle ?? "\x1b]2;\x07");
  return OK;
}

/**
 * Copies `text` to the clipboard through the terminal (OSC 52), so it works over SSH too. The terminal gives no answer,
 * and some do it only if their user has allowed it.
 *
 * @example
 * ```ts
 * import { addstr, ERR, set_clipboard } from "@tscurses/curses";
 * if (set_clipboard("git switch main") === ERR) addstr("This terminal cannot copy.");
 * ```
 * @returns `OK` once it is sent. `ERR` if the terminal has no clipboard, or is the shell's at the moment.
 */
export function set_clipboard(text: string): Status {
  if (strict.on) return strict.call("set_clipboard", set_clipboard, arguments);
  if (!currentScreen || typeof text !== "string") return ERR;
  const { terminal, features } = currentScreen;
  if (!features.clipboard || !terminal.active) return ERR;
  let sequence = `\x1b]52;c;${btoa(inUtf8(text))}\x07`;
  if (currentScreen.display.quirks.wrapsPassthrough) sequence = sequence.replace(PASSTHROUGH_PIECE, "\x1bP$&\x1b\\");
  return terminal.send(sequence) ? OK : ERR;
}
