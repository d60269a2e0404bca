/** Bad arguments and hostile text. */
import * as fc from "npm:fast-check@4.11.1";
import * as curses from "../../mod.ts";
import * as panel from "../../panel/mod.ts";
import { assertEquals, assertNotMatch } from "@std/assert";
import {
  A_ALTCHARSET,
  add_wch,
  add_wchstr,
  addansi,
  addch,
  addchstr,
  addstr,
  attrset,
  bkgd,
  bkgrnd,
  border,
  box_set,
  curscr,
  delwin,
  derwin,
  erase,
  getcury,
  hline,
  ins_wch,
  insch,
  insstr,
  move,
  mvaddstr,
  newpad,
  newwin,
  nocbreak,
  nodelay,
  OK,
  printw,
  refresh,
  resize_term,
  slk_init,
  slk_refresh,
  slk_set,
  start_color,
  stdscr,
  use_default_colors,
  vline_set,
  WACS_HLINE,
  type Window,
  wrefresh,
} from "../../mod.ts";
import { new_panel } from "../../panel/mod.ts";
import { Rig } from "../support/screen.ts";

/** These would wait, touch the process's terminal or files, change screens that other tests make, or have no ERR. */
const LEFT_OUT =
  /^(initscr|wrapper|napms.*|delay_output|flash|scr_dump|putp|vid_?attr|ripoffline|slk_init|filter|use_env|use_tioctl|use_extended_names|setupterm|restartterm|events|suspend|bind_screen|use_strict)$/;

Deno.test("no routine throws or corrupts the screen, whatever it is given", async () => {
  const routines = Object.entries({ ...curses, ...panel }).filter(([name, value]) =>
    typeof value === "function" && !LEFT_OUT.test(name)
  );
  const numbers = [
    NaN,
    Infinity,
    -Infinity,
    -1,
    -0.5,
    0,
    0,
    1,
    1,
    1.5,
    2,
    3.9,
    19,
    255,
    32768,
    2 ** 31 - 1,
    2 ** 31,
    -(2 ** 31),
    1e300,
  ];
  const others = [null, true, "", "x", "日\u0301", "%*d%s", "\ud800", [], [NaN], [97, "b"], {}, {
    text: "日",
    attrs: NaN,
    pair: -1,
  }, WACS_HLINE];
  const argument = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...numbers) },
    fc.constantFrom<unknown>(...others),
    fc.nat({ max: 4 }).map((handle) => ({ handle })),
  );
  const calls = fc.sample(fc.tuple(fc.nat({ max: 7 }), fc.array(argument, { minLength: 9, maxLength: 9 })), {
    seed: 1,
    numRuns: 600,
  });

  for (const [n, [name, routine]] of routines.entries()) {
    using rig = new Rig({ clusters: true });
    start_color();
    use_default_colors();
    const deleted = newwin(2, 2, 0, 0);
    delwin(deleted);
    const handles = [
      newwin(3, 8, 1, 1),
      derwin(stdscr, 2, 5, 1, 2),
      newpad(9, 30),
      deleted,
      new_panel(newwin(1, 1, 0, 0)),
    ];
    for (const [first, values] of calls.slice(n % 10 * 60, n % 10 * 60 + 60)) {
      const args = values.map((value) =>
        typeof value === "object" && value && "handle" in value ? handles[value.handle as number] : value
      );
      if (first < handles.length && /^(mv)?w|^(p|sub|der|copy|over|is_|get|box|touch)|panel/.test(name)) {
        args.unshift(handles[first]);
      }
      for (const win of [stdscr, ...handles.slice(0, 3)]) nodelay(win as Window, true);
      nocbreak();
      try {
        await (routine as (...args: unknown[]) => unknown)(...args);
      } catch (cause) {
        throw new Error(`${name}(${Deno.inspect(args, { depth: 1 })})`, { cause });
      }
      if (/resize_?term/.test(name)) resize_term(6, 20);
    }
    bkgd(" ");
    attrset(0);
    erase();
    mvaddstr(2, 2, "whole");
    assertEquals([refresh(), rig.emulator.text.trim()], [OK, "whole"], name);
  }
});

Deno.test("no routine lets a control character through to the terminal", () => {
  const codes = [...Array(0xa0).keys()].filter((code) => code < 0x20 || code >= 0x7f);
  for (const code of codes) {
    const text = String.fromCharCode(code);
    const cchar = { text, attrs: 0, pair: 0 };
    slk_init(0);
    using rig = new Rig({ lines: 16, features: { hyperlinks: true } });
    const routines = [
      () => (addch(code),
        addch(text),
        addch(code | A_ALTCHARSET),
        addstr(`a${text}\u0301`),
        addansi(`a${text}`),
        printw("%c", code)),
      () => (add_wch(cchar), add_wch({ ...cchar, text: `a${text}` }), insch(code), ins_wch(cchar), insstr(text)),
      () => (addchstr([code, text]), move(getcury(stdscr), 1), addstr("\u0301")),
      () => add_wchstr([cchar, { ...cchar, text: `a${text}` }, { ...cchar, text: `${text}\n` }]),
      () => (hline(code, 2), vline_set(cchar, 1)),
      () => (bkgd(code), bkgrnd(cchar), border(code, text), box_set(stdscr, cchar, cchar), slk_set(1, `a${text}b`, 0)),
    ];
    refresh();
    rig.sent();
    for (const [y, draw] of routines.entries()) (move(2 * y, 0), draw(), refresh(), slk_refresh());
    const ownSequences = /\x1b\[[\d;]*[A-HJKPXdm@]|[\r\n\b]/g;
    assertNotMatch(rig.sent().replace(ownSequences, ""), /\p{Cc}/u, `code ${code}`);
    const shown = rig.emulator.text;
    wrefresh(curscr);
    assertEquals(rig.emulator.text, shown, `code ${code}`);
  }
});
