/** A random form, and random things done to it. It steers clear of what docs/differences.md lists. */
import * as c from "../../../mod.ts";
import * as f from "../../../form/mod.ts";
import { type Dice, Recorder } from "./recorder.ts";

const STEPS = 120;
const { TYPE_ALNUM, TYPE_ALPHA, TYPE_ENUM, TYPE_INTEGER, TYPE_IPV4, TYPE_NUMERIC, TYPE_REGEXP } = f;
const WORDS = "abcA  ";
/** Blanks may differ in these attributes, which only text is given. */
const TEXT_STYLES = [c.A_BOLD, c.A_DIM];
const BACKGROUNDS = [c.A_NORMAL, c.A_UNDERLINE, c.A_REVERSE | c.COLOR_PAIR(1)];
const USUAL_OPTIONS = [f.O_PUBLIC, f.O_EDIT, f.O_WRAP, f.O_BLANK, f.O_AUTOSKIP, f.O_NULLOK, f.O_PASSOK, f.O_STATIC];
const CHANGING_OPTIONS = [f.O_EDIT, f.O_WRAP, f.O_BLANK, f.O_NULLOK, f.O_PASSOK];
const RARE_OPTIONS = [f.O_DYNAMIC_JUSTIFY, f.O_NO_LEFT_STRIP, f.O_EDGE_INSERT_STAY];

type Field = f.Field | null;

class FormScenario extends Recorder {
  /** How many times a field has been entered. */
  #visits = 0;
  #overlay = false;
  readonly #dice: Dice;
  readonly #fields: Field[] = [];
  /** What is worth typing in each field. */
  readonly #alphabets = new Map<Field, string>();
  /** ncurses crashes if the buffer of a duplicate or a link is read, so only their screens are compared. */
  readonly #copies = new Set<Field>();
  readonly #linked = new Set<Field>();
  readonly #form: f.Form | null;
  readonly #win: c.Window | null;

  constructor(dice: Dice) {
    super({ TYPE_ALNUM, TYPE_ALPHA, TYPE_ENUM, TYPE_INTEGER, TYPE_IPV4, TYPE_NUMERIC, TYPE_REGEXP });
    this.#dice = dice;
    for (let pages = dice.pick([1, 1, 2, 3]); pages > 0; pages--) this.#addPage();
    const form = this.#form = this.call(f.new_form, this.#fields);
    this.#win = this.frame(
      dice,
      (win) => this.call(f.set_form_win, form, win),
      (sub) => this.call(f.set_form_sub, form, sub),
    );
    const hook_form = (form: f.Form | null): void =>
      [f.set_field_init, f.set_field_term, f.set_form_init, f.set_form_term].forEach((set, i) =>
        set(form, () => {
          if (set === f.set_field_init) this.#visits++;
          this.hookLog += `${"abcd"[i]}${f.field_index(f.current_field(form))}.${f.form_page(form)} `;
        })
      );
    this.call(hook_form, form);
    this.call(f.set_form_opts, form, dice.int(0, 3));
    this.call(f.scale_form, form);
    this.call(f.post_form, form);
    this.#mendAfterMove(this.#current);
  }

  get #current(): Field {
    return f.current_field(this.#form);
  }

  step(): void {
    const dice = this.#dice;
    const roll = dice.int(0, 99);
    this.#clearOddNumber();
    const [before, visits] = [this.#current, this.#visits];
    if (roll < 45) this.#type();
    else if (roll < 85) this.#request(dice.int(f.REQ_NEXT_CHAR, f.MAX_FORM_COMMAND + 1));
    else if (roll < 93) this.#request(dice.int(f.MIN_FORM_COMMAND, f.REQ_DOWN_FIELD));
    else this.#change();
    if (this.#visits > visits) this.#mendAfterMove(before);
    this.#observe();
    // With O_EDGE_INSERT_STAY, ncurses keeps only every other character in view, unless a request comes between.
    if (f.field_opts(this.#current) & f.O_EDGE_INSERT_STAY) this.call(f.form_driver, this.#form, f.REQ_PREV_CHOICE);
  }

  /** Whether wrapping could push down a whole row, of which ncurses then loses some. */
  get #mayPushWholeRow(): boolean {
    const field = this.#current;
    const rows = f.field_buffer(field, 0)!.match(new RegExp(`.{${f.dynamic_field_info(field)![1]}}`, "g"))!;
    return (f.field_opts(field) & f.O_WRAP) !== 0 && rows.slice(1).some((row) => row === row.trim());
  }

  /** ncurses takes a lone sign or point for zero, and cuts a number to fit the field. */
  #clearOddNumber(): void {
    const field = this.#current;
    if (![TYPE_INTEGER, TYPE_NUMERIC].includes(f.field_type(field)!)) return;
    const text = f.field_buffer(field, 0)!.trim();
    if (/^[-+.]+$/.test(text) || text.length >= f.field_info(field)![1] - 2) {
      this.call(f.set_field_buffer, field, 0, "");
    }
  }

  /** ncurses leaves a stale picture of a field that scrolls, and blanks in the buffer of a justified one. */
  #mendAfterMove(left: Field): void {
    const [height, width] = f.field_info(left)!;
    const [rows, columns] = f.dynamic_field_info(left)!;
    if (rows > height || columns > width) {
      if (!this.#isInUse(left)) this.#readBuffers(left);
      this.#rewrite(left);
    }
    if (f.field_just(this.#current) !== f.NO_JUSTIFICATION) this.#rewrite(this.#current);
  }

  #rewrite(field: Field): void {
    this.#write(field, 0, f.field_buffer(field, 0)!);
    this.call(c.touchwin, this.#win);
  }

  /** Fields stand in a grid of three by three, in any order. */
  #addPage(): void {
    const dice = this.#dice;
    const places = [0, 1, 2, 3, 4, 5, 6, 7, 8];
    for (let i = 0, count = dice.int(1, 5); i < count; i++) {
      const place = places.splice(dice.int(0, places.length - 1), 1)[0]!;
      const [top, left] = [Math.floor(place / 3) * 3, place % 3 * 12 + dice.int(0, 2)];
      const models = this.#fields.filter((field) => !f.field_type(field));
      const field = models.length > 0 && dice.chance(15)
        ? this.#copy(dice.pick(models), top, left)
        : this.#newField(top, left);
      // On a page with no field to visit, ncurses rests in another one, and draws it even if it is invisible.
      if (i === 0) this.call(f.field_opts_on, field, f.O_ACTIVE | f.O_VISIBLE);
      else if (dice.chance(20)) this.call(f.field_opts_off, field, dice.pick([f.O_ACTIVE, f.O_VISIBLE]));
      if (i === 0) this.call(f.set_new_page, field, true);
      this.#fields.push(field);
    }
  }

  #copy(model: Field, top: number, left: number): Field {
    const isLink = this.#dice.chance(60);
    const copy = this.call(isLink ? f.link_field : f.dup_field, model, top, left);
    this.#copies.add(copy);
    // In ncurses a copy cannot grow, nor safely follow the growth of its model.
    for (const field of [model, copy]) this.call(f.field_opts_on, field, f.O_STATIC);
    if (isLink) this.#linked.add(model).add(copy);
    return copy;
  }

  #newField(top: number, left: number): Field {
    const dice = this.#dice;
    const [height, offscreen] = dice.chance(50) ? [1, 0] : [dice.int(1, 3), dice.int(0, 2)];
    const field = this.call(f.new_field, height, dice.int(2, 9), top, left, offscreen, dice.int(0, 1));
    const options = [...USUAL_OPTIONS.filter(() => dice.chance(75)), ...RARE_OPTIONS.filter(() => dice.chance(15))];
    this.call(f.set_field_opts, field, options.reduce((all, option) => all | option, f.O_VISIBLE | f.O_ACTIVE));
    // ncurses does not scroll a hidden field.
    if (offscreen > 0 || !(f.field_opts(field) & f.O_STATIC)) this.call(f.field_opts_on, field, f.O_PUBLIC);
    if (dice.chance(40)) this.call(f.set_max_field, field, dice.int(0, 14));
    if (dice.chance(40)) this.call(f.set_field_just, field, dice.int(0, 4));
    if (dice.chance(30)) this.call(f.set_field_pad, field, "_".charCodeAt(0));
    if (dice.chance(30)) this.call(f.set_field_fore, field, dice.pick(TEXT_STYLES));
    this.call(f.set_field_back, field, dice.pick(BACKGROUNDS));
    if (dice.chance(30)) this.#alphabets.set(field, this.#giveType(field));
    if (dice.chance(50)) this.#setText(field);
    return field;
  }

  /** Returns the characters that are worth trying. */
  #giveType(field: Field): string {
    const dice = this.#dice;
    const range = [f.field_info(field)![1] < 9 ? 1 : dice.int(1, 3), dice.int(-20, 5), dice.int(0, 200)];
    const choices = [["abc", "abb", "b", "Ca", "cab"], dice.chance(50), dice.chance(50)];
    const [alphabet, type, ...args] = dice.pick<[string, f.FieldType | null, ...unknown[]]>([
      // ncurses accepts one character fewer than the least, so that is kept low.
      [f.field_opts(field) & f.O_STATIC ? "abé1 " : "ab1 ", TYPE_ALPHA, dice.int(0, 1)],
      ["ab1- ", TYPE_ALNUM, dice.int(0, 1)],
      ["abcC", TYPE_ENUM, ...choices],
      ["0125-a", TYPE_INTEGER, ...range],
      ["0125.-+", TYPE_NUMERIC, ...range],
      ["ab1", TYPE_REGEXP, dice.pick(["^a+[[:digit:]]? *$", "b{2}|1", "^[^a]* *$"])],
      ["12.", TYPE_IPV4],
      ["abc12", this.call(f.link_fieldtype, TYPE_ENUM, TYPE_ALPHA), ...choices, 1],
    ]);
    this.call(f.set_field_type, field, type, ...args);
    if (type === TYPE_INTEGER || type === TYPE_NUMERIC) this.call(f.field_opts_off, field, f.O_AUTOSKIP);
    return alphabet;
  }

  #setText(field: Field): void {
    const text = this.#dice.text(this.#alphabets.get(field) ?? WORDS, 0, f.field_type(field) ? 3 : 16);
    this.#write(field, this.#dice.pick([0, 0, 0, 1]), text);
  }

  #write(field: Field, buffer: number, text: string): void {
    const isJustified = this.#isInUse(field) && f.field_just(this.#current) !== f.NO_JUSTIFICATION;
    this.call(f.set_field_buffer, field, buffer, isJustified ? text.trimStart() : text);
  }

  #type(): void {
    if (this.#mayPushWholeRow) return;
    const field = this.#current;
    const [rows] = f.dynamic_field_info(field)!;
    const code = this.#dice.pick(this.#alphabets.get(this.#current) ?? WORDS).charCodeAt(0);
    // form_driver_w ignores O_EDGE_INSERT_STAY in ncurses.
    const narrow = code < 0x80 && (f.field_opts(this.#current) & f.O_EDGE_INSERT_STAY || this.#dice.chance(50));
    const result = narrow
      ? this.call(f.form_driver, this.#form, code)
      : this.call(f.form_driver_w, this.#form, c.OK, code);
    // libformw skips the type's check on characters.
    if (result === f.E_UNKNOWN_COMMAND) this.forgetLastCall();
    // ncurses can lose a character that makes the field grow, and one that it fails to overlay.
    const grew = f.dynamic_field_info(field)![0] > rows;
    if (grew || this.#overlay && result === f.E_REQUEST_DENIED) this.#rewrite(field);
  }

  #request(request: number): void {
    this.call(f.form_request_name, request);
    // In ncurses this one edits even a read-only field.
    if (request === f.REQ_NEW_LINE && !(f.field_opts(this.#current) & f.O_EDIT)) return;
    if (request === f.REQ_INS_CHAR && this.#mayPushWholeRow) return;
    const [rows] = f.dynamic_field_info(this.#current)!;
    if (this.#dice.chance(80)) this.call(f.form_driver, this.#form, request);
    else this.call(f.form_driver_w, this.#form, c.KEY_CODE_YES, request);
    if (request === f.REQ_OVL_MODE || request === f.REQ_INS_MODE) this.#overlay = request === f.REQ_OVL_MODE;
    const grew = f.dynamic_field_info(this.#current)![0] > rows;
    if (request === f.REQ_INS_CHAR && grew) this.#rewrite(this.#current);
    // ncurses keeps the column when it grows a row to go to.
    if (request === f.REQ_NEXT_LINE && grew) this.call(f.form_driver, this.#form, f.REQ_BEG_LINE);
    // ncurses deletes the rest of the row with a word.
    if (request === f.REQ_DEL_WORD) this.call(f.form_driver, this.#form, f.REQ_CLR_EOL);
    if (request === f.REQ_VALIDATION) this.#readBuffers(this.#current);
  }

  #change(): void {
    const [dice, form, field] = [this.#dice, this.#form, this.#dice.pick(this.#fields)];
    dice.pick([
      () => this.call(f.set_current_field, form, field),
      () => this.call(f.set_form_page, form, dice.int(0, 3)),
      () => this.#setText(field),
      () => this.call(f.set_field_status, field, false),
      // ncurses is late to redraw the current field.
      () => !this.#isInUse(field) && this.call(f.set_field_back, field, dice.pick(BACKGROUNDS)),
      () => !this.#isInUse(field) && this.call(f.set_field_just, field, dice.int(0, 3)),
      () => this.call(dice.pick([f.field_opts_on, f.field_opts_off]), field, dice.pick(CHANGING_OPTIONS)),
      () => {
        // A click on a field skips checks and hooks in ncurses.
        const y = this.click(dice, 30) - c.getbegy(f.form_sub(form));
        if (y < 0 || y >= c.getmaxy(f.form_sub(form))) this.call(f.form_driver, form, c.KEY_MOUSE);
      },
      () => {
        if (this.call(f.form_driver, form, f.REQ_VALIDATION) !== f.E_OK) return;
        this.call(f.unpost_form, form);
        this.call(c.touchwin, this.#win);
        this.screen(this.#win);
        this.call(f.post_form, form);
      },
    ])();
    // ncurses does not always tell the outer window of such changes.
    this.call(c.touchwin, this.#win);
  }

  #observe(): void {
    const [form, field] = [this.#form, this.#dice.pick(this.#fields)];
    this.call(f.current_field, form);
    this.call(f.dynamic_field_info, this.#current);
    this.screen(this.#win, TEXT_STYLES.reduce((all, style) => all | style));
    this.call(f.data_behind, form);
    this.call(f.data_ahead, form);
    this.call(f.field_status, field);
    // The buffer of the field being edited lags behind in ncurses.
    if (!this.#isInUse(field)) this.#readBuffers(field);
  }

  /** Whether it is the current field, or may be linked to it. */
  #isInUse(field: Field): boolean {
    return field === this.#current || this.#linked.has(field) && this.#linked.has(this.#current);
  }

  #readBuffers(field: Field): void {
    if (!this.#copies.has(field)) { for (const buffer of [0, 1]) this.call(f.field_buffer, field, buffer); }
  }
}

export function formScenario(dice: Dice): Recorder {
  const scenario = new FormScenario(dice);
  for (let step = 0; step < STEPS; step++) scenario.step();
  return scenario;
}
