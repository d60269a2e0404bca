/** The termattrs page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  A_DIM,
  baudrate,
  erasechar,
  erasewchar,
  ERR,
  has_ic,
  has_il,
  killchar,
  killwchar,
  longname,
  start_color,
  term_attrs,
  termattrs,
  termname,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("the terminal's abilities come from its entry", () => {
  using _rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(has_ic(), true);
  assertEquals(has_il(), true);
  assertEquals(termattrs(), 0x80ff0000 | 0);
  start_color();
  assertEquals(termattrs(), 0x80ffff00 | 0);
});

Deno.test("the terminal has names, and the usual editing characters", () => {
  using _rig = new Rig({ term: "vt100" });
  assertEquals([termname(), longname(), has_il(), term_attrs() & A_DIM], [
    "vt100",
    "DEC VT100 (w/advanced video)",
    false,
    0,
  ]);
  assertEquals([erasechar(), killchar(), erasewchar(), killwchar(), baudrate()], [127, 21, "\x7f", "\x15", ERR]);
});
