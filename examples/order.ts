/** Takes an order: a menu to pick the dishes, then a form for the delivery. Prints it as JSON. */
import * as f from "../form/mod.ts";
import * as m from "../menu/mod.ts";
import {
  A_BOLD,
  A_UNDERLINE,
  box,
  BUTTON1_CLICKED,
  BUTTON1_DOUBLE_CLICKED,
  derwin,
  ERR,
  keypad,
  mousemask,
  mvwaddstr,
  newwin,
  wattroff,
  wattron,
  werase,
  wget_wch,
  type Window,
  wrapper,
} from "../mod.ts";

const [LINES, COLUMNS] = [11, 56];
const [ESCAPE, CTRL_D] = ["\x1b", "\x04"];
const DISHES = {
  Margherita: "tomato, basil",
  Funghi: "mushrooms",
  寿司: "sushi",
  Tiramisù: "sold out",
  Gelato: "lemon",
};

function frame(win: Window | null, title: string): void {
  werase(win);
  box(win, 0, 0);
  wattron(win, A_BOLD);
  mvwaddstr(win, 0, 2, ` ${title} `);
  wattroff(win, A_BOLD);
}

function hint(win: Window | null, text: string): void {
  mvwaddstr(win, LINES - 2, 2, text.padEnd(COLUMNS - 4));
}

async function chooseDishes(win: Window | null): Promise<(string | null)[] | null> {
  const items = Object.entries(DISHES).map(([name, description]) => m.new_item(name, description));
  m.item_opts_off(items.find((item) => m.item_description(item) === "sold out")!, m.O_SELECTABLE);
  const menu = m.new_menu(items);
  m.menu_opts_off(menu, m.O_ONEVALUE | m.O_MOUSE_MENU);
  m.set_menu_mark(menu, "> ");
  m.set_menu_win(menu, win);
  m.set_menu_sub(menu, derwin(win, ...m.scale_menu(menu)!, 2, 2));
  frame(win, "Dishes");
  hint(win, "Space picks, Enter goes on, Esc quits");
  m.post_menu(menu);
  while (true) {
    const key = await wget_wch(win);
    if (key === ESCAPE || key === ERR) return null;
    const picked = items.filter(m.item_value);
    if (key === "\n" && picked.length > 0) return picked.map(m.item_name);
    m.menu_driver(menu, m.menu_request_by_key(menu, key));
  }
}

async function askDelivery(win: Window | null): Promise<Record<string, string> | null> {
  const fields = {
    Name: f.new_field(1, 30, 0, 10),
    Guests: f.new_field(1, 3, 1, 10),
    Payment: f.new_field(1, 6, 2, 10),
    Address: f.new_field(3, 30, 3, 10),
  };
  f.set_field_type(fields.Name, f.TYPE_REGEXP, /\S/);
  f.set_field_type(fields.Guests, f.TYPE_INTEGER, 0, 1, 12);
  f.set_field_type(fields.Payment, f.TYPE_ENUM, ["cash", "card"], false, true);
  f.set_field_buffer(fields.Guests, 0, "1");
  f.set_field_buffer(fields.Payment, 0, "cash");
  for (const field of Object.values(fields)) {
    f.set_field_back(field, A_UNDERLINE);
    f.field_opts_off(field, f.O_NULLOK | f.O_PASSOK | f.O_AUTOSKIP);
  }
  const form = f.new_form(Object.values(fields));
  f.set_form_win(form, win);
  f.set_form_sub(form, derwin(win, ...f.scale_form(form)!, 2, 2));
  frame(win, "Delivery");
  f.post_form(form);
  Object.keys(fields).forEach((label, y) => mvwaddstr(f.form_sub(form), y, 0, label));

  const problems = ["A name is needed", "We serve 1 to 12 guests", "Cash or card: Ctrl-N switches"];
  for (let result: f.ResultCode = f.E_OK;;) {
    const problem = result === f.E_INVALID_FIELD && problems[f.field_index(f.current_field(form))];
    hint(win, problem || "Tab moves, Ctrl-D orders, Esc quits");
    f.pos_form_cursor(form);
    const key = await wget_wch(win);
    if (key === ESCAPE || key === ERR) return null;
    result = f.form_driver(form, key === CTRL_D ? f.REQ_VALIDATION : f.form_request_by_key(form, key));
    if (key === CTRL_D && result === f.E_OK) break;
  }
  const textOf = (field: f.Field | null): string => f.field_buffer(field, 0)!.trim().replace(/ +/g, " ");
  return Object.fromEntries(Object.entries(fields).map(([label, field]) => [label.toLowerCase(), textOf(field)]));
}

const order = await wrapper(async () => {
  const win = newwin(LINES, COLUMNS, 0, 0);
  keypad(win, true);
  mousemask(BUTTON1_CLICKED | BUTTON1_DOUBLE_CLICKED);
  const dishes = await chooseDishes(win);
  const delivery = dishes && await askDelivery(win);
  return delivery && { dishes, ...delivery };
});
console.log(order ? JSON.stringify(order) : "No order.");
