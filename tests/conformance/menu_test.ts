/** What the comparison with libmenuw cannot judge: deliberate differences, additions and bad input. */
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as c from "../../mod.ts";
import * as m from "../../menu/mod.ts";
import { Rig } from "../support/screen.ts";

const FRUIT = ["apple", "Apricot", "banana", "cherry", "date", "elder"];

function menuOf(names: string[], setUp: (menu: m.Menu) => unknown = () => {}): m.Menu {
  const menu = m.new_menu(names.map((name) => m.new_item(name)))!;
  setUp(menu);
  assertEquals(m.post_menu(menu), m.E_OK);
  return menu;
}

function shown(rig: Rig): string[] {
  c.refresh();
  return rig.emulator.lines;
}

const currentName = (menu: m.Menu): string | null => m.item_name(m.current_item(menu));

function click(menu: m.Menu, y: number, x: number, bstate: number): number {
  c.ungetmouse({ id: 0, y, x, z: 0, bstate });
  c.flushinp();
  c.ungetmouse({ id: 0, y, x, z: 0, bstate });
  return m.menu_driver(menu, c.KEY_MOUSE);
}

Deno.test("columns of wide names and clusters line up, even in the screen's last cell", () => {
  using rig = new Rig({ lines: 2, columns: 13, clusters: true });
  c.scrollok(c.stdscr, true);
  const menu = menuOf(["日本", "e\u0301", "🇫🇷x", "中文"], (menu) => {
    m.set_menu_format(menu, 2, 2);
    m.set_menu_mark(menu, "👉");
  });
  assertEquals(m.scale_menu(menu), [2, 13]);
  assertEquals(shown(rig), ["👉日本   e\u0301", "  🇫🇷x    中文"]);
});

Deno.test("the pattern takes strings or UTF-8 bytes, and the cursor stays on whole characters", () => {
  using _rig = new Rig();
  const menu = menuOf(["one", "日本語", "Éclair"]);
  for (const byte of new TextEncoder().encode("日本")) assertEquals(m.menu_driver(menu, byte), m.E_OK);
  assertEquals([m.menu_pattern(menu), c.getyx(c.stdscr)], ["日本", [1, 3]]);
  m.menu_driver(menu, m.REQ_BACK_PATTERN);
  assertEquals([m.menu_pattern(menu), c.getyx(c.stdscr)], ["日", [1, 1]]);
  m.menu_driver(menu, m.REQ_CLEAR_PATTERN);
  assertEquals([m.menu_driver(menu, "é"), currentName(menu)], [m.E_OK, "Éclair"]);
  assertEquals(m.menu_driver(menu, 0xff), m.E_UNKNOWN_COMMAND);
});

Deno.test("without O_IGNORECASE the pattern matches exactly", () => {
  using _rig = new Rig();
  const menu = menuOf(FRUIT, (menu) => m.menu_opts_off(menu, m.O_IGNORECASE));
  assertEquals([m.menu_driver(menu, "B"), m.menu_pattern(menu)], [m.E_NO_MATCH, ""]);
  assertEquals([m.menu_driver(menu, "A"), currentName(menu)], [m.E_OK, "Apricot"]);
  assertEquals(m.menu_driver(menu, m.REQ_NEXT_MATCH), m.E_NO_MATCH);
});

Deno.test("a jump out of view calls all four hooks, and keeps the menu full", () => {
  using rig = new Rig();
  const menu = menuOf(FRUIT, (menu) => m.set_menu_format(menu, 3, 1));
  const log: string[] = [];
  for (const set of [m.set_item_term, m.set_menu_term, m.set_menu_init, m.set_item_init]) {
    set(menu, () => log.push(`${set.name} ${m.top_row(menu)}`));
  }
  m.set_current_item(menu, m.menu_items(menu)![5]!);
  assertEquals(log, ["set_item_term 0", "set_menu_term 0", "set_menu_init 3", "set_item_init 3"]);
  assertEquals(shown(rig), [" cherry", " date", "-elder"]);
});

Deno.test("a hook cannot drive or unpost its menu, and one that throws leaves it usable", () => {
  using _rig = new Rig();
  const menu = menuOf(FRUIT);
  let results: number[] = [];
  m.set_item_init(menu, () => {
    results = [m.menu_driver(menu, m.REQ_UP_ITEM), m.unpost_menu(menu), m.set_top_row(menu, 0), m.free_menu(menu)];
    throw new Error("from the hook");
  });
  assertThrows(() => m.menu_driver(menu, m.REQ_DOWN_ITEM), Error, "from the hook");
  assertEquals(results, [m.E_BAD_STATE, m.E_BAD_STATE, m.E_BAD_STATE, m.E_POSTED]);
  m.set_item_init(menu, null);
  assertEquals([m.item_init(menu), m.menu_driver(menu, m.REQ_DOWN_ITEM)], [null, m.E_OK]);
});

Deno.test("a menu larger than its subwindow is cut off, and what is hidden cannot be clicked", () => {
  using rig = new Rig();
  c.mousemask(c.ALL_MOUSE_EVENTS);
  const menu = m.new_menu(["apple", "b日本", "cherry"].map((name) => m.new_item(name)));
  m.set_menu_sub(menu, c.derwin(c.stdscr, 2, 5, 0, 0));
  assertEquals([m.post_menu(menu), c.refresh(), rig.emulator.text], [m.E_OK, c.OK, "-appl\n b日"]);
  c.ungetmouse({ id: 0, y: 1, x: 5, z: 0, bstate: c.BUTTON1_CLICKED });
  assertEquals(m.menu_driver(menu, c.KEY_MOUSE), m.E_REQUEST_DENIED);
  assertEquals([m.menu_driver(menu, m.REQ_LAST_ITEM), m.item_name(m.current_item(menu))], [m.E_OK, "cherry"]);
});

Deno.test("a menu is not posted in a window that is gone", () => {
  using _rig = new Rig();
  const menu = m.new_menu(FRUIT.map((name) => m.new_item(name)));
  m.set_menu_sub(menu, c.newwin(6, 20, 0, 0));
  c.delwin(m.menu_sub(menu));
  assertEquals([m.post_menu(menu), m.menu_driver(menu, "a")], [m.E_SYSTEM_ERROR, m.E_NOT_POSTED]);
});

Deno.test("clicks reach only the items that show, and one outside goes back to the queue", async () => {
  using _rig = new Rig();
  c.keypad(c.stdscr, true);
  c.nodelay(c.stdscr, true);
  const menu = menuOf(FRUIT, (menu) => {
    m.set_menu_win(menu, c.newwin(5, 10, 0, 0));
    m.set_menu_format(menu, 3, 1);
    m.menu_opts_off(menu, m.O_ONEVALUE);
  });
  m.menu_driver(menu, "a");
  assertEquals(click(menu, 2, 3, c.BUTTON1_DOUBLE_CLICKED), m.E_UNKNOWN_COMMAND);
  assertEquals([currentName(menu), m.item_value(m.current_item(menu)), m.menu_pattern(menu)], ["banana", true, ""]);
  assertEquals([click(menu, 4, 3, c.BUTTON1_CLICKED), c.getmouse()], [m.E_REQUEST_DENIED, null]);
  assertEquals(click(menu, 1, 15, c.BUTTON1_CLICKED), m.E_REQUEST_DENIED);
  assertEquals([await c.getch(), await c.getch(), await c.getch()], [c.KEY_MOUSE, c.KEY_MOUSE, c.ERR]);
});

Deno.test("the usual keys drive a menu, whether they come as numbers or as text", async () => {
  for (const read of [c.getch, c.get_wch]) {
    using rig = new Rig();
    c.cbreak();
    c.noecho();
    c.keypad(c.stdscr, true);
    const menu = menuOf(FRUIT, (menu) => m.menu_opts_off(menu, m.O_ONEVALUE));
    const keys = ["\x1bOF", "\x1bOA", " ", "b", "\x7f", "a", "\t", " "];
    rig.type(...keys);
    for (const _ of keys) assertEquals(m.menu_driver(menu, m.menu_request_by_key(menu, await read())), m.E_OK);
    assertEquals(m.menu_items(menu)!.filter(m.item_value).map(m.item_name), ["Apricot", "date"]);
  }
  assertEquals([" ", c.KEY_F(1)].map((key) => m.menu_request_by_key(m.new_menu([]), key)), [" ", c.KEY_F(1)]);
});

Deno.test("an item belongs to one menu, and is freed only after leaving it", () => {
  const [first, second] = [m.new_item("a"), m.new_item("b")];
  const menu = m.new_menu([first, null]);
  assertEquals([m.new_menu([second, first]), m.new_menu([second, second]), m.new_menu([null, second])], [
    null,
    null,
    null,
  ]);
  assertEquals([m.item_count(menu), m.item_index(first), m.item_index(second)], [1, 0, c.ERR]);
  assertEquals([m.free_item(first), m.free_menu(menu), m.free_item(first)], [m.E_CONNECTED, m.E_OK, m.E_OK]);
  assertEquals([m.item_name(first), m.free_item(first), m.set_menu_fore(menu, 0)], [
    null,
    m.E_BAD_ARGUMENT,
    m.E_BAD_ARGUMENT,
  ]);
  assertEquals(m.post_menu(m.new_menu(null)), m.E_NOT_CONNECTED);
});

Deno.test("a null menu or item stands for the defaults of new ones", () => {
  const before = m.new_menu([]);
  m.set_menu_format(null, 4, 2);
  m.set_menu_userptr(null, "menu");
  m.set_item_userptr(null, "item");
  const [after, item] = [m.new_menu([]), m.new_item("a")];
  m.set_menu_format(null, 16, 1);
  m.set_menu_userptr(null, null);
  m.set_item_userptr(null, null);
  assertEquals([m.menu_format(before), m.menu_format(after)], [[16, 1], [4, 2]]);
  assertEquals([m.menu_userptr(before), m.menu_userptr(after), m.item_userptr(item)], [null, "menu", "item"]);
});

Deno.test("control characters get into no part of a menu", () => {
  const menu = m.new_menu([]);
  assertEquals([m.new_item("\x1b[2J"), m.new_item("a\x9b"), m.new_item("")], [null, null, null]);
  assertEquals(m.item_description(m.new_item("a", "\x1b]0;title\x07")), null);
  for (const result of [m.set_menu_mark(menu, "\x1b"), m.set_menu_pad(menu, 0x9b), m.set_menu_pad(menu, "日")]) {
    assertEquals(result, m.E_BAD_ARGUMENT);
  }
  assertEquals([m.set_menu_pad(menu, "·"), m.menu_pad(menu)], [m.E_OK, 0xb7]);
});

Deno.test("bad numbers are refused and change nothing, and fractions are dropped", () => {
  using _rig = new Rig();
  const menu = m.new_menu(FRUIT.map((name) => m.new_item(name)));
  for (const bad of [NaN, Infinity, -(2 ** 40), 2 ** 40]) {
    const results = [
      m.set_menu_format(menu, 2, bad),
      m.set_menu_spacing(menu, 2, bad, 2),
      m.set_top_row(menu, bad),
      m.menu_opts_off(menu, bad),
      m.set_menu_back(menu, bad),
      m.menu_driver(menu, bad),
    ];
    assert(results.every((result) => result === m.E_BAD_ARGUMENT), `${bad}: ${results}`);
  }
  assertEquals([m.menu_format(menu), m.menu_spacing(menu), m.menu_opts(menu)], [[16, 1], [1, 1, 1], 0x7f]);
  assertEquals([m.set_menu_format(menu, 2.9, 2 ** 31 - 1), m.scale_menu(menu)], [m.E_OK, [1, 53]]);
});

Deno.test("menu requests have names, both ways", () => {
  assertEquals([m.menu_request_name(m.REQ_SCR_DPAGE), m.menu_request_name(m.MAX_COMMAND)], ["SCR_DPAGE", null]);
  assertEquals(["left_item", "nothing"].map(m.menu_request_by_name), [m.REQ_LEFT_ITEM, m.E_NO_MATCH]);
  assertEquals([m.MIN_MENU_COMMAND, m.MAX_COMMAND], [c.KEY_MAX + 1, c.KEY_MAX + 128]);
});
