/** key_defined. */
import { assertEquals } from "@std/assert";
import { key_defined, KEY_UP } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("a sequence gives its code, 0 if it has none, and -1 if it starts a key", () => {
  using _rig = new Rig();
  assertEquals(["\x1bOA", "xyz", "\x1bO"].map(key_defined), [KEY_UP, 0, -1]);
});
