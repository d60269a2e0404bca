/** Seeded animations that between them use every way that the library has of changing a screen. */
import * as c from "../../mod.ts";

/** In pairs 1 to 6 the background has the pair's number. */
const COLORS = 6;
const LATIN = ["alpha", "beta", "gamma", "delta", "mu", "omega", "==========", "        ", "kappa"];
const WIDE = ["日本語", "中", "文字", "한글"];
const MARKED = ["e\u0301", "n\u0303o", "x\u0323\u0302", "中\u0301"];
const EMOJI = ["👩‍💻", "👨‍👩‍👧", "👍🏽", "❤️", "🇫🇷", "1️⃣", "🏳️‍🌈"];

export const isEmoji = (text: string) => /\p{Extended_Pictographic}|\p{RI}|\u20e3/u.test(text);

let seed = 1;

function below(limit: number): number {
  seed = Math.imul(seed, 1103515245) + 12345 >>> 0;
  return (seed >>> 8) % limit;
}

const pick = <T>(items: T[]): T => items[below(items.length)]!;
const anyPair = () => c.COLOR_PAIR(below(COLORS + 1));

function phrase(words: string[], width: number): string {
  let text = "";
  while (c.textWidth(text) < width) text += `${pick(words)} `;
  return c.truncateText(text, width);
}

function fill(words: string[]): void {
  for (let y = 0; y < c.LINES; y++) c.mvaddstr(y, 0, phrase(words, 30 + below(c.COLS - 30)));
}

function scroll(words: string[]): void {
  const [top, bottom] = below(2) ? [0, c.LINES - 1] : [1 + below(6), c.LINES - 1 - below(6)];
  const count = pick([1, 1, 2, 5, -1, -3]);
  c.setscrreg(0, c.LINES - 1);
  c.setscrreg(top, bottom);
  c.scrollok(c.stdscr, true);
  c.scrl(count);
  c.scrollok(c.stdscr, false);
  c.mvaddstr(count > 0 ? bottom : top, 0, phrase(words, 20 + below(50)));
}

function edit(words: string[]): void {
  c.move(below(c.LINES), below(40));
  pick([
    () => c.insstr(pick(words)),
    () => Array.from({ length: 1 + below(5) }, () => c.delch()),
    () => c.addstr(phrase(words, 5 + below(30))),
    () => c.addstr(" ".repeat(5 + below(30))),
    c.clrtoeol,
  ])();
}

function times(count: number, action: () => void): void {
  for (let i = 0; i < count; i++) action();
}

/** Each draws one more frame. The first frame of a scene is drawn on an empty screen. */
export const SCENES = {
  scrolling(frame: number): void {
    if (frame === 0) fill(LATIN);
    scroll(LATIN);
  },

  "coloured backgrounds"(frame: number): void {
    c.bkgdset(anyPair());
    if (frame % 8 === 0) fill(LATIN);
    if (frame % 8 === 5) (c.move(12 + below(10), below(c.COLS)), c.clrtobot());
    if (frame % 2) scroll(LATIN);
    else times(4, () => edit(LATIN));
  },

  "wide text"(frame: number): void {
    const words = [...WIDE, ...WIDE, ...LATIN];
    if (frame === 0) fill(words);
    c.attrset(anyPair());
    if (frame % 4 === 3) scroll(words);
    else times(4, () => edit(words));
  },

  clusters(frame: number): void {
    const words = [...MARKED, ...EMOJI, ...LATIN, ...LATIN];
    if (frame === 0) fill(words);
    c.attrset(anyPair());
    if (frame % 4 === 3) scroll(words);
    else times(3, () => edit(words));
    c.mvaddstr(below(c.LINES), below(c.COLS - 2), pick(MARKED));
  },

  lines(frame: number): void {
    if (frame % 4 === 0) (c.erase(), c.box(c.stdscr));
    using win = c.derwin(c.stdscr, 3 + below(6), 6 + below(20), below(14), below(50))!;
    c.wbkgdset(win, anyPair());
    c.werase(win);
    c.box(win);
    c.mvwaddstr(win, 1, 2, "ab");
    c.mvaddstr(1 + below(c.LINES - 2), 2, pick(LATIN));
    c.touchwin(c.stdscr);
  },

  "the right edge and the last cell"(frame: number): void {
    if (frame === 0) fill(LATIN);
    const texts = ["z", "中", ...MARKED, ...EMOJI];
    const text = texts[frame % texts.length]!;
    for (
      const [y, gap] of [[below(c.LINES - 2), 0], [below(c.LINES - 2), below(7)], [c.LINES - 1, frame % 5]] as const
    ) {
      c.attrset(anyPair());
      c.mvaddstr(y, c.COLS - 10, " ".repeat(10));
      c.mvaddstr(y, c.COLS - gap - c.textWidth(text), text);
      if (y + 1 < c.LINES) c.mvaddstr(y + 1, pick([0, 3, 60]), "later");
    }
  },
};
export type SceneName = keyof typeof SCENES;

export function start(options?: c.ScreenOptions): void {
  c.initscr(options);
  prepare();
}

/** Gives the current screen a pair for each background, and no cursor. */
export function prepare(): void {
  c.noecho();
  c.start_color();
  c.use_default_colors();
  for (let pair = 1; pair <= COLORS; pair++) c.init_pair(pair, c.COLOR_BLACK, pair);
  c.curs_set(0);
  c.idlok(c.stdscr, true);
  c.attrset(c.A_NORMAL);
  c.bkgdset(0);
  c.clear();
}

export function choose(firstSeed: number): void {
  seed = firstSeed;
}

export function play(name: SceneName, from: number, to: number): void {
  for (let frame = from; frame < to; frame++) (SCENES[name](frame), c.refresh());
}

export function repaint(): void {
  c.clearok(c.curscr, true);
  c.refresh();
}

/** Paints the top-left cell, and nothing else. */
export function mark(color: number): void {
  c.mvadd_wch(0, 0, { text: " ", attrs: 0, pair: color });
  c.refresh();
}

export interface Cell {
  y: number;
  x: number;
  text: string;
  /** A colour number, or -1. */
  background: number;
}

/** The characters that the terminal should be showing. */
export function cells(): Cell[] {
  using image = c.dupwin(c.newscr)!;
  const all: Cell[] = [];
  for (let y = 0; y < c.LINES; y++) {
    for (let x = 0; x < c.COLS; x += c.textWidth(all.at(-1)!.text)) {
      const { text, attrs, pair } = c.mvwin_wch(image, y, x)!;
      all.push({ y, x, text: attrs & c.A_ALTCHARSET ? "─" : text, background: c.pair_content(pair)![1] });
    }
  }
  return all;
}
