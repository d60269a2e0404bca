/** The slk page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  A_BOLD,
  A_NORMAL,
  A_STANDOUT,
  ERR,
  getmaxy,
  OK,
  refresh,
  slk_attr,
  slk_attroff,
  slk_attron,
  slk_attrset,
  slk_clear,
  slk_init,
  slk_refresh,
  slk_restore,
  slk_set,
  stdscr,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

/** For each format: the lines left for `stdscr`, and the screen. */
const LAYOUTS: [number, string[]][] = [
  [3, [
    "",
    "",
    "",
    "Help                mid               r                                much too",
  ]],
  [3, [
    "",
    "",
    "",
    "Help                mid           r                                     much too",
  ]],
  [3, ["", "", "", "Help         mid      r                       much"]],
  [2, [
    "",
    "",
    "F1────F2────F3────F4────────F5────F6────F7────F8────────F9────F10───F11───F12───",
    "Help         mid      r                       much",
  ]],
];

for (const [format, [height, shown]] of LAYOUTS.entries()) {
  Deno.test(`format ${format} lays its labels out along the bottom`, () => {
    slk_init(format);
    using rig = new Rig({ lines: 4, columns: 80 });
    assertEquals(slk_set(1, "  Help", 0), OK);
    assertEquals(slk_set(3, "mid", 1), OK);
    assertEquals(slk_set(4, "r", 2), OK);
    assertEquals(slk_set(8, "much too long", 0), OK);
    assertEquals(slk_set(13, "x", 0), ERR);
    assertEquals(slk_set(1, "x", 3), ERR);
    assertEquals(slk_attrset(A_NORMAL), OK);
    assertEquals(getmaxy(stdscr), height);
    refresh();
    assertEquals(slk_refresh(), OK);
    assertEquals(rig.emulator.lines, shown);
  });
}

Deno.test("labels stand out, and can be cleared and restored", () => {
  slk_init(0);
  using rig = new Rig({ lines: 4, columns: 80 });
  assertEquals(slk_set(1, "a", 0), OK);
  assertEquals(slk_attrset(A_STANDOUT), OK);
  assertEquals(slk_attron(A_BOLD), OK);
  assertEquals(slk_attr(), 0x210000);
  assertEquals(slk_attroff(A_STANDOUT), OK);
  refresh();
  assertEquals(slk_refresh(), OK);
  assertEquals(slk_clear(), OK);
  assertEquals(slk_set(2, "b", 0), OK);
  assertEquals(slk_restore(), OK);
  assertEquals(rig.emulator.lines, ["", "", "", "a        b"]);
  assertEquals(rig.emulator.look(3, 0), "a Bold");
  assertEquals(rig.emulator.look(3, 9), "b Bold");
});
