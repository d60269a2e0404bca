/** keybound. */
import { assertEquals } from "@std/assert";
import { KEY_UP, keybound } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("the sequences of a key are listed, the terminal's own first", () => {
  using _rig = new Rig({ term: "linux" });
  assertEquals([keybound(KEY_UP, 0), keybound(KEY_UP, 9), keybound(999, 0)], ["\x1b[A", null, null]);
});
