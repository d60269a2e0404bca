/** Menus and forms when a program has several screens. */
import { assert, assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import * as f from "../../form/mod.ts";
import * as m from "../../menu/mod.ts";
import { fieldOf, posted, send } from "../ncurses/widgets/forms.ts";
import { Rig } from "../support/screen.ts";
import { runScript } from "../support/scripts.ts";
import { ROOT, testWith } from "../support/tools.ts";

function shown(rig: Rig): string {
  c.use_screen(rig.screen, c.refresh);
  return rig.emulator.text;
}

function postedMenu(): m.Menu | null {
  const menu = m.new_menu(["one", "two", "three"].map((name) => m.new_item(name)));
  assertEquals(m.post_menu(menu), m.E_OK);
  return menu;
}

function click(y: number): void {
  c.mousemask(c.ALL_MOUSE_EVENTS);
  c.ungetmouse({ id: 0, y, x: 1, z: 0, bstate: c.BUTTON1_CLICKED });
}

Deno.test("a menu and its hooks stay on the screen where it was posted", () => {
  using home = new Rig();
  const [menu, homeWindow] = [postedMenu(), c.stdscr];
  m.set_item_init(menu, () => c.mvaddstr(3, 0, `at ${m.item_name(m.current_item(menu))}`));
  using other = new Rig();
  const otherWindow = c.stdscr;
  m.menu_driver(menu, m.REQ_DOWN_ITEM);
  assert(c.stdscr === otherWindow && m.menu_win(menu) === homeWindow && m.menu_sub(menu) === homeWindow);
  assertEquals([shown(home), shown(other)], [" one\n-two\n three\nat two", ""]);
  m.unpost_menu(menu);
  m.post_menu(menu);
  assertEquals([shown(home), shown(other)], ["", " one\n-two\n three\nat two"]);
});

Deno.test("a form's hooks and every function of its field types run on its screen, even if they throw", () => {
  using _home = new Rig({ columns: 31 });
  const seen: Record<string, number> = {};
  const note = (name: string) => () => (seen[name] = c.COLS, true);
  const type = f.new_fieldtype(note("field"), note("character"));
  f.set_fieldtype_arg(type, note("make"), note("copy"), note("free"));
  f.set_fieldtype_choice(type, note("next"), note("previous"));
  const field = fieldOf(1, 5);
  const form = posted(field);
  f.set_field_term(form, note("hook"));
  using other = new Rig();
  f.set_field_type(field, type);
  f.dup_field(field, 1, 0);
  send(form, "a", f.REQ_NEXT_CHOICE, f.REQ_PREV_CHOICE, f.REQ_NEXT_FIELD);
  f.set_field_type(field, null);
  assertEquals(Object.values(seen), Array(8).fill(31));
  f.set_field_term(form, () => {
    throw new Error("from the hook");
  });
  try {
    send(form, f.REQ_NEXT_FIELD);
  } catch {
    seen.caught = c.COLS;
  }
  assertEquals([seen.caught, shown(other)], [20, ""]);
});

Deno.test("a form with only an outer window is drawn on that window's screen", () => {
  using home = new Rig();
  const form = f.new_form([fieldOf(1, 9)])!;
  f.set_form_win(form, c.newwin(2, 9, 0, 0));
  using other = new Rig();
  f.post_form(form);
  send(form, "secret");
  assertEquals([shown(home), shown(other)], ["secret", ""]);
});

Deno.test("a click is taken from the screen of the menu or form", () => {
  using home = new Rig();
  const form = posted(...[0, 1, 2].map((top) => f.new_field(1, 5, top, 0)));
  const menu = postedMenu();
  using _other = new Rig({ lines: 2 });
  click(1);
  for (const drive of [() => m.menu_driver(menu, c.KEY_MOUSE), () => f.form_driver(form, c.KEY_MOUSE)]) {
    c.use_screen(home.screen, () => click(2));
    assertEquals(drive(), m.E_OK);
  }
  assertEquals([m.item_index(m.current_item(menu)), f.field_index(f.current_field(form)), c.getmouse()?.y], [2, 2, 1]);
});

Deno.test("once its screen is deleted, a menu's hooks draw on no other", () => {
  const home = new Rig();
  const menu = postedMenu();
  const results: number[] = [];
  m.set_item_term(menu, () => results.push(c.addstr("secret")));
  using other = new Rig();
  c.delscreen(home.screen);
  assertEquals([m.unpost_menu(menu), results, shown(other)], [m.E_OK, [c.ERR], ""]);
});

Deno.test("defaults set on one screen reach no other, and those set with no screen reach all", () => {
  const setAll = (value: unknown) => {
    m.set_menu_userptr(null, value);
    m.set_item_userptr(null, value);
    f.set_form_userptr(null, value);
    f.set_field_userptr(null, value);
  };
  const inherited = () => [
    m.menu_userptr(m.new_menu(null)),
    m.item_userptr(m.new_item("a")),
    f.form_userptr(f.new_form(null)),
    f.field_userptr(f.new_field(1, 1, 0, 0)),
  ];
  setAll("common");
  try {
    using first = new Rig();
    using second = new Rig();
    setAll("second");
    m.set_menu_mark(null, ">");
    f.set_field_type(null, f.TYPE_IPV4);
    assertEquals([inherited(), m.menu_mark(m.new_menu(null))], [Array(4).fill("second"), ">"]);
    c.set_term(first.screen);
    assertEquals([inherited(), m.menu_mark(null), f.field_type(null)], [Array(4).fill("common"), "-", null]);
    c.delscreen(second.screen);
    using _third = new Rig();
    assertEquals(inherited(), Array(4).fill("common"));
  } finally {
    setAll(null);
  }
});

testWith(["python3"], "defaults set on the process's own terminal last from one wrapper to the next", async () => {
  await using pty = runScript(`import * as m from "${ROOT}/menu/mod.ts";
    await c.wrapper(() => m.set_menu_mark(null, ">"));
    console.log("mark", await c.wrapper(() => m.menu_mark(m.new_menu(null))));`);
  await pty.shows("mark >");
});
