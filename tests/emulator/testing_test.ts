/** The `./testing` export, used as a program's own tests would use it. */
import { assertEquals, assertThrows } from "@std/assert";
import {
  A_ALTCHARSET,
  A_BOLD,
  ACS_ULCORNER,
  addch,
  bracketed_paste,
  BUTTON1_PRESSED,
  COLOR_PAIR,
  COLOR_RED,
  COLS,
  events,
  getch,
  getmouse,
  init_pair,
  key_releases,
  keyname,
  mousemask,
  mvaddstr,
  refresh,
  rgb,
  ripoffline,
  start_color,
  stdscr,
  term_theme,
  textstyle,
  waddstr,
  wnoutrefresh,
  wrapper,
} from "../../mod.ts";
import { TestTerminal } from "../../testing/mod.ts";
import { describe } from "../support/events.ts";

const sandboxed = { permissions: "none" } as const;

Deno.test("a program that uses wrapper and ripoffline runs on a test terminal", sandboxed, async () => {
  using terminal = new TestTerminal({ lines: 4, columns: 12 });
  ripoffline(-1, (win) => (waddstr(win, "status"), wnoutrefresh(win)));
  const program = wrapper(async () => {
    mousemask(BUTTON1_PRESSED);
    for (let key; (key = await getch()) !== 113;) mvaddstr(0, 0, `${keyname(key)} ${getmouse()?.x ?? COLS}\n`);
  });
  const seen = [];
  for (
    const act of [
      () => terminal.press("up"),
      () => terminal.press("a", { ctrl: true }),
      () => terminal.press("escape"),
      () => terminal.resize(4, 16),
      () => terminal.click(1, 5),
    ]
  ) {
    await act();
    seen.push(terminal.line(0));
  }
  await terminal.type("q");
  await program;
  assertEquals(seen, ["KEY_UP 12", "^A 12", "^[ 12", "KEY_RESIZE 16", "KEY_MOUSE 5"]);
  assertEquals([terminal.text(), terminal.cursor], ["KEY_MOUSE 5\n\n\nstatus", [1, 0]]);
});

Deno.test("it shows only what was refreshed, with styles", sandboxed, () => {
  using terminal = new TestTerminal();
  start_color();
  init_pair(1, COLOR_RED, rgb(1, 2, 3));
  textstyle({ underline: "curly" });
  addch(ACS_ULCORNER, A_BOLD | COLOR_PAIR(1));
  assertEquals(terminal.text(), "");
  refresh();
  const attrs = A_BOLD | A_ALTCHARSET;
  assertEquals(terminal.cell(0, 0), {
    text: "┌",
    attrs,
    pair: 1,
    foreground: COLOR_RED,
    background: rgb(1, 2, 3),
    underline: "curly",
  });
  assertThrows(() => terminal.cell(24, 0), RangeError);
});

Deno.test("a program that reads events gets every modifier, and pastes", sandboxed, async () => {
  using terminal = new TestTerminal();
  bracketed_paste(true);
  const seen = Array.fromAsync(events(stdscr));
  await terminal.press("enter", { shift: true });
  await terminal.paste("a b");
  await terminal.endInput();
  assertEquals(await seen, [{ type: "key", name: "enter", text: "", shift: true, alt: false, ctrl: false }, {
    type: "paste",
    text: "a b",
  }]);
});

Deno.test("keys can be released, and the theme changed", sandboxed, async () => {
  const [black, white] = [rgb(0, 0, 0), rgb(255, 255, 255)];
  using terminal = new TestTerminal({ theme: { foreground: white, background: black } });
  assertEquals(await term_theme(), { dark: true, foreground: white, background: black });
  key_releases(true);
  const seen = Array.fromAsync(events(stdscr), describe);
  await terminal.press("s", { super: true });
  await terminal.press("up", { shift: true });
  await terminal.release("up");
  await terminal.setTheme(black, white);
  await terminal.endInput();
  const light = { type: "theme", dark: false, foreground: black, background: white };
  assertEquals(await seen, ["super+s press", "shift+up press", "up release", JSON.stringify(light)]);
  assertThrows(() => terminal.press("nosuchkey"), RangeError);
});

Deno.test("an inline screen can be clicked", sandboxed, async () => {
  using terminal = new TestTerminal();
  const program = wrapper(async () => {
    mousemask(BUTTON1_PRESSED);
    mvaddstr(2, 0, "text");
    return [keyname(await getch()), getmouse()?.y];
  }, { inline: 3 });
  await terminal.click(1, 5);
  assertEquals(await program, ["KEY_MOUSE", 1]);
});
