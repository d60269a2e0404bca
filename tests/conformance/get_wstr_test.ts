/** curs_get_wstr. */
import { assertEquals } from "@std/assert";
import { get_wstr, getn_wstr } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("erasing takes a whole cluster, also across the right edge", async () => {
  using rig = new Rig({ columns: 5 });
  rig.type("日本語\x7f\x7fe\u0301\x7f\x01\x7fé\r");
  assertEquals([await get_wstr(), rig.emulator.lines], ["日é", ["日é"]]);
});

Deno.test("the limit counts characters", async () => {
  using rig = new Rig();
  rig.type("😀日本\r");
  assertEquals(await getn_wstr(2), "😀日");
});
