/** curs_inopts. */
import { assertEquals } from "@std/assert";
import {
  crmode,
  endwin,
  ERR,
  get_wch,
  getch,
  halfdelay,
  intrflush,
  is_cbreak,
  is_echo,
  is_nl,
  is_raw,
  KEY_UP,
  keypad,
  meta,
  napms,
  nocbreak,
  nocrmode,
  nodelay,
  noecho,
  nonl,
  noqiflush,
  notimeout,
  OK,
  qiflush,
  raw,
  refresh,
  set_escdelay,
  stdscr,
  timeout,
  typeahead,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("under nocbreak, input comes by edited lines, which outlast a timeout", async () => {
  using rig = new Rig();
  nocbreak();
  timeout(5);
  rig.type("ax\x7f");
  assertEquals([await getch(), rig.emulator.text], [ERR, "a"]);
  rig.type("é\r");
  assertEquals([await getch(), await get_wch(), await getch(), await getch()], [97, "é", 10, ERR]);
});

Deno.test("nodelay, timeout and halfdelay make a read give ERR", async () => {
  using rig = new Rig();
  for (const limitWait of [() => nodelay(stdscr, true), () => timeout(5), () => (timeout(-1), halfdelay(1))]) {
    limitWait();
    assertEquals(await getch(), ERR);
    rig.type("k");
    assertEquals(await getch(), 107);
  }
  assertEquals([halfdelay(0), halfdelay(256)], [ERR, ERR]);
});

Deno.test("keypad switches the terminal's mode, until endwin", () => {
  using rig = new Rig();
  const isOn = () => rig.emulator.terminal.modes.applicationCursorKeysMode;
  assertEquals([keypad(stdscr, true), isOn(), endwin(), isOn(), refresh(), isOn()], [OK, true, OK, false, OK, true]);
});

Deno.test("notimeout waits for the rest of a key, whatever ESCDELAY is", async () => {
  using rig = new Rig();
  keypad(stdscr, true);
  notimeout(stdscr, true);
  set_escdelay(0);
  rig.type("\x1b");
  napms(20).then(() => rig.type("OA"));
  assertEquals(await getch(), KEY_UP);
});

Deno.test("without meta, getch gives seven bits", async () => {
  using rig = new Rig();
  meta(null, false);
  rig.type(Uint8Array.of(0xe1));
  assertEquals(await getch(), 0x61);
});

Deno.test("the flush and typeahead options accept what is true of the device", () => {
  using _rig = new Rig();
  assertEquals([intrflush(stdscr, false), qiflush(), noqiflush(), typeahead(-1), typeahead(0)], [OK, OK, OK, OK, ERR]);
});

Deno.test("under raw, Enter is a line feed until nonl", async () => {
  using rig = new Rig();
  raw();
  rig.type("\r\r");
  assertEquals([await getch(), nonl(), await getch()], [10, OK, 13]);
});

Deno.test("is_cbreak, is_raw, is_echo and is_nl tell the modes", () => {
  const flags = () => [is_cbreak(), is_raw(), is_echo(), is_nl()];
  assertEquals(flags(), [ERR, ERR, ERR, ERR]);
  using _rig = new Rig();
  const seen = [raw, nocrmode, noecho, crmode, nonl, endwin].map((change) => (change(), flags().join("")));
  assertEquals(seen, ["1111", "0011", "0001", "1001", "1000", "1000"]);
});
