/** curs_getcchar. */
import { assertEquals } from "@std/assert";
import { A_BOLD, COLOR_PAIR, getcchar, setcchar } from "../../mod.ts";

Deno.test("a cchar_t holds one cluster, attributes and a pair", () => {
  assertEquals(getcchar(setcchar("e\u0301x", A_BOLD | COLOR_PAIR(9), 300)!), ["e\u0301", A_BOLD, 300]);
  assertEquals([setcchar("\x01a", 0, 0), setcchar("a", 0, -2)], [null, null]);
});
