/** The state of menus and items. */
import { A_NORMAL, A_REVERSE, A_UNDERLINE, getmaxy, type Window } from "../mod.ts";
import { defaultsPerScreen, onScreen } from "../widget/screens.ts";
import { type Cells, cellsOf, drawRuns, isAmbiguousWide } from "../widget/text.ts";
import { Widget } from "../widget/widget.ts";
import { Grid } from "./_grid.ts";
import { type Entry, itemWidth, type Look, menuLine } from "./_look.ts";
import { type Item, type Menu, O_ROWMAJOR, O_SELECTABLE, O_SHOWDESC, O_SHOWMATCH } from "./handle.ts";

export const ALL_MENU_OPTIONS = 0x7f;

export class ItemState implements Item, Entry {
  readonly name: string;
  readonly description: string;
  nameCells: Cells = [];
  descriptionCells: Cells = [];
  selectable = true;
  selected = false;
  userData: unknown = null;
  menu: MenuState | null = null;
  index = 0;
  freed = false;

  constructor(name: string, description: string, defaults?: ItemState) {
    [this.name, this.description] = [name, description];
    if (!defaults) return;
    [this.selectable, this.selected, this.userData] = [defaults.selectable, defaults.selected, defaults.userData];
  }

  get [Symbol.toStringTag](): "Item" {
    return "Item";
  }

  get options(): number {
    return this.selectable ? O_SELECTABLE : 0;
  }
}

export class MenuState extends Widget<Menu> implements Menu {
  items: readonly ItemState[] = [];
  options = ALL_MENU_OPTIONS;
  format: readonly [rows: number, columns: number] = [16, 1];
  look: Look = {
    fore: A_REVERSE,
    back: A_NORMAL,
    grey: A_UNDERLINE,
    pad: " ",
    mark: ["-"],
    descriptionGap: 1,
    rowPitch: 1,
    columnGap: 1,
    nameWidth: 0,
    descriptionWidth: 0,
  };
  grid: Grid = new Grid(0, 1, true);
  current = 0;
  topRow = 0;
  pattern = "";
  /** How the items were laid out. */
  #wasAmbiguousWide = false;

  constructor(defaults?: MenuState) {
    super();
    if (!defaults) return;
    this.inherit(defaults);
    [this.options, this.format, this.look] = [defaults.options, defaults.format, { ...defaults.look }];
  }

  get [Symbol.toStringTag](): "Menu" {
    return "Menu";
  }

  get handle(): Menu {
    return this;
  }

  /** As in ncurses, a menu falls back on its outer window, though a form does not. */
  override get subwindow(): Window | null {
    return this.sub ?? this.outerWindow;
  }

  get visibleRows(): number {
    return Math.min(this.grid.rows, this.format[0]);
  }

  get lastTopRow(): number {
    return this.grid.rows - this.visibleRows;
  }

  /** From the start of one column to the start of the next. */
  get columnPitch(): number {
    return itemWidth(this.look) + this.look.columnGap;
  }

  get size(): [lines: number, columns: number] | null {
    if (this.items.length === 0) return null;
    const { rowPitch, columnGap } = this.look;
    return [(this.visibleRows - 1) * rowPitch + 1, this.grid.columns * this.columnPitch - columnGap];
  }

  has(option: number): boolean {
    return (this.options & option) !== 0;
  }

  connect(items: readonly ItemState[]): void {
    for (const item of this.items) item.menu = null;
    this.items = items;
    for (const [index, item] of items.entries()) Object.assign(item, { menu: this, index });
    this.#layOutItems();
    this.arrange();
  }

  /** Items may be older than the screen, which has a say in widths. */
  #layOutItems(): void {
    this.#wasAmbiguousWide = isAmbiguousWide();
    for (const item of this.items) {
      Object.assign(item, { nameCells: cellsOf(item.name), descriptionCells: cellsOf(item.description) });
    }
    this.measure();
  }

  measure(): void {
    const widest = (cells: (item: ItemState) => Cells): number =>
      this.items.reduce((width, item) => Math.max(width, cells(item).length), 0);
    this.look.nameWidth = widest((item) => item.nameCells);
    this.look.descriptionWidth = this.has(O_SHOWDESC) ? widest((item) => item.descriptionCells) : 0;
  }

  /** Lays the items out afresh, and goes back to the first. */
  arrange(): void {
    this.grid = new Grid(this.items.length, this.format[1], this.has(O_ROWMAJOR));
    [this.current, this.topRow, this.pattern] = [0, 0, ""];
  }

  deselectAll(): void {
    for (const item of this.items) item.selected = false;
  }

  /** Makes an item current, with the top row as near to `topRow` as keeps it in view. */
  moveTo(index: number, topRow: number = this.topRow): void {
    const [row] = this.grid.placeOf(index);
    const top = Math.max(row - this.visibleRows + 1, Math.min(topRow, row));
    this.transition(index !== this.current, top !== this.topRow, () => [this.current, this.topRow] = [index, top]);
    this.show();
  }

  show(): void {
    if (!this.posted) return;
    const { grid, items, look } = this;
    const lines = Math.min(this.size![0], getmaxy(this.canvas));
    for (let y = 0; y < lines; y++) {
      const row = this.topRow + Math.floor(y / look.rowPitch);
      const entries = Array.from({ length: grid.columns }, (_, column) => items[grid.indexAt(row, column) ?? -1]);
      drawRuns(this.canvas, y, 0, menuLine(look, entries, items[this.current]!, y % look.rowPitch > 0));
    }
    this.restoreCursor();
  }

  /** Programs rely on ncurses cutting off a menu that is too large, though its manual says `E_NO_ROOM`. */
  protected accepts(): boolean {
    return true;
  }

  protected open(): void {
    onScreen(this.screen, () => {
      this.look.mark = cellsOf(this.look.mark.join(""));
      if (this.#wasAmbiguousWide !== isAmbiguousWide()) this.#layOutItems();
    });
    this.deselectAll();
  }

  protected get cursor(): [y: number, x: number] {
    const [row, column] = this.grid.placeOf(this.current);
    return [(row - this.topRow) * this.look.rowPitch, column * this.columnPitch + this.#matchColumn()];
  }

  /** Where in the current item the last character that the pattern matches starts. */
  #matchColumn(): number {
    if (!this.has(O_SHOWMATCH) || this.pattern === "") return 0;
    const matched = this.items[this.current]!.nameCells.slice(0, cellsOf(this.pattern).length);
    return this.look.mark.length + matched.length - (matched.at(-1) ? 1 : 2);
  }
}

/** What new menus and items start from. Routines reach them through a null menu or item. */
export const defaultMenu: () => MenuState = defaultsPerScreen((model) => new MenuState(model));
export const defaultItem: () => ItemState = defaultsPerScreen((model) => new ItemState("", "", model));

export function liveMenu(menu: unknown): MenuState | null {
  return menu instanceof MenuState && !menu.freed ? menu : null;
}

export function liveItem(item: unknown): ItemState | null {
  return item instanceof ItemState && !item.freed ? item : null;
}

export function menuOrDefaults(menu: Menu | null): MenuState | null {
  return menu === null ? defaultMenu() : liveMenu(menu);
}

export function itemOrDefaults(item: Item | null): ItemState | null {
  return item === null ? defaultItem() : liveItem(item);
}
