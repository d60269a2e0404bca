/** The state of a form. */
import { getmaxx, werase } from "../mod.ts";
import { E_INVALID_FIELD, E_OK, type ResultCode } from "../widget/codes.ts";
import { defaultsPerScreen } from "../widget/screens.ts";
import { Widget } from "../widget/widget.ts";
import { Caret } from "./_caret.ts";
import { drawField, eraseField } from "./_draw.ts";
import type { FieldState, Owner } from "./_field.ts";
import { outermost, type Page } from "./_order.ts";
import { type Form, O_BS_OVERLOAD, O_NL_OVERLOAD, O_NULLOK, O_PASSOK, O_VISIBLE } from "./handle.ts";

export const ALL_FORM_OPTIONS: number = O_NL_OVERLOAD | O_BS_OVERLOAD;

export class FormState extends Widget<Form> implements Form, Owner {
  fields: readonly FieldState[] = [];
  pages: readonly Page[] = [];
  pageNumber = 0;
  /** The cursor, which is in the current field. */
  caret: Caret | null = null;
  options: number = ALL_FORM_OPTIONS;
  overlay = false;

  constructor(defaults?: FormState) {
    super();
    if (!defaults) return;
    this.inherit(defaults);
    this.options = defaults.options;
  }

  get [Symbol.toStringTag](): "Form" {
    return "Form";
  }

  get handle(): Form {
    return this;
  }

  get current(): FieldState | null {
    return this.caret?.field ?? null;
  }

  get page(): Page {
    return this.pages[this.pageNumber] ?? [];
  }

  get size(): [lines: number, columns: number] | null {
    const furthest = (edge: (field: FieldState) => number): number =>
      this.fields.reduce((most, field) => Math.max(most, edge(field)), 0);
    if (this.fields.length === 0) return null;
    return [furthest(({ top, shape }) => top + shape.height), furthest(({ left, shape }) => left + shape.width)];
  }

  connect(fields: readonly FieldState[]): void {
    for (const field of this.fields) field.form = null;
    const pages: FieldState[][] = [];
    fields.forEach((field, index) => {
      if (index === 0 || field.startsPage) pages.push([]);
      pages.at(-1)!.push(field);
      Object.assign(field, { form: this, index, page: pages.length - 1 });
    });
    [this.fields, this.pages, this.pageNumber] = [fields, pages, 0];
    this.focus(fields.length > 0 ? this.entrance(0) : null);
  }

  /** The field that the cursor starts in on a page. It has to be somewhere, even if no field wants it. */
  entrance(pageNumber: number): FieldState {
    const page = this.pages[pageNumber]!;
    return outermost(page, 1) ?? page.find((field) => field.has(O_VISIBLE)) ?? page[0]!;
  }

  /** Puts the cursor at the start of `field`, turning to its page, with no check and no hook. */
  focus(field: FieldState | null): void {
    const [previous, previousPage] = [this.current, this.pageNumber];
    // A field that is left goes on showing the part that it had scrolled to.
    if (this.posted && previous) this.#draw(previous);
    this.caret = field && new Caret(field);
    this.pageNumber = field?.page ?? previousPage;
    if (!this.posted) return;
    if (field?.strippedColumns) field.sheet.lines = [field.sheet.line(0).slice(field.strippedColumns)];
    if (this.pageNumber !== previousPage) this.#drawPage();
    else if (previous?.justified) this.#draw(previous);
  }

  /** Takes the cursor back to where it was in a field of this page, with the hooks but with no check. */
  returnTo(caret: Caret): void {
    this.transition(true, false, () => {
      const left = this.current;
      this.caret = caret;
      if (left) this.#draw(left);
    });
  }

  /**
   * Checks the current field, and then goes where `find` says, if anywhere, with the hooks of a change of field or of
   * page.
   */
  leaveFor(find: () => FieldState | null, turnsPage: boolean): ResultCode {
    if (!this.validate()) return E_INVALID_FIELD;
    this.transition(true, turnsPage, () => {
      const field = find();
      if (field) this.focus(field);
    });
    this.show();
    return E_OK;
  }

  validate(): boolean {
    const field = this.current;
    if (!field || !field.edited && field.has(O_PASSOK)) return true;
    const exempt = field.has(O_NULLOK) && field.sheet.lines.length === 0;
    if (!exempt && this.guarded(() => field.validator?.acceptsField(field)) === false) return false;
    field.edited = false;
    field.announce(false);
    return true;
  }

  isEditing(field: FieldState): boolean {
    return this.posted && field === this.current;
  }

  redraw(field: FieldState, restart = false): void {
    if (!this.posted || field.page !== this.pageNumber) return;
    if (restart && field === this.current) this.caret = new Caret(field);
    if (field.has(O_VISIBLE)) this.#draw(field);
    else eraseField(this.canvas, field);
    this.restoreCursor();
  }

  show(): void {
    if (this.current) this.#draw(this.current);
    this.restoreCursor();
  }

  protected accepts(lines: number, columns: number): boolean {
    const [height, width] = this.size!;
    return height <= lines && width <= columns;
  }

  protected open(): void {
    for (const field of this.fields) field.fitToScreen();
    this.focus(this.current ?? this.entrance(this.pageNumber));
    this.#drawPage();
  }

  protected get cursor(): [y: number, x: number] | null {
    if (!this.caret) return null;
    const { field, row, column, topRow, leftColumn } = this.caret;
    return [field.top + row - topRow, Math.min(field.left + column - leftColumn, getmaxx(this.canvas) - 1)];
  }

  #drawPage(): void {
    werase(this.canvas);
    for (const field of this.page) this.#draw(field);
  }

  #draw(field: FieldState): void {
    const caret = field === this.current ? this.caret : null;
    caret?.reveal();
    if (field.has(O_VISIBLE)) drawField(this.canvas, field, caret);
  }
}

/** What new forms start from. Routines reach it through a null form. */
export const defaultForm: () => FormState = defaultsPerScreen((model) => new FormState(model));

export function liveForm(form: unknown): FormState | null {
  return form instanceof FormState && !form.freed ? form : null;
}

export function formOrDefaults(form: Form | null): FormState | null {
  return form === null ? defaultForm() : liveForm(form);
}
