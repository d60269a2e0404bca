/** Seeded operations on windows that hold pictures. The first line is left to the marks of a `Session`. */
import { picturesOf } from "../../image/_pictures.ts";
import { mvwaddimage } from "../../image/mod.ts";
import * as c from "../../mod.ts";
import * as p from "../../panel/mod.ts";
import { screenOf } from "../../screen/state.ts";
import { TILE } from "../../window/cell.ts";
import type { Surface } from "../../window/surface.ts";
import { disc, seeded, waves } from "./samples.ts";

const PICTURES = [waves(90, 60), waves(40, 120, 1), waves(400, 300, 2), disc(64)];
const WORDS = ["alpha", "beta gamma", "        ", "日本語", "delta ==========", "e\u0301x"];

export class Scene {
  readonly #below: (limit: number) => number;
  readonly #back: c.Window;
  readonly #pad = c.newpad(60, 60)!;
  readonly #panels: p.Panel[];

  /** The current screen has colours, and pairs 1 to 6. */
  constructor(seed: number) {
    this.#below = seeded(seed);
    this.#back = c.newwin(c.LINES - 1, c.COLS, 1, 0)!;
    c.idlok(this.#back, true);
    p.new_panel(this.#back);
    this.#panels = [0, 4].map((pair) => {
      const win = c.newwin(6, 18, 2 + pair, 8 * pair)!;
      c.wbkgd(win, c.COLOR_PAIR(pair));
      c.box(win, 0, 0);
      if (pair) mvwaddimage(win, 1, 1, PICTURES[3]!, { lines: 4, columns: 16 });
      return p.new_panel(win)!;
    });
    for (let y = 0; y < 60; y++) c.mvwaddstr(this.#pad, y, 0, `line ${y} of the pad`);
    mvwaddimage(this.#pad, 5, 8, PICTURES[2]!, { lines: 30, columns: 40, fit: "cover" });
    this.#draw();
  }

  /** Draws one more frame. */
  play(): void {
    const [below, back] = [this.#below, this.#back];
    const [lines, columns] = c.getmaxyx(back);
    for (let count = 1 + below(3); count > 0; count--) {
      c.wmove(back, below(lines), below(columns));
      const panel = this.#pick(this.#panels);
      this.#pick([
        () => this.#draw(),
        () => this.#draw(),
        () => c.waddstr(back, this.#pick(WORDS)),
        () => c.winsstr(back, this.#pick(WORDS)),
        () => c.wdelch(back),
        () => c.wclrtoeol(back),
        () => below(3) === 0 && c.wclrtobot(back),
        () => c.winsdelln(back, this.#pick([1, 2, -1, -3])),
        () => (c.scrollok(back, true), c.wscrl(back, this.#pick([1, 1, -1, 4])), c.scrollok(back, false)),
        () => this.#scrollLog(),
        () => this.#scrollLog(),
        () => p.move_panel(panel, 1 + below(lines - 5), below(columns - 17)),
        () => p.panel_hidden(panel) ? p.show_panel(panel) : p.hide_panel(panel),
        () => c.copywin(back, back, below(lines - 4), below(columns - 20), 2, 5, 5, 24, false),
        () => c.copywin(this.#pad, back, below(40), below(20), lines - 8, columns - 30, lines - 1, columns - 1, false),
      ])();
    }
    p.update_panels();
    c.doupdate();
  }

  /** Fills some lines with text, shows them, and scrolls only those. */
  #scrollLog(): void {
    const back = this.#back;
    const last = c.getmaxy(back) - 1;
    const top = this.#pick([0, this.#below(last - 4), last - 4]);
    const hasPicture = this.#below(3) === 0;
    for (let y = top; y <= top + 4; y++) {
      c.mvwaddstr(back, y, 0, `${y} ${this.#pick(WORDS)} ${"abcdefghijklmnopqrstuvwxyz".slice(y % 8)}`);
      c.wclrtoeol(back);
    }
    if (hasPicture) mvwaddimage(back, top, 50, PICTURES[0]!, { lines: 4, columns: 12, fit: "fill" });
    p.update_panels();
    c.doupdate();
    c.wsetscrreg(back, top, top + 4);
    c.scrollok(back, true);
    c.wscrl(back, this.#pick([1, -1]));
    c.scrollok(back, false);
    c.wsetscrreg(back, 0, last);
  }

  #pick<T>(items: T[]): T {
    return items[this.#below(items.length)]!;
  }

  #draw(): void {
    const below = this.#below;
    const fit = this.#pick(["contain", "cover", "fill"] as const);
    const box = { lines: 1 + below(14), columns: 1 + below(50), fit };
    mvwaddimage(this.#back, below(c.LINES - 4), below(c.COLS - 10), this.#pick(PICTURES), box);
  }
}

export interface Expected {
  y: number;
  x: number;
  kind: "blank" | "text" | "picture";
  /** For a cell that an opaque picture fills: about the colour of its upper half, as 0xRRGGBB. */
  color?: number;
}

/** What the terminal should be showing. */
export function expected(): Expected[] {
  const { glyphs, styles, codec, lines, columns } = c.curscr as Surface;
  const { gallery } = picturesOf(screenOf(c.curscr as Surface));
  return Array.from({ length: lines * columns }, (_, at): Expected => {
    const place = { y: Math.floor(at / columns), x: at % columns };
    const glyph = glyphs[at]!;
    if (!(glyph & TILE)) return { ...place, kind: codec.text(glyph) === " " ? "blank" : "text" };
    const { image, fit } = gallery.tile(glyph).sheet.picture;
    const isFilled = fit !== "contain" && image.data[3] === 255;
    const color = isFilled ? codec.foreground(codec.styleOfText(glyph, styles[at]!)) & 0xffffff : undefined;
    return { ...place, kind: "picture", color };
  });
}
