/** The state of a field. */
import { A_NORMAL } from "../mod.ts";
import type { ScreenState } from "../screen/state.ts";
import { defaultsPerScreen, onScreen } from "../widget/screens.ts";
import { cellsOf } from "../widget/text.ts";
import { rowsOf, textStart } from "./_line.ts";
import { MAX_CELLS, Sheet } from "./_sheet.ts";
import type { Validator } from "./_type.ts";
import {
  type Field,
  NO_JUSTIFICATION,
  O_ACTIVE,
  O_DYNAMIC_JUSTIFY,
  O_NO_LEFT_STRIP,
  O_STATIC,
  O_VISIBLE,
} from "./handle.ts";

export const ALL_FIELD_OPTIONS = 0x3fff;
const STANDARD_FIELD_OPTIONS = 0x3ff;

/** What a field needs of its form. */
export interface Owner {
  readonly screen: ScreenState | null;
  /** Whether the form is posted with the cursor in `field`. */
  isEditing(field: FieldState): boolean;
  /** Draws `field` if it is on the page that shows. With `restart`, a cursor in it goes back to its start. */
  redraw(field: FieldState, restart?: boolean): void;
}

export interface Shape {
  /** The size of what shows. */
  readonly height: number;
  readonly width: number;
  readonly offscreenRows: number;
  readonly extraBuffers: number;
}

export interface Settings {
  options: number;
  fore: number;
  back: number;
  pad: string;
  justification: number;
  /** The most that it can grow to, or 0. */
  limit: number;
}

export class FieldState implements Field {
  readonly shape: Shape;
  top = 0;
  left = 0;
  sheet: Sheet;
  /** The fields that share the sheet, this one included. */
  linked: Set<FieldState> = new Set([this]);
  settings: Settings = {
    options: STANDARD_FIELD_OPTIONS,
    fore: A_NORMAL,
    back: A_NORMAL,
    pad: " ",
    justification: NO_JUSTIFICATION,
    limit: 0,
  };
  validator: Validator | null = null;
  userData: unknown = null;
  startsPage = false;
  /** What `field_status` gives. */
  changed = false;
  /** Whether it has been edited since it last passed its check. */
  edited = false;
  form: Owner | null = null;
  index = 0;
  page = 0;
  freed = false;

  /** An empty field, with the settings of `model`. */
  constructor(shape: Shape, model?: FieldState) {
    this.shape = shape;
    this.sheet = new Sheet(shape.height + shape.offscreenRows, shape.width);
    if (!model) return;
    this.settings = { ...model.settings };
    this.validator = model.onScreen(() => model.validator?.copy() ?? null);
    this.userData = model.userData;
  }

  get [Symbol.toStringTag](): "Field" {
    return "Field";
  }

  /** Runs `action`, which may call the functions of a field type, on the screen of the field's form. */
  onScreen<Result>(action: () => Result): Result {
    return onScreen(this.form?.screen ?? null, action);
  }

  has(option: number): boolean {
    return (this.settings.options & option) !== 0;
  }

  get selectable(): boolean {
    return this.has(O_VISIBLE) && this.has(O_ACTIVE);
  }

  get oneLine(): boolean {
    return this.shape.height + this.shape.offscreenRows === 1;
  }

  get justified(): boolean {
    const fixed = this.has(O_STATIC) && this.sheet.columns === this.shape.width;
    return this.settings.justification !== NO_JUSTIFICATION && this.oneLine && (fixed || this.has(O_DYNAMIC_JUSTIFY));
  }

  /** The columns of blanks that justifying leaves out. */
  get strippedColumns(): number {
    return this.justified && !this.has(O_NO_LEFT_STRIP) ? textStart(this.sheet.line(0)) : 0;
  }

  /** Its size in the direction in which it grows: columns if it has one line, or else rows. */
  get extent(): number {
    return this.oneLine ? this.sheet.columns : this.sheet.rows;
  }

  get #mostExtent(): number {
    if (this.has(O_STATIC)) return this.extent;
    return Math.min(this.settings.limit || Infinity, Math.floor(MAX_CELLS / (this.oneLine ? 1 : this.shape.width)));
  }

  get growable(): boolean {
    return this.extent < this.#mostExtent;
  }

  /** Adds its first size `times` over, or as much of that as it may. False if it cannot grow. */
  grow(times = 1): boolean {
    if (!this.growable) return false;
    const step = this.oneLine ? this.shape.width : this.shape.height + this.shape.offscreenRows;
    this.sheet[this.oneLine ? "columns" : "rows"] = Math.min(this.extent + step * times, this.#mostExtent);
    return true;
  }

  /** Whether it has that row, growing for it if need be. */
  reachRow(row: number): boolean {
    while (row >= this.sheet.rows) if (this.oneLine || !this.grow()) return false;
    return true;
  }

  /** Whether it has that column, growing for it if need be. */
  reachColumn(column: number): boolean {
    while (column >= this.sheet.columns) if (!this.oneLine || !this.grow()) return false;
    return true;
  }

  /** Fills a buffer from printable text, in which a newline starts a row. What cannot be made to fit is cut off. */
  write(buffer: number, text: string): void {
    this.onScreen(() => this.#layOut(buffer, text));
    if (buffer === 0) this.announce(true);
  }

  /** Lays out again any text that was set before its screen, which has a say in widths, was known. */
  fitToScreen(): void {
    const { buffers, columns } = this.sheet;
    this.onScreen(() => {
      for (const [buffer, lines] of buffers) {
        if (lines.every((line) => cellsOf(line.join("")).length === line.length)) continue;
        const rows = lines.map((line) => line.join("") + (line.length < columns ? "\n" : ""));
        this.#layOut(buffer, rows.join("").replace(/\n$/, ""));
      }
    });
  }

  #layOut(buffer: number, text: string): void {
    const { sheet, shape } = this;
    const paragraphs = text.split("\n", this.oneLine ? 1 : this.#mostExtent).map(cellsOf);
    const lines = this.oneLine ? paragraphs : paragraphs.flatMap((cells) => rowsOf(cells, sheet.columns));
    const excess = (lines.length - 1 - sheet.rows) * sheet.columns + lines.at(-1)!.length;
    const firstSize = (shape.height + shape.offscreenRows) * shape.width;
    if (excess > 0 || lines.length > sheet.rows) this.grow(1 + Math.floor(excess / firstSize));
    sheet.store(buffer, lines);
  }

  /** Shows new text wherever the sheet is shown. */
  announce(restart: boolean): void {
    for (const field of this.linked) {
      field.changed = true;
      field.form?.redraw(field, restart || field !== this);
    }
  }
}

/** A field with all that `defaults` has set. */
export function fieldFrom(defaults: FieldState | undefined, shape: Shape): FieldState {
  const field = new FieldState(shape, defaults);
  return defaults ? Object.assign(field, { startsPage: defaults.startsPage, changed: defaults.changed }) : field;
}

/** What new fields start from. Routines reach it through a null field. */
export const defaultField: () => FieldState = defaultsPerScreen((model) =>
  fieldFrom(model, { height: 0, width: 0, offscreenRows: 0, extraBuffers: 0 })
);

export function liveField(field: unknown): FieldState | null {
  return field instanceof FieldState && !field.freed ? field : null;
}

export function fieldOrDefaults(field: Field | null): FieldState | null {
  return field === null ? defaultField() : liveField(field);
}
