/** Routines that are bound to a screen. */
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import * as form from "../../form/mod.ts";
import * as menu from "../../menu/mod.ts";
import * as curses from "../../mod.ts";
import * as panel from "../../panel/mod.ts";
import * as textpad from "../../textpad/mod.ts";
import { Rig } from "../support/screen.ts";

const { bind_screen, ERR } = curses;

/** What a program would find on the current screen. */
function state(): unknown[] {
  const { LINES, COLS, TABSIZE, ESCDELAY, COLORS, stdscr } = curses;
  const defaults = Object.entries({ ...menu, ...form })
    .filter(([name]) => `set_${name}` in menu || `set_${name}` in form)
    .map(([name, get]) => [name, (get as (owner: null) => unknown)(null)]);
  const screen = [curses.getyx(stdscr), curses.mvinstr(0, 0), curses.getattrs(stdscr), curses.isendwin()];
  const terminal = [curses.termname(), curses.tigetflag("AX"), curses.slk_label(1), panel.panel_above(null)];
  return [LINES, COLS, TABSIZE, ESCDELAY, COLORS, screen, terminal, defaults];
}

function stateOfNewScreen(): unknown[] {
  const outside = [curses.stdscr, curses.cur_term];
  using _screen = curses.newterm("xterm-256color", new WritableStream(), null);
  return [state().flat(3).filter((value) => value !== curses.stdscr), outside];
}

/** These sleep, use files or the process's own output, or are meant for the whole process. */
const LEFT_OUT = /^(napms.*|delay_output|scr_.*|use_strict|bind_screen|Textbox|wrapper|initscr|suspend)$/;

async function callEverything(screen: curses.Screen | null): Promise<void> {
  const secret = () => curses.addstr("secret");
  const argumentLists = [[], [1], [3], [false], ["secret"], [1, secret], [1, 1, "secret"], [2, 3, 1, 1]];
  for (const module of [curses, panel, menu, form]) {
    for (const [name, routine] of Object.entries(bind_screen(screen, module))) {
      if (typeof routine !== "function" || LEFT_OUT.test(name)) continue;
      for (const values of argumentLists.flatMap((list) => [list, [null, ...list]])) {
        // A read may wait for ever, or reject.
        await Promise.race([(async () => await routine(...values))().catch(() => {}), null]);
      }
    }
  }
}

for (const kind of ["open", "deleted", "null"]) {
  Deno.test(`no routine that is bound to a screen that is ${kind} reaches another, or the next`, async () => {
    const fresh = stateOfNewScreen();
    {
      using own = new Rig();
      if (kind === "deleted") curses.delscreen(own.screen);
      using other = new Rig();
      curses.refresh();
      const [before, window] = [state(), curses.stdscr];
      other.sent();
      await callEverything(kind === "null" ? null : own.screen);
      assert(curses.stdscr === window);
      assertEquals([state(), curses.refresh(), other.sent()], [before, curses.OK, ""]);
    }
    assertEquals(stateOfNewScreen(), fresh);
  });
}

Deno.test("the result has the module's names, and its variables are the screen's", () => {
  using own = new Rig({ lines: 4, columns: 30 });
  const [c, window] = [bind_screen(own.screen, curses), curses.stdscr];
  using _other = new Rig();
  assertEquals(Object.keys(c), Object.keys(curses));
  assert(c.stdscr === window && c.initscr() === window && c.addstr === c.addstr);
  const { resizeterm, KEY_UP } = c;
  resizeterm(5, 31);
  assertEquals([c.LINES, c.COLS, curses.LINES, curses.COLS, KEY_UP], [5, 31, 6, 20, 259]);
  assertThrows(() => bind_screen(own.screen, undefined as never), TypeError, "import * as");
});

Deno.test("once the screen is deleted, its routines find none", async () => {
  const own = new Rig();
  const c = bind_screen(own.screen, curses);
  using _other = new Rig();
  const read = c.getch();
  c.delscreen(own.screen);
  assertEquals([await read, c.addstr("late"), c.newwin(1, 1, 0, 0), c.stdscr, c.LINES], [ERR, ERR, null, null, 0]);
  assertEquals([c.input_ended(), c.ripoffline(1, () => {}), c.slk_init(0), c.putp("late")], [true, ERR, ERR, ERR]);
  await assertRejects(() => c.wrapper(() => {}), Error, "has been deleted");
});

Deno.test("a hook that outlives its screen sets no defaults", () => {
  const own = new Rig();
  const list = menu.new_menu([menu.new_item("one")]);
  menu.post_menu(list);
  menu.set_item_term(list, () => (menu.set_menu_mark(null, "!"), curses.set_tabsize(3)));
  curses.delscreen(own.screen);
  assertEquals([menu.unpost_menu(list), menu.menu_mark(null), curses.TABSIZE], [menu.E_OK, "-", 8]);
});

Deno.test("the lines ripped off for a client that gets no screen wait for its next try, and reach no other", () => {
  const [output, size] = [new WritableStream(), { lines: 6, columns: 20 }];
  curses.ripoffline(1, (win) => curses.waddstr(win, "secret"));
  curses.slk_init(0);
  assertEquals(curses.newterm("no-such-terminal", output, null, size), null);
  using _other = new Rig();
  assertEquals(curses.LINES, 6);
  using _retried = curses.newterm("xterm", output, null, size);
  assertEquals(curses.LINES, 4);
});

Deno.test("a bound class can be tested for and extended", () => {
  using rig = new Rig();
  const { Textbox } = bind_screen(rig.screen, textpad);
  class Prompt extends Textbox {}
  const box = new Prompt(curses.stdscr);
  assert(box instanceof Prompt && box instanceof Textbox && box instanceof textpad.Textbox);
});
