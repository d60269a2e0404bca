/** A load as the peers get it: worked out beforehand, so that they pay only for drawing. */
import type { Trace } from "../../tests/ncurses/trace.ts";

/** Text at a place. Pair 0 is the terminal's own colours. */
export type Put = { y: number; x: number; text: string; pair: number };
export type Frame = { erase: boolean; puts: Put[] };
export interface Film {
  lines: number;
  columns: number;
  /** The foreground and background of each pair but 0. */
  pairs: Record<number, [number, number]>;
  frames: Frame[];
}

/** One way to drive a library, which draws on standard output. */
export type Driver = (film: Film) => Canvas | Promise<Canvas>;
export interface Canvas {
  /** Ends when the frame has been written. */
  draw(frame: Frame): void | Promise<void>;
  close(): void | Promise<void>;
}

/** The frames of a trace that only puts ASCII text at given places on one window, or `null` for any other. */
export function filmOf({ lines, columns, calls }: Trace): Film | null {
  const film: Film = { lines, columns, pairs: {}, frames: [] };
  let frame: Frame = { erase: false, puts: [] };
  let [y, x] = [0, 0];
  for (const [name, first, second, third] of calls as [string, number, number, number][]) {
    if (name === "init_pair") film.pairs[first] = [second, third];
    else if (name === "wmove") [y, x] = [second, third];
    else if (name === "werase") frame = { erase: true, puts: [] };
    else if (name === "wrefresh") {
      film.frames.push(frame);
      frame = { erase: false, puts: [] };
    } else if (name === "waddstr" && /^[ -~]*$/.test(`${second}`)) {
      frame.puts.push({ y, x, text: `${second}`, pair: 0 });
    } else if (name === "waddch") {
      frame.puts.push({ y, x, text: String.fromCharCode(second & 0xff), pair: second >> 8 & 0xff });
      if (++x === columns) [y, x] = [y + 1, 0];
    } else if (!/^(start_color|use_default_colors|idlok|leaveok)$/.test(name)) return null;
  }
  return film;
}
