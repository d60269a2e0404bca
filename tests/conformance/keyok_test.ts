/** keyok. */
import { assertEquals } from "@std/assert";
import { ERR, getch, KEY_UP, keyok, keypad, OK, stdscr } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("a disabled key arrives as its bytes", async () => {
  using rig = new Rig();
  keypad(stdscr, true);
  assertEquals([keyok(KEY_UP, false), keyok(KEY_UP, false), keyok(999, false)], [OK, ERR, ERR]);
  rig.type("\x1bOA\x1bOA");
  assertEquals([await getch(), await getch(), await getch(), keyok(KEY_UP, true), await getch()], [
    27,
    79,
    65,
    OK,
    KEY_UP,
  ]);
});
