/** The dashboard's panels and its event loop. It asks nothing of the runtime, so it runs in a web page too. */
import * as c from "../../mod.ts";
import * as p from "../../panel/mod.ts";
import { drawKeys } from "../shared/key_hints.ts";
import { type Box, BOXES, ORDERS, type Scene } from "./boxes.ts";
import { type Area, BAND, DARK, EITHER, LIGHT } from "./charts.ts";
import type { Figures, FigureSource } from "./figures.ts";

export { type Figures, type FigureSource, type ProcessFigures, simulatedFigures } from "./figures.ts";

const TICK_MS = 500;
/** More than a graph has columns. */
const HISTORY_LENGTH = 600;
const [FEWEST_LINES, FEWEST_COLUMNS] = [14, 56];
const KEYS = [["q", "quit"], ["Tab", "focus"], ["z", "zoom"], ["s", "sort"], ["↑↓", "select"], ["r", "tile"]] as const;

interface Tile {
  box: Box;
  panel: p.Panel;
  frame: c.Window;
  inside: c.Window;
}

/** Where each box goes, above the last line. */
function tiling(): Area[] {
  const [lines, columns] = [c.LINES - 1, c.COLS];
  const [top, left] = [Math.round(lines * 0.36), Math.round(columns * 0.42)];
  const middle = Math.floor((lines - top) / 2);
  return [
    { y: 0, x: 0, lines: top, columns },
    { y: top, x: 0, lines: middle, columns: left },
    { y: top + middle, x: 0, lines: lines - top - middle, columns: left },
    { y: top, x: left, lines: lines - top, columns: columns - left },
  ];
}

function hasRoom(frame: c.Window): boolean {
  return c.getmaxy(frame) > 2 && c.getmaxx(frame) > 4;
}

class Dashboard {
  readonly #scene: Scene;
  readonly #tiles = BOXES.map((box): Tile => {
    const frame = c.newwin(1, 1, 0, 0)!;
    return { box, panel: p.new_panel(frame)!, frame, inside: c.derwin(frame, 1, 1, 0, 0)! };
  });
  #focus = this.#tiles[0]!;
  #isZoomed = false;
  /** The panel that is being dragged, and where it is held. */
  #grip: { panel: p.Panel; x: number } | null = null;

  constructor(now: Figures) {
    this.#scene = { now, history: [], palette: EITHER, order: "cpu", selected: 0, first: 0 };
    this.#add(now);
    this.#tile();
  }

  suit(theme: c.Theme | null): void {
    this.#scene.palette = theme ? (theme.dark ? DARK : LIGHT) : EITHER;
  }

  /** Draws everything, every time. Curses sends only what has changed. */
  draw(): void {
    c.erase();
    this.#drawFooter();
    for (const tile of this.#tiles) if (!p.panel_hidden(tile.panel)) this.#drawTile(tile);
    p.update_panels();
    c.doupdate();
  }

  handle(event: c.TerminalEvent): void {
    if (event.type === "resize") this.#tile();
    else if (event.type === "user") this.#add(event.data as Figures);
    else if (event.type === "theme") this.suit(event);
    else if (event.type === "mouse") this.#point(event);
    else if (event.type === "key") this.#press(event);
  }

  close(): void {
    for (const { panel, frame, inside } of this.#tiles) {
      p.del_panel(panel);
      c.delwin(inside);
      c.delwin(frame);
    }
  }

  #add(now: Figures): void {
    const { processes: _, ...kept } = this.#scene.now = now;
    if (this.#scene.history.push(kept) > HISTORY_LENGTH) this.#scene.history.shift();
  }

  /** A small screen shows one box at a time. */
  get #showsOne(): boolean {
    return this.#isZoomed || c.LINES < FEWEST_LINES || c.COLS < FEWEST_COLUMNS;
  }

  #tile(): void {
    const whole = { y: 0, x: 0, lines: Math.max(c.LINES - 1, 1), columns: c.COLS };
    for (const [i, tile] of this.#tiles.entries()) {
      const { y, x, lines, columns } = this.#showsOne ? whole : tiling()[i]!;
      c.wplace(tile.frame, lines, columns, y, x);
      if (hasRoom(tile.frame)) c.wplace(tile.inside, lines - 2, columns - 4, y + 1, x + 2);
      if (this.#showsOne && tile !== this.#focus) p.hide_panel(tile.panel);
      else p.show_panel(tile.panel);
    }
    this.#grip = null;
  }

  #focusOn(tile: Tile): void {
    this.#focus = tile;
    if (this.#showsOne) this.#tile();
    else p.top_panel(tile.panel);
  }

  #press({ name, shift }: c.KeyInput): void {
    const [scene, tiles] = [this.#scene, this.#tiles];
    const page = c.LINES >> 1;
    const steps: Record<string, number> = { up: -1, down: 1, pageup: -page, pagedown: page, home: -1e9, end: 1e9 };
    const orders = Object.keys(ORDERS) as Scene["order"][];
    scene.selected += steps[name] ?? 0;
    if (name === "tab") this.#focusOn(tiles.at((tiles.indexOf(this.#focus) + (shift ? -1 : 1)) % tiles.length)!);
    if (name === "s") scene.order = orders[(orders.indexOf(scene.order) + 1) % orders.length]!;
    if (name === "z" || name === "r") {
      this.#isZoomed = name === "z" && !this.#isZoomed;
      this.#tile();
    }
  }

  #point({ action, button, y, x }: c.MouseInput): void {
    if (action === "wheel") this.#scene.selected += button === 4 ? -3 : 3;
    else if (action === "release") this.#grip = null;
    else if (action === "move" && this.#grip) {
      const [lines, columns] = c.getmaxyx(p.panel_window(this.#grip.panel));
      const left = Math.min(Math.max(x - this.#grip.x, 0), c.COLS - columns);
      p.move_panel(this.#grip.panel, Math.max(Math.min(y, c.LINES - 1 - lines), 0), left);
    } else if (action === "press") {
      let panel = p.panel_below(null);
      while (panel && !c.wenclose(p.panel_window(panel), y, x)) panel = p.panel_below(panel);
      const tile = this.#tiles.find((tile) => tile.panel === panel);
      if (!tile) return;
      const [row, column] = c.wmouse_trafo(tile.frame, y, x, false)!;
      if (tile !== this.#focus) this.#focusOn(tile);
      if (row === 0) this.#grip = { panel: tile.panel, x: column };
      else if (tile.box.title === "Processes" && row > 1) this.#scene.selected = this.#scene.first + row - 2;
    }
  }

  #drawTile({ box, frame, inside }: Tile): void {
    const { palette } = this.#scene;
    const [hasFocus, color] = [box === this.#focus.box, box.color(palette)];
    c.werase(frame);
    const footer = hasRoom(frame) ? box.draw(inside, this.#scene) : "";
    c.wframe(frame, { style: "rounded", title: box.title, footer, foreground: hasFocus ? color : palette.faint });
    const [lines, columns] = c.getmaxyx(frame);
    if (columns < Math.max(box.title.length, footer.length) + 6) return;
    c.mvwrestyle(frame, 0, 2, box.title.length + 2, { on: c.A_BOLD | (hasFocus ? c.A_REVERSE : 0), foreground: color });
    c.mvwrestyle(frame, lines - 1, columns - 3 - footer.length, footer.length, { foreground: palette.label });
  }

  #drawFooter(): void {
    const { host, uptimeSeconds } = this.#scene.now;
    const [days, clock] = [Math.floor(uptimeSeconds / 86_400), new Date(1000 * uptimeSeconds).toISOString()];
    const machine = ` ${c.truncateText(host, 24, "…")}, up ${days > 0 ? `${days}d ` : ""}${clock.slice(11, 16)} `;
    const room = c.COLS < FEWEST_COLUMNS ? c.COLS : c.COLS - c.textWidth(machine);
    drawKeys(c.stdscr, c.LINES - 1, 0, KEYS, room);
    c.mvaddtext(c.LINES - 1, room, machine, BAND);
  }
}

/** Shows the figures from `source` on the current screen, until `q` or the end of input. The caller ends the screen. */
export async function runDashboard(source: FigureSource): Promise<void> {
  c.use_default_colors();
  c.cbreak();
  c.curs_set(0);
  c.set_title("Dashboard");
  c.mousemask(c.ALL_MOUSE_EVENTS | c.REPORT_MOUSE_POSITION);
  const dashboard = new Dashboard(source());
  const timer = setInterval(() => c.post_event(source()), TICK_MS);
  try {
    dashboard.draw();
    dashboard.suit(await c.term_theme());
    dashboard.draw();
    for await (const event of c.events(c.stdscr)) {
      if (event.type === "key" && event.name === "q") return;
      dashboard.handle(event);
      dashboard.draw();
    }
  } finally {
    clearInterval(timer);
    dashboard.close();
  }
}
