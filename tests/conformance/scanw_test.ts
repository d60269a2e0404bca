/** curs_scanw. */
import { assertEquals } from "@std/assert";
import { mvscanw, stdscr, vwscanw, wscanw } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

const CASES: [string, string, (string | number)[]][] = [
  ["%s %d", "Ada  36", ["Ada", 36]],
  ["%d,%ld", "-4,+7", [-4, 7]],
  ["%i %i %i %x %o", "0x1f 017 9 fF 17", [31, 15, 9, 255, 15]],
  ["%f %lg %a", "1.5 -2e3 0x1.8p1", [1.5, -2000, 3]],
  ["%2d%*d %c%3c", "1234 wxyz", [12, "w", "xyz"]],
  ["%[a-c]%[^,],%n", "cab d,e", ["cab", " d", 6]],
  ["%d%% %d", "5% x", [5]],
  ["a%d", "b1", []],
];

Deno.test("a line is parsed as by scanf, up to the first mismatch", async () => {
  using rig = new Rig();
  for (const [format, line, values] of CASES) {
    rig.type(`${line}\r`);
    assertEquals(await mvscanw(0, 0, format), values, format);
  }
  assertEquals(await wscanw(null, "%d"), null);
});

Deno.test("vwscanw is wscanw", async () => {
  using rig = new Rig();
  rig.type("7 up\r");
  assertEquals(await vwscanw(stdscr, "%d %s"), [7, "up"]);
});
