/** Drawing text that carries its own styles. */
import { changed } from "../screen/refresh.ts";
import { stdscr } from "../screen/variables.ts";
import { rgb } from "../update/rgb.ts";
import { A_BLINK, A_BOLD, A_DIM, A_INVIS, A_ITALIC, A_REVERSE, A_UNDERLINE } from "../window/attributes.ts";
import type { Decoration } from "../window/cell.ts";
import type { Window } from "../window/handle.ts";
import { isIndex } from "../window/numbers.ts";
import { ERR, OK, type Status } from "../window/status.ts";
import { isOpen } from "../window/surface.ts";
import { writeText } from "./_write.ts";
import { wmove } from "./move.ts";
import { safeLink } from "./textstyle.ts";

/** A control sequence, a control string, or any other escape sequence; each also if it is cut short. */
const ESCAPE_SEQUENCE =
  /(?:\x1b\[|\x9b)([0-?]*)([ -/]*[@-~]?)|(\x1b[\]PX^_]|[\x90\x98\x9d-\x9f])([^\x07\x1b\x9c\n]*)(?:\x07|\x1b\\|\x9c)?|\x1b[ -/]*[0-~]?/g;
/** The attributes that SGR 1 to 8 turn on, and 21 to 28 off. */
const SGR_ATTRIBUTES = [0, A_BOLD, A_DIM, A_ITALIC, A_UNDERLINE, A_BLINK, A_BLINK, A_REVERSE, A_INVIS];
const COLOR_FIELDS = { 3: "foreground", 4: "background", 5: "underlineColor" } as const;

type Brush = { attrs: number } & { -readonly [Field in keyof Decoration]: Decoration[Field] };

/** Takes the arguments of SGR 38, 48 or 58 from the front of `values`. */
function takeColor(values: number[]): number | null {
  const kind = values.shift();
  const parts = values.splice(0, kind === 5 ? 1 : kind === 2 ? 3 : 0);
  if (!parts.every((part) => isIndex(part, 256))) return null;
  return parts.length === 3 ? rgb(parts[0]!, parts[1]!, parts[2]!) : kind === 5 ? parts[0] ?? null : null;
}

function applyParameter(brush: Brush, base: Brush, code: number, details: number[]): void {
  const [tens, ones] = [Math.floor(code / 10), code % 10];
  if (code === 0) Object.assign(brush, base, { link: brush.link });
  else if (code === 4 || code === 21 || code === 24) {
    const shape = code === 4 ? details[0] ?? 1 : code === 21 ? 2 : 0;
    brush.underlineShape = shape >= 2 && shape <= 5 ? shape : 0;
    brush.attrs = shape === 0 ? brush.attrs & ~A_UNDERLINE : brush.attrs | A_UNDERLINE;
  } else if (code === 9 || code === 29) brush.strikethrough = code === 9;
  else if (tens === 0) brush.attrs |= SGR_ATTRIBUTES[ones]!;
  else if (tens === 2) brush.attrs &= ~(ones === 2 ? A_BOLD | A_DIM : SGR_ATTRIBUTES[ones]!);
  else if ((tens === 9 || tens === 10) && ones < 8) brush[tens === 9 ? "foreground" : "background"] = 8 + ones;
  else if (tens === 3 || tens === 4 || tens === 5 && ones >= 8) {
    const field = COLOR_FIELDS[tens];
    brush[field] = ones === 9 ? base[field] : ones === 8 ? takeColor(details) ?? brush[field] : ones;
  }
}

function applySgr(brush: Brush, base: Brush, parameters: string): void {
  const groups = parameters.split(";").map((group) => group.split(":").map(Number));
  for (let i = 0; i < groups.length; i++) {
    const [code = 0, ...details] = groups[i]!;
    const isColor = code === 38 || code === 48 || code === 58;
    if (isColor && details.length === 0) {
      // In the older form a colour's arguments are parameters of their own.
      const count = groups[i + 1]?.[0] === 2 ? 4 : 2;
      details.push(...groups.slice(i + 1, (i += count) + 1).map(([value = 0]) => value));
    } else if (isColor && details[0] === 2 && details.length > 4) details.splice(1, 1);
    applyParameter(brush, base, code, details);
  }
}

/**
 * Draws text that carries SGR and hyperlink sequences, as `@std/fmt/colors`, `git --color` and `ls --color` produce.
 * Other sequences are dropped. Each call starts from the window's own style and leaves that as it was. The colours use
 * no pairs, and need no `start_color`.
 *
 * @example
 * ```ts
 * import { stdscr, waddansi } from "@tscurses/curses";
 * waddansi(stdscr, "\x1b[1;31merror:\x1b[0m no such file\n");
 * ```
 */
export function waddansi(win: Window | null, text: string): Status {
  if (!isOpen(win) || typeof text !== "string") return ERR;
  const { codec, style } = win;
  const base: Brush = { attrs: codec.attrs(style), ...codec.decoration(style) };
  const brush = { ...base };
  const draw = (run: string): boolean => {
    if (run === "") return true;
    const { attrs, ...decoration } = brush;
    win.style = codec.style(attrs, codec.pair(style), decoration);
    return writeText(win, run, 0);
  };

  let [start, written] = [0, true];
  for (
    const { 0: sequence, 1: parameters, 2: final, 3: introducer, 4: content, index } of text.matchAll(ESCAPE_SEQUENCE)
  ) {
    written = draw(text.slice(start, index));
    if (!written) break;
    start = index + sequence.length;
    if (final === "m" && /^[\d;:]*$/.test(parameters!)) applySgr(brush, base, parameters!);
    const url = introducer === "\x1b]" || introducer === "\x9d" ? /^8;[^;]*;(.*)$/s.exec(content!)?.[1] : undefined;
    if (url !== undefined) brush.link = safeLink(url) || base.link;
  }
  written &&= draw(text.slice(start));
  win.style = style;
  changed(win);
  return written ? OK : ERR;
}

/** {@linkcode waddansi} on `stdscr`. */
export function addansi(text: string): Status {
  return waddansi(stdscr, text);
}

/** Moves the cursor, then calls {@linkcode waddansi}. */
export function mvwaddansi(win: Window | null, y: number, x: number, text: string): Status {
  return wmove(win, y, x) === OK ? waddansi(win, text) : ERR;
}

/** {@linkcode mvwaddansi} on `stdscr`. */
export function mvaddansi(y: number, x: number, text: string): Status {
  return mvwaddansi(stdscr, y, x, text);
}
