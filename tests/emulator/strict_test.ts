/** Strict mode: what throws, what it says, and what stays `ERR`. */
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import * as form from "../../form/mod.ts";
import * as menu from "../../menu/mod.ts";
import * as c from "../../mod.ts";
import * as panel from "../../panel/mod.ts";
import * as terminfo from "../../terminfo/mod.ts";
import { TestTerminal } from "../../testing/mod.ts";
import { Rig, type RigOptions } from "../support/screen.ts";

type Routines = Record<string, (...values: unknown[]) => unknown>;
/** `tgetent` takes any buffer, and an unknown name is an answer. */
const UNCHECKED = ["use_strict", "tgetent"];
/** Taken before strict mode is on, as a program that destructures the module would. */
const all = Object.fromEntries(
  Object.entries({ ...c, ...panel, ...menu, ...form, ...terminfo })
    .filter(([name, value]) => typeof value === "function" && !UNCHECKED.includes(name)),
) as Routines;

function strictMode(options?: RigOptions | null): Disposable & { rig: Rig } {
  const rig = options === null ? null : new Rig(options);
  c.use_strict(true);
  return { rig: rig!, [Symbol.dispose]: () => (c.use_strict(false), rig?.[Symbol.dispose]()) };
}

/** The message of what a call throws, at once or later; null if it throws nothing. */
async function complaint(name: string, ...values: unknown[]): Promise<string | null> {
  try {
    await all[name]!(...values);
    return null;
  } catch (error) {
    return (error as Error).message;
  }
}

/** The parameters of a routine, from the remedy for a call with too many arguments. */
async function parametersOf(name: string): Promise<string[]> {
  const message = await complaint(name, ...Array(12).fill(Symbol()));
  const usage = new RegExp(`^${name}: .+\\. Call it as ${name}\\((.*)\\)\\.$`).exec(message ?? "");
  assert(usage, `${name}: ${message}`);
  return usage[1]!.split(", ").filter(Boolean);
}

/** Values that pass the check of their kinds, found by trying; `fixed` has some by their parameter's name. */
async function fittingValues(name: string, fixed: Record<string, unknown>): Promise<unknown[]> {
  const parameters = (await parametersOf(name)).filter((parameter) => /\w$/.test(parameter));
  const sample = (parameter: string) =>
    parameter in fixed
      ? fixed[parameter]
      : /^(text|format|path|sequence|title|name|id|shape)$/.test(parameter)
      ? "x"
      : /^(chars|values)$/.test(parameter)
      ? []
      : /^(style|change|changes|output|input|event)$/.test(parameter)
      ? {}
      : /^(action|put)$/.test(parameter)
      ? () => {}
      : parameter === "ch" && /_wch|_set|grnd/.test(name)
      ? c.WACS_HLINE
      : 1;
  return parameters.map(sample);
}

const WINDOW = /^(win|parent|pad|source|target)$/;
const everyWindow = (win: unknown) => ({ win, parent: win, pad: win, source: win, target: win });

Deno.test("every routine refuses arguments that are too many or of no use, and says how it is called", async () => {
  using strict = strictMode();
  assert(Object.keys(all).length > 550);
  assertEquals(await parametersOf("mvwaddch"), ["win", "y", "x", "ch", "attrs?"]);
  strict.rig.sent();
  for (const name in all) await parametersOf(name);
  assertEquals(strict.rig.sent(), "");
});

Deno.test("every routine that takes a window refuses a deleted one, and null", async () => {
  using _strict = strictMode();
  const deleted = c.newwin(1, 1, 0, 0);
  c.delwin(deleted);
  let count = 0;
  for (const name in all) {
    if (!WINDOW.test((await parametersOf(name))[0] ?? "")) continue;
    count++;
    const complaintAbout = async (win: unknown) =>
      await complaint(name, ...await fittingValues(name, everyWindow(win)));
    assertMatch(await complaintAbout(deleted) ?? "", new RegExp(`^${name}: the window has been deleted\\. Delete`));
    assertMatch(await complaintAbout(null) ?? "", new RegExp(`^${name}: \\w+ is null\\. Check`));
  }
  assert(count > 150, `only ${count}`);
});

Deno.test("every routine that moves the cursor refuses a negative place", async () => {
  using _strict = strictMode();
  const names = Object.keys(all).filter((name) => /^(mv(?!cur|derwin)|w?move$)/.test(name));
  assert(names.length > 80);
  for (const name of names) {
    for (const place of ["y", "x"]) {
      const values = await fittingValues(name, { win: c.stdscr, [place]: -1 });
      assertMatch(await complaint(name, ...values) ?? "", new RegExp(`^${name}: ${place} is negative \\(-1\\)`));
    }
  }
});

Deno.test("before initscr, every routine of the core throws, but those that need no screen", async () => {
  using _strict = strictMode(null);
  const starts =
    /^(initscr|newterm|wrapper|ripoffline|slk_init|filter|use_(env|tioctl|extended_names)|set_(tabsize|escdelay)|setupterm|restartterm)$/;
  const allowed = [];
  for (const name in all) {
    if (!(name in c) || starts.test(name) || /[A-Z]/.test(name)) continue;
    const message = await complaint(name, ...await fittingValues(name, { ...everyWindow(c.stdscr), screen: null }));
    if (!/^\w+: there is no (screen|terminal)\. Call initscr/.test(message ?? "")) allowed.push(name);
  }
  assertEquals(
    allowed.sort().join(" "),
    "above_stream bind_screen curses_version del_curterm delscreen get_escdelay getcchar is_plain isendwin key_name keyname " +
      "napms nofilter post_event print_above rgb set_curterm set_term setcchar suspend tiparm tparm tputs unctrl use_screen wunctrl",
  );
});

Deno.test("each message gives the cause and the remedy", async () => {
  using _strict = strictMode();
  const says = async (pattern: RegExp, name: string, ...values: unknown[]) =>
    assertMatch(await complaint(name, ...values) ?? "nothing", pattern);
  await says(/^mvaddstr: text is 42, and must be a string\. Convert it with String/, "mvaddstr", 0, 0, 42);
  await says(/^addch: ch is "hello", and must be .*one character\. Call addstr\(text\) instead/, "addch", "hello");
  await says(/^addstr: it takes 1 argument, and got 3\. Call mvaddstr\(y, x, text\) instead/, "addstr", 1, 2, "x");
  await says(/Call waddstr\(win, text\) instead/, "addstr", c.stdscr, "x");
  await says(/got 4\. Set attributes with attron/, "mvaddstr", 1, 2, "x", c.A_BOLD);
  await says(/attron .* call mvaddstr\(y, x, text\)/, "addstr", 1, 2, "x", c.A_BOLD);
  await says(/^move: x is missing/, "move", 1);
  await says(/^move: y is NaN/, "move", NaN, 1);
  await says(/^move: y is Infinity/, "move", Infinity, 1);
  await says(/is a promise.*Add await/, "addch", Promise.resolve(97));
  await says(/^addch: ch is "\\u001b\[2J\\u009b"/, "addch", "\x1b[2J\x9b");
  await says(/^init_pair: colours have not been started\. Call start_color/, "init_pair", 1, 2, 3);
  c.start_color();
  await says(/^init_pair: colour -1 .* Call use_default_colors/, "init_pair", 1, 2, -1);
  await says(/^alloc_pair: colour -1/, "alloc_pair", -1, 2);
  await says(/^init_pair: pair 0 is fixed/, "init_pair", 0, 1, 2);
  await says(/^newwin: lines is negative/, "newwin", -1, 1, 0, 0);
  await says(/^wrapText: .*tabSize/, "wrapText", "a", 5, { tabSize: -1 });
  await says(/^newterm: A stream is of an unknown kind/, "newterm", "xterm", {}, null);
  await says(/^curs_set: visibility is 3\. Give 0 to 2/, "curs_set", 3);
  await says(/^scroll: .* Call scrollok/, "scroll", c.stdscr);
  await says(/^prefresh: the window is no pad/, "prefresh", c.stdscr, 0, 0, 0, 0, 1, 1);
  await says(/^printw: the format "%d" does not fit its values \(none\)/, "printw", "%d");
  await says(/^slk_set: .* Call slk_init/, "slk_set", 1, "x", 0);
  await says(/^top_panel: the panel is null/, "top_panel", null);
  await says(/^post_form: an argument is null/, "post_form", null);
  await says(
    /^menu_driver: .* Call post_menu/,
    "menu_driver",
    menu.new_menu([menu.new_item("a", "")]),
    menu.REQ_UP_ITEM,
  );
});

Deno.test("what a correct program meets stays ERR", async () => {
  using strict = strictMode({ term: "vt100" });
  c.start_color();
  c.timeout(0);
  const results = [
    await c.getch(),
    await c.mvgetch(0, 0),
    c.mvaddch(c.LINES - 1, c.COLS - 1, "é"),
    c.mvaddnstr(c.LINES - 1, c.COLS - 2, "long", -1),
    c.mvprintw(c.LINES, 0, "%s", "below a terminal that has shrunk"),
    c.init_pair(1, 2, -1),
    c.curs_set(0),
    c.getmouse() ?? c.ERR,
    c.tigetstr("setaf") ?? c.ERR,
    c.derwin(c.stdscr, 99, 99, 0, 0) ?? c.ERR,
    c.scr_restore("/no/such/file"),
    ...["no-such-terminal", "dumb"].map((term) => c.newterm(term, new WritableStream(), null) ?? c.ERR),
    c.newterm("xterm", new WritableStream(), null, { lines: 65535, columns: 65535 }) ?? c.ERR,
    ...[65535, 0, -1, NaN, Infinity].map((size) => c.resizeterm(size, size)),
  ];
  assertEquals(results, results.map(() => c.ERR));
  [c.stdscr].forEach(c.wrefresh);
  assertEquals([c.keypad(c.stdscr, 1 as never), c.addch("x", undefined), strict.rig.emulator.line(5)], [
    c.OK,
    c.ERR,
    "lo".padStart(20),
  ]);
});

Deno.test("the program's code is checked inside wrapper and hooks, and the library's own calls are not", async () => {
  using _strict = strictMode(null);
  using _terminal = new TestTerminal({ lines: 1, columns: 3 });
  await c.wrapper(() => {
    assertThrows(() => c.move(-1, 0), Error, "move: y is negative");
    const tiny = menu.new_menu([menu.new_item("wider than the screen", "")]);
    assertEquals([menu.post_menu(tiny), menu.unpost_menu(tiny)], [menu.E_OK, menu.E_OK]);
    menu.set_item_init(tiny, () => c.addch("two"));
    assertThrows(() => menu.post_menu(tiny), Error, "addch: ");
    assertThrows(() => c.addch("two"), Error, "addch: ");
  });
  assertThrows(() => c.move(0, 0), Error, "move: there is no screen");
});
