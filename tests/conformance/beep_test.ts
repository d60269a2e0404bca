/** curs_beep. */
import { assertEquals } from "@std/assert";
import { beep, flash } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("beep rings and flash flashes, or rings where the terminal cannot", () => {
  using rig = new Rig();
  assertEquals([rig.during(beep), rig.during(flash)], ["\x07", "\x1b[?5h\x1b[?5l"]);
  using plain = new Rig({ term: "vt100" });
  assertEquals(plain.during(flash), "\x07");
});
