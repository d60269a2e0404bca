/** curs_printw. */
import { assertEquals } from "@std/assert";
import {
  ERR,
  getcurx,
  mvwinstr,
  newpad,
  OK,
  printw,
  refresh,
  stdscr,
  truncateText,
  vwprintw,
  wprintw,
} from "../../mod.ts";
import { decode } from "../support/bytes.ts";
import { Rig } from "../support/screen.ts";
import { compileC, scratchFolder, testWith } from "../support/tools.ts";
import * as fc from "npm:fast-check@4.11.1";

function printed(format: string, ...values: unknown[]): string | null {
  using pad = newpad(1, 400);
  if (wprintw(pad, format, ...values) === ERR) return null;
  const width = getcurx(pad);
  return truncateText(mvwinstr(pad, 0, 0)!, width);
}

Deno.test("arguments can be chosen by position, and strings count characters", () => {
  using _rig = new Rig();
  assertEquals(printed("%2$s %1$*3$d|%%", 7, "a", -3), "a 7  |%");
  assertEquals(printed("%-4s|%.1s|%c%c|%s", "é", "😀b", 0x65e5, "x", null), "é   |😀|日x|(null)");
});

Deno.test("a missing or wrong argument, or an absurd width, gives ERR and writes nothing", () => {
  using _rig = new Rig();
  for (
    const [format, ...values] of [["a%d"], ["a%d", "x"], ["a%n", 1], ["a%2000000000d", 1], ["a%.*f", 1e9, 1]] as const
  ) {
    assertEquals([printw(format, ...values), getcurx(stdscr)], [ERR, 0]);
  }
});

testWith(["ncurses"], "random formats give what the C library's snprintf gives", () => {
  const prefix = fc.tuple(
    fc.subarray([..."-+ #0"]),
    fc.constantFrom("", "1", "9", "24"),
    fc.constantFrom("", ".", ".0", ".1", ".5", ".17", ".40"),
  )
    .map(([flags, width, precision]) => `%${flags.join("")}${width}${precision}`);
  const real = fc.oneof(
    fc.double({ noNaN: true }),
    fc.integer({ min: -9999, max: 9999 }).map((n) => n / 8),
    fc.integer().map((n) => n / 1000),
  );
  const cases = fc.sample(
    fc.tuple(
      prefix,
      fc.oneof(
        fc.tuple(fc.constantFrom("d", "i", "u", "o", "x", "X", "hd", "hhu"), fc.constant("int"), fc.integer()),
        fc.tuple(fc.constantFrom("ld", "lu", "llx", "zu"), fc.constant("long"), fc.maxSafeInteger()),
        fc.tuple(fc.constantFrom(..."feEgGaA"), fc.constant("double"), real),
        fc.tuple(fc.constant("s"), fc.constant("char *"), fc.constantFrom("", "ab", "some more text")),
      ),
    ),
    { seed: 5, numRuns: 3000 },
  );
  const literal = (type: string, value: number | string) =>
    type !== "double" ? JSON.stringify(value) : `strtod("${Object.is(value, -0) ? "-0" : value}", NULL)`;
  const statements = cases.map(([start, [conversion, type, value]]) =>
    `snprintf(text, sizeof text, "${start}${conversion}", (${type})${literal(type, value)}); puts(text);`
  );
  using folder = scratchFolder();
  const source = `#include <stdio.h>\n#include <stdlib.h>\nint main(void) { char text[1500];\n${
    statements.join("\n")
  }\n}`;
  Deno.writeTextFileSync(`${folder.path}/formats.c`, source);
  const expected = decode(new Deno.Command(compileC(`${folder.path}/formats.c`, folder.path)).outputSync().stdout)
    .split("\n");
  using _rig = new Rig();
  for (const [i, [start, [conversion, , value]]] of cases.entries()) {
    assertEquals(printed(start + conversion, value), expected[i], `${start}${conversion} of ${value}`);
  }
});

Deno.test("vwprintw takes its values as an array", () => {
  using rig = new Rig();
  assertEquals(vwprintw(stdscr, "%s %03d", ["page", 7]), OK);
  assertEquals(vwprintw(stdscr, "%d", []), ERR);
  refresh();
  assertEquals(rig.emulator.lines, ["page 007"]);
});
