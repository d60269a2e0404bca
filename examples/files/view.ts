/** The screen: a path, three panes, a line for messages and questions, and a help panel over them all. */
import type { Stats } from "node:fs";
import { homedir } from "node:os";
import { basename, sep } from "node:path";
import * as c from "../../mod.ts";
import { hide_panel, new_panel, type Panel, show_panel, update_panels } from "../../panel/mod.ts";
import type { Textbox } from "../../textpad/mod.ts";
import type { Browser } from "./browser.ts";
import { drawFolder, drawPreview, INKS } from "./contents.ts";
import { printable } from "./names.ts";

export interface Footer {
  message: string;
  /** While it is set, the message is its question. */
  answer: Textbox | null;
}

/** On a narrower screen the parent is left out, and then the preview. */
const [COLUMNS_FOR_THREE, COLUMNS_FOR_TWO] = [70, 40];
const MIN_SIDE = 5;
const HINT = "? help  q quit";

/** The windows are made once, and moved when the terminal's size changes. */
class Pane {
  readonly frame = c.newwin(3, 3, 0, 0)!;
  /** Its margins are equal, so it grows and shrinks with the frame. */
  readonly inside = c.derwin(this.frame, 1, 1, 1, 1)!;
  readonly panel: Panel = new_panel(this.frame)!;
  isShown = false;

  /** Hides it if there is no room. */
  place(lines: number, columns: number, y: number, x: number): void {
    this.isShown = lines >= 3 && columns >= 3 && c.wplace(this.frame, lines, columns, y, x) === c.OK;
    (this.isShown ? show_panel : hide_panel)(this.panel);
  }

  clear(options: c.FrameOptions): void {
    c.werase(this.frame);
    c.wframe(this.frame, { style: "rounded", foreground: INKS.grey, ...options });
  }

  /** The line of the inside that a place on the screen is on, or null. */
  lineAt({ y, x }: c.MouseInput): number | null {
    return this.isShown ? c.wmouse_trafo(this.inside, y, x, false)?.[0] ?? null : null;
  }
}

function describe({ mode, mtime }: Stats): string {
  const rights = [..."rwxrwxrwx"].map((letter, i) => mode & 0o400 >> i ? letter : "-").join("");
  return `${rights}  ${mtime.toLocaleString("sv").slice(0, -3)}`;
}

export class View {
  readonly parent = new Pane();
  readonly here = new Pane();
  readonly preview = new Pane();
  /** Where an answer is typed. */
  readonly field = c.newwin(1, 1, 0, 0)!;
  showsHelp = false;
  readonly #help = new Pane();
  readonly #helpRows: readonly (readonly [keys: string, action: string])[];
  /** What the preview's pane holds. Scaling a picture again at each key would be a waste. */
  #drawn: unknown[] = [];

  constructor(helpRows: readonly (readonly [keys: string, action: string])[]) {
    this.#helpRows = helpRows;
    this.layOut();
  }

  /** How many entries a pane shows. */
  get page(): number {
    return c.getmaxy(this.here.inside);
  }

  layOut(): void {
    const lines = c.LINES - 2;
    const left = c.COLS >= COLUMNS_FOR_THREE ? Math.floor(c.COLS * 0.17) : 0;
    const right = c.COLS >= COLUMNS_FOR_TWO ? Math.floor(c.COLS * 0.52) : 0;
    this.parent.place(lines, left, 1, 0);
    this.here.place(lines, c.COLS - left - right, 1, left);
    this.preview.place(lines, right, 1, c.COLS - right);
    this.#drawn = [];
  }

  draw(browser: Browser, footer: Footer): void {
    c.erase();
    if (Math.min(c.LINES, c.COLS) < MIN_SIDE) c.addtext("Too small");
    else {
      this.#drawPath(browser);
      this.#drawPanes(browser);
      this.#drawFooter(browser, footer);
    }
    this.#drawHelp();
    update_panels();
    if (footer.answer) {
      footer.answer.draw();
      c.wnoutrefresh(this.field);
    }
    c.curs_set(footer.answer ? 1 : 0);
    c.doupdate();
  }

  #drawPath({ here: { path } }: Browser): void {
    const home = homedir();
    const short = home.length > 1 && (path + sep).startsWith(home + sep) ? `~${path.slice(home.length)}` : path;
    const text = c.truncateText(printable(short), c.COLS - 2, "…", { cut: "start" });
    c.mvaddtext(0, 1, text, { attrs: c.A_BOLD, foreground: INKS.blue });
  }

  #drawPanes(browser: Browser): void {
    const { here, parent, preview, filter } = browser;
    const nameOf = (path = ""): string => printable(basename(path) || path);
    this.parent.clear({ title: nameOf(parent?.path) });
    if (parent) drawFolder(this.parent.inside, parent, false);

    const count = `${here.chosen ? here.index + 1 : 0}/${here.entries.length}`;
    this.here.clear({
      title: nameOf(here.path),
      footer: filter ? `"${filter}" ${count}` : count,
      foreground: INKS.blue,
    });
    drawFolder(this.here.inside, here, true);

    if (!this.preview.isShown || this.#drawn[0] === preview && this.#drawn[1] === browser.scroll) return;
    this.preview.clear({
      title: nameOf(here.chosen?.path),
      footer: "description" in preview ? preview.description : "",
    });
    browser.scroll = drawPreview(this.preview.inside, preview, browser.scroll);
    this.#drawn = [preview, browser.scroll];
  }

  #drawFooter({ here: { chosen } }: Browser, { message, answer }: Footer): void {
    const y = c.LINES - 1;
    if (message) {
      const width = answer ? Math.floor(c.COLS / 2) : c.COLS - 2;
      c.mvaddtext(y, 1, c.truncateText(printable(message), width, "…", { cut: "middle" }), {
        attrs: c.A_BOLD,
        foreground: INKS.orange,
      });
      const x = Math.min(c.getcurx(c.stdscr) + 1, c.COLS - 1);
      if (answer) c.wplace(this.field, 1, c.COLS - x, y, x);
      return;
    }
    if (chosen?.stats) c.mvaddtext(y, 1, describe(chosen.stats), { foreground: INKS.grey });
    if (c.COLS >= COLUMNS_FOR_TWO + 5) c.mvaddtext(y, c.COLS - 1 - HINT.length, HINT, { foreground: INKS.grey });
  }

  #drawHelp(): void {
    const rows = this.#helpRows;
    const [keys, actions] = [0, 1].map((i) => Math.max(...rows.map((row) => c.textWidth(row[i]!)))) as [number, number];
    const [lines, columns] = [Math.min(rows.length + 2, c.LINES), Math.min(keys + actions + 8, c.COLS)];
    this.#help.place(this.showsHelp ? lines : 0, columns, (c.LINES - lines) / 2, (c.COLS - columns) / 2);
    if (!this.#help.isShown) return;
    this.#help.clear({ title: "Keys", footer: "any key closes", foreground: INKS.orange });
    for (const [y, [key, action]] of rows.entries()) {
      c.mvwaddtext(this.#help.inside, y, 2, key, { attrs: c.A_BOLD, foreground: INKS.orange });
      c.mvwaddtext(this.#help.inside, y, keys + 4, action);
    }
  }
}
