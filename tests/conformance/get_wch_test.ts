/** curs_get_wch. */
import { assertEquals } from "@std/assert";
import { ERR, get_wch, getch, KEY_DOWN, keypad, nodelay, OK, stdscr, unget_wch } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("text comes as a string and a key as a number, and text is echoed", async () => {
  using rig = new Rig();
  keypad(stdscr, true);
  rig.type("日😀\x1bOB");
  assertEquals([await get_wch(), await get_wch(), await get_wch(), rig.emulator.text], ["日", "😀", KEY_DOWN, "日😀"]);
});

Deno.test("invalid UTF-8 gives U+FFFD, and costs no valid character", async () => {
  using rig = new Rig();
  rig.type(Uint8Array.of(0xff, 0xe6, 0x97, 0x61, 0xed, 0xa0, 0xc3), null);
  let text = "";
  for (let key; (key = await get_wch()) !== ERR;) text += key;
  assertEquals(text, "\ufffd\ufffda\ufffd\ufffd\ufffd");
});

Deno.test("half a character outlasts a timeout", async () => {
  using rig = new Rig();
  nodelay(stdscr, true);
  rig.type(Uint8Array.of(0xc3));
  assertEquals(await get_wch(), ERR);
  rig.type(Uint8Array.of(0xa9));
  assertEquals(await get_wch(), "é");
});

Deno.test("unget_wch puts a character back, which getch reads as bytes", async () => {
  using _rig = new Rig();
  assertEquals([unget_wch("é"), unget_wch("日"), unget_wch("ab")], [OK, OK, ERR]);
  assertEquals([await get_wch(), await getch(), await getch()], ["日", 0xc3, 0xa9]);
});
