/** curs_util. The names are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  A_BOLD,
  addstr,
  delay_output,
  endwin,
  ERR,
  filter,
  flushinp,
  getch,
  key_name,
  keyname,
  LINES,
  nofilter,
  OK,
  refresh,
  unctrl,
  ungetch,
  wunctrl,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";
import { runScript } from "../support/scripts.ts";
import { testWith } from "../support/tools.ts";

Deno.test("characters and keys have printable names", () => {
  assertEquals([1, 97 | A_BOLD, 127, 143, 177, 255].map(unctrl), ["^A", "a", "^?", "~O", "M-1", "~?"]);
  assertEquals([-1, 1, 97, 225, 256, 259, 265, 410, 571].map(keyname), [
    "-1",
    "^A",
    "a",
    "M-a",
    null,
    "KEY_UP",
    "KEY_F(1)",
    "KEY_RESIZE",
    "kUP5",
  ]);
  assertEquals([key_name("\x1b"), key_name("日"), wunctrl({ text: "\x02", attrs: 0, pair: 0 })], ["^[", "日", "^B"]);
});

Deno.test("flushinp throws away what was typed or put back, but not what is typed next", async () => {
  using rig = new Rig();
  rig.type("abc");
  await getch();
  rig.type("unread");
  ungetch("x");
  flushinp();
  rig.type("z");
  assertEquals(await getch(), 122);
});

Deno.test("filter keeps curses on the cursor's line", () => {
  filter();
  using rig = new Rig();
  nofilter();
  rig.emulator.write("\r\n\r\n");
  addstr("here");
  refresh();
  endwin();
  assertEquals([LINES, rig.emulator.lines, rig.emulator.cursor[0]], [1, ["", "", "here"], 2]);
});

Deno.test("delay_output needs a terminal and a time", () => {
  using _rig = new Rig();
  assertEquals([delay_output(1), delay_output(-1)], [OK, ERR]);
});

testWith(["python3"], "use_env and use_tioctl choose where the size comes from", async () => {
  for (
    const [setting, size] of [["", "10 30"], ["c.use_tioctl(true)", "20 70"], ["c.use_env(false)", "24 80"]] as const
  ) {
    const options = { lines: 20, columns: 70, env: { LINES: "10", COLUMNS: "30" }, flags: ["--allow-env"] };
    await using pty = runScript(`${setting}; c.initscr(); c.endwin(); console.log(c.LINES, c.COLS)`, options);
    await pty.shows(size);
  }
});
