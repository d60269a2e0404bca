/** Takes an order: a menu to pick the dishes, then a form for the delivery. Prints it as JSON. */
import * as f from "../form/mod.ts";
import * as m from "../menu/mod.ts";
import * as c from "../mod.ts";
import { drawKeys } from "./shared/key_hints.ts";

const [LINES, COLUMNS] = [16, 56];
const [ESCAPE, CTRL_D] = ["\x1b", "\x04"];
const DISHES = {
  Margherita: "tomato, basil",
  Funghi: "mushrooms",
  寿司: "sushi",
  Tiramisù: "sold out",
  Gelato: "lemon",
};

type Key = string | number;
type Step = typeof MENU | typeof FORM;

const MENU = {
  title: "Dishes",
  footer: "1 of 2",
  keys: [["Space", "picks"], ["Enter", "goes on"], ["Esc", "quits"]],
} as const;
const FORM = {
  title: "Delivery",
  footer: "2 of 2",
  keys: [["Tab", "moves"], ["Ctrl-D", "orders"], ["Esc", "quits"]],
} as const;

/** Among the usual 256 colours. They can be read on a light terminal as on a dark one. */
const [BLUE, GREEN, GREY] = [32, 64, 244];
/** White on a colour. They are made by reversing, which is what remains of them without colours. */
const FOCUS = { on: c.A_BOLD | c.A_REVERSE, foreground: 25, background: 231 };
const PROBLEM = { attrs: c.A_BOLD | c.A_REVERSE, foreground: 124, background: 231 };

/** Menus and forms take their colours as pairs. A terminal that lacks the colour gets pair 0. */
function pairOf(foreground: number, background = -1): number {
  return c.COLOR_PAIR(Math.max(c.alloc_pair(foreground, background), 0));
}

/**
 * Shows the pad of a menu or form in a frame, above a message, and reads a key. Null stands for giving up. On a small
 * screen the frame loses its margins, and the pad scrolls to its cursor.
 */
async function readKey(pad: c.Window, step: Step, message: string, isProblem: boolean): Promise<Key | null> {
  const [lines, columns] = [Math.min(LINES, c.LINES), Math.min(COLUMNS, c.COLS)];
  const [top, left, margin] = [c.LINES - lines >> 1, c.COLS - columns >> 1, lines === LINES ? 1 : 0];
  const [height, width] = [lines - 4 - 3 * margin, columns - 4];
  c.erase();
  if (height < 1 || width < 1) {
    c.mvaddtext(0, 0, "The terminal is too small.", { ellipsis: true });
    c.refresh();
  } else {
    using frame = c.derwin(c.stdscr, lines, columns, top, left)!;
    c.wframe(frame, { title: step.title, footer: step.footer, foreground: BLUE });
    const style = { ...isProblem ? PROBLEM : { foreground: GREEN }, width, ellipsis: true };
    c.mvwaddtext(frame, lines - 3 - margin, 2, isProblem ? ` ${message}` : message, style);
    drawKeys(frame, lines - 2, 2, step.keys, columns - 2);
    c.wnoutrefresh(c.stdscr);
    const [y, x] = [top + 1 + margin, left + 2];
    const scrolled = [Math.max(c.getcury(pad) - height + 1, 0), Math.max(c.getcurx(pad) - width + 1, 0)] as const;
    c.touchwin(pad);
    c.prefresh(pad, ...scrolled, y, x, y + height - 1, x + width - 1);
  }
  const key = await c.wget_wch(pad);
  return key === ESCAPE || key === c.ERR ? null : key;
}

function newSheet([lines, columns]: readonly [number, number]): c.Window {
  const pad = c.newpad(lines, columns)!;
  c.keypad(pad, true);
  return pad;
}

async function chooseDishes(): Promise<(string | null)[] | null> {
  const items = Object.entries(DISHES).map(([name, description]) => m.new_item(name, description));
  m.item_opts_off(items.find((item) => m.item_description(item) === "sold out")!, m.O_SELECTABLE);
  const menu = m.new_menu(items);
  m.menu_opts_off(menu, m.O_ONEVALUE | m.O_MOUSE_MENU);
  m.set_menu_mark(menu, "    ");
  m.set_menu_fore(menu, pairOf(GREEN) | c.A_BOLD);
  m.set_menu_grey(menu, pairOf(GREY));
  const pad = newSheet(m.scale_menu(menu)!);
  m.set_menu_win(menu, pad);
  m.set_menu_sub(menu, pad);
  m.post_menu(menu);
  for (let key: Key | null = "";;) {
    const picked = items.filter(m.item_value).map(m.item_name);
    if (key === "\n" && picked.length > 0) return picked;
    // A menu shows the current item as it shows the picked ones, so the focus gets a style of its own.
    items.forEach((item, y) => c.mvwaddtext(pad, y, 0, m.item_value(item) ? "[x] " : "[ ] "));
    c.mvwrestyle(pad, m.item_index(m.current_item(menu)), 0, -1, FOCUS);
    key = await readKey(pad, MENU, key === "\n" ? "Pick a dish with Space first" : picked.join(", "), key === "\n");
    if (key === null) return null;
    if (key !== "\n") m.menu_driver(menu, m.menu_request_by_key(menu, key));
  }
}

async function askDelivery(): Promise<Record<string, string> | null> {
  const fields = {
    Name: f.new_field(1, 30, 0, 10),
    Guests: f.new_field(1, 3, 2, 10),
    Payment: f.new_field(1, 6, 4, 10),
    Address: f.new_field(3, 30, 6, 10),
  };
  f.set_field_type(fields.Name, f.TYPE_REGEXP, /\S/);
  f.set_field_type(fields.Guests, f.TYPE_INTEGER, 0, 1, 12);
  f.set_field_type(fields.Payment, f.TYPE_ENUM, ["cash", "card"], false, true);
  f.set_field_buffer(fields.Guests, 0, "1");
  f.set_field_buffer(fields.Payment, 0, "cash");
  for (const field of Object.values(fields)) f.field_opts_off(field, f.O_NULLOK | f.O_PASSOK | f.O_AUTOSKIP);
  const form = f.new_form(Object.values(fields));
  const pad = newSheet(f.scale_form(form)!);
  f.set_form_win(form, pad);
  f.set_form_sub(form, pad);
  f.post_form(form);

  const problems = ["A name is needed", "We serve 1 to 12 guests", "Cash or card: Ctrl-N switches"];
  for (let result: f.ResultCode = f.E_OK;;) {
    for (const [label, field] of Object.entries(fields)) {
      const hasFocus = field === f.current_field(form);
      const style = hasFocus ? { foreground: BLUE, attrs: c.A_BOLD } : {};
      f.set_field_back(field, hasFocus ? pairOf(FOCUS.foreground, FOCUS.background) | FOCUS.on : c.A_UNDERLINE);
      c.mvwaddtext(pad, 2 * f.field_index(field), 0, `${hasFocus ? ">" : " "} ${label}`, style);
    }
    const problem = result === f.E_INVALID_FIELD && problems[f.field_index(f.current_field(form))];
    const hint = f.current_field(form) === fields.Payment ? problems[2]! : "";
    f.pos_form_cursor(form);
    const key = await readKey(pad, FORM, problem || hint, Boolean(problem));
    if (key === null) return null;
    result = f.form_driver(form, key === CTRL_D ? f.REQ_VALIDATION : f.form_request_by_key(form, key));
    if (key === CTRL_D && result === f.E_OK) break;
  }
  const textOf = (field: f.Field | null): string => f.field_buffer(field, 0)!.trim().replace(/ +/g, " ");
  return Object.fromEntries(Object.entries(fields).map(([label, field]) => [label.toLowerCase(), textOf(field)]));
}

const order = await c.wrapper(async () => {
  c.use_default_colors();
  c.mousemask(c.BUTTON1_CLICKED | c.BUTTON1_DOUBLE_CLICKED);
  c.curs_set(0);
  const dishes = await chooseDishes();
  c.curs_set(1);
  const delivery = dishes && await askDelivery();
  return delivery && { dishes, ...delivery };
});
console.log(order ? JSON.stringify(order) : "No order.");
