/** define_key. */
import { assertEquals } from "@std/assert";
import { define_key, ERR, getch, keypad, OK, stdscr } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("a sequence can be bound to a code, and unbound again", async () => {
  using rig = new Rig();
  keypad(stdscr, true);
  assertEquals([define_key("\x1b[99~", 700), define_key("jk", 701)], [OK, OK]);
  rig.type("\x1b[99~jkjx");
  assertEquals([await getch(), await getch(), await getch(), await getch()], [700, 701, 106, 120]);
  assertEquals([define_key(null, 700), define_key("jk", 0), define_key("jk", 0), define_key(null, 0)], [
    OK,
    OK,
    ERR,
    ERR,
  ]);
  rig.type("jk");
  assertEquals(await getch(), 106);
});
