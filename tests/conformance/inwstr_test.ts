/** curs_inwstr. */
import { assertEquals } from "@std/assert";
import { addstr, innwstr, mvinwstr } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("wide text reads whole", () => {
  using _rig = new Rig({ columns: 6 });
  addstr("日本x");
  assertEquals([mvinwstr(0, 0), innwstr(2)], ["日本x ", "日本"]);
});
