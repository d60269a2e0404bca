/** curs_extend. */
import config from "../../deno.json" with { type: "json" };
import manifest from "../../package.json" with { type: "json" };
import { assertEquals } from "@std/assert";
import { curses_version, setupterm, tigetstr, use_extended_names } from "../../mod.ts";

Deno.test("curses_version names the released version", () => {
  assertEquals([curses_version(), manifest.version], [`tscurses ${config.version}`, config.version]);
});

Deno.test("use_extended_names decides whether extended capabilities are read", () => {
  for (const enabled of [false, true]) {
    assertEquals(use_extended_names(enabled), !enabled);
    setupterm("xterm-256color");
    assertEquals(tigetstr("smxx") !== null, enabled);
  }
});
