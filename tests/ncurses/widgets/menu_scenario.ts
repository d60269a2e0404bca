/** A random menu, and random things done to it. It steers clear of what docs/differences.md lists. */
import * as c from "../../../mod.ts";
import * as m from "../../../menu/mod.ts";
import { type Dice, Recorder } from "./recorder.ts";

const STEPS = 80;
const LETTERS = "abAB c";
const STYLES = [c.A_NORMAL, c.A_BOLD, c.A_REVERSE | c.COLOR_PAIR(1), c.A_DIM | c.COLOR_PAIR(2), c.A_UNDERLINE];

class MenuScenario extends Recorder {
  readonly #dice: Dice;
  readonly #items: (m.Item | null)[];
  readonly #menu: m.Menu | null;
  readonly #wide: boolean;
  readonly #hooked: boolean;
  readonly #win: c.Window | null;

  constructor(dice: Dice) {
    super();
    this.#dice = dice;
    const described = dice.chance(60);
    this.#wide = dice.chance(20);
    const letters = this.#wide ? `${LETTERS}日é` : LETTERS;
    this.#items = Array.from(
      { length: dice.int(1, 24) },
      () => this.call(m.new_item, dice.text(letters, 1, 4), dice.text(letters, 0, described ? 3 : 0)),
    );
    const menu = this.#menu = this.call(m.new_menu, this.#items);
    this.#win = this.frame(
      dice,
      (win) => this.call(m.set_menu_win, menu, win),
      (sub) => this.call(m.set_menu_sub, menu, sub),
      dice.chance(40) ? [dice.int(1, 4), this.#wide ? 30 : dice.int(1, 12)] : undefined,
    );
    this.#hooked = dice.chance(50);
    if (this.#hooked) this.#hook();
    this.call(m.menu_opts, menu);
    this.#repost();
  }

  step(): void {
    const [dice, menu] = [this.#dice, this.#menu];
    const roll = dice.int(0, 99);
    if (roll < 55) this.#request();
    else if (roll < 72) this.call(m.menu_driver, menu, dice.pick(`${this.#patternLetters}\n`).charCodeAt(0));
    else if (roll < 80) this.#click();
    else if (roll < 97) this.#change();
    else this.#repost();
    this.#observe();
  }

  /** Without O_IGNORECASE, ncurses matches any first letter. */
  get #patternLetters(): string {
    return m.menu_opts(this.#menu) & m.O_IGNORECASE ? LETTERS : "";
  }

  /** When a jump scrolls, ncurses skips hooks, and it scrolls to the wrong row unless it starts at the top. */
  #jump(jump: () => void): void {
    const menu = this.#menu;
    const [rows, columns] = m.menu_format(menu)!;
    const lastTopRow = Math.ceil(this.#items.length / columns) - rows;
    if (this.#hooked && lastTopRow > 0) return;
    this.call(m.set_top_row, menu, 0);
    jump();
    if (m.top_row(menu) === lastTopRow) this.call(m.set_top_row, menu, 0);
  }

  #hook(): void {
    const hook_menu = (menu: m.Menu | null): void =>
      [m.set_item_init, m.set_item_term, m.set_menu_init, m.set_menu_term].forEach((set, i) =>
        set(menu, () => this.hookLog += `${"abcd"[i]}${m.item_index(m.current_item(menu))}.${m.top_row(menu)} `)
      );
    this.call(hook_menu, this.#menu);
  }

  #request(): void {
    const request = this.#dice.int(m.MIN_MENU_COMMAND, m.MAX_MENU_COMMAND + 1);
    this.call(m.menu_request_name, request);
    const result = this.call(m.menu_driver, this.#menu, request);
    // A refused request clears the pattern, but ncurses leaves the cursor at its end.
    if (result !== m.E_OK) this.call(m.pos_menu_cursor, this.#menu);
  }

  #click(): void {
    this.call(m.menu_driver, this.#menu, m.REQ_CLEAR_PATTERN); // A click leaves the pattern in ncurses.
    const y = this.click(this.#dice, 20) - c.getbegy(m.menu_sub(this.#menu));
    const result = this.call(m.menu_driver, this.#menu, c.KEY_MOUSE);
    // Below the last row that shows, ncurses finds the items that are scrolled out of view.
    if (y >= m.scale_menu(this.#menu)![0] && result === m.E_REQUEST_DENIED) this.forgetLastCall();
  }

  #repost(): void {
    const [dice, menu] = [this.#dice, this.#menu];
    this.call(m.unpost_menu, menu);
    this.call(m.set_menu_opts, menu, dice.int(0, 0x7f) | (dice.chance(60) ? m.O_IGNORECASE : 0));
    this.call(m.set_menu_format, menu, dice.int(0, 5), dice.int(0, 3));
    if (dice.chance(40)) this.call(m.set_menu_spacing, menu, dice.int(0, 4), dice.int(0, 4), dice.int(0, 3));
    if (dice.chance(40)) this.call(m.set_menu_mark, menu, dice.text("*>", 0, 2));
    for (const getter of [m.scale_menu, m.menu_format, m.menu_spacing, m.menu_mark]) {
      this.call<[m.Menu | null], unknown>(getter, menu);
    }
    // Where the edge cuts a wide character, ncurses draws it whole, outside the subwindow.
    if (this.#wide && m.scale_menu(menu)![1] > c.getmaxx(m.menu_sub(menu))) this.call(m.set_menu_format, menu, 0, 1);
    this.call(m.post_menu, menu);
  }

  #change(): void {
    const [dice, menu, item] = [this.#dice, this.#menu, this.#dice.pick(this.#items)];
    dice.pick([
      () => this.#jump(() => this.call(m.set_current_item, menu, item)),
      () => this.call(m.set_top_row, menu, dice.int(-1, 8)),
      () => this.#jump(() => this.call(m.set_menu_pattern, menu, dice.text(LETTERS, 0, this.#patternLetters ? 2 : 0))),
      () => this.call(m.set_item_value, item, dice.chance(70)),
      () => this.call(dice.pick([m.item_opts_off, m.item_opts_on]), item, m.O_SELECTABLE),
      () => this.call(dice.pick([m.set_menu_fore, m.set_menu_back, m.set_menu_grey]), menu, dice.pick(STYLES)),
      () => this.call(m.set_menu_pad, menu, dice.pick(" .\x01").charCodeAt(0)),
      () => this.call(m.set_menu_mark, menu, dice.text("*>", 0, 2)),
      () => this.call(m.post_menu, menu),
      () => this.call(m.free_item, item),
    ])();
  }

  #observe(): void {
    const [menu, item] = [this.#menu, this.#dice.pick(this.#items)];
    this.call(m.current_item, menu);
    this.call(m.top_row, menu);
    this.call(m.menu_pattern, menu);
    this.call(m.item_value, item);
    this.call(m.item_visible, item);
    this.call(m.item_description, item);
    this.screen(this.#win);
  }
}

export function menuScenario(dice: Dice): Recorder {
  const scenario = new MenuScenario(dice);
  for (let step = 0; step < STEPS; step++) scenario.step();
  return scenario;
}
