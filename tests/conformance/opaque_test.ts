/** The opaque page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  derwin,
  is_idcok,
  is_keypad,
  is_nodelay,
  is_notimeout,
  is_pad,
  is_subwin,
  is_syncok,
  keypad,
  newwin,
  nodelay,
  notimeout,
  OK,
  syncok,
  wgetdelay,
  wtimeout,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("options read back as they were set", () => {
  using _rig = new Rig({ lines: 4, columns: 12 });
  const win = newwin(2, 4, 0, 0);
  assertEquals(is_idcok(win), true);
  assertEquals(is_keypad(win), false);
  assertEquals(keypad(win, true), OK);
  assertEquals(is_keypad(win), true);
  assertEquals(nodelay(win, true), OK);
  assertEquals(is_nodelay(win), true);
  wtimeout(win, 40);
  assertEquals(wgetdelay(win), 40);
  assertEquals(is_nodelay(win), false);
  assertEquals(notimeout(win, true), OK);
  assertEquals(is_notimeout(win), true);
  assertEquals(syncok(win, true), OK);
  assertEquals(is_syncok(win), true);
  assertEquals(is_pad(win), false);
  assertEquals(is_subwin(win), false);
  const sub = derwin(win, 1, 1, 0, 0);
  assertEquals(is_subwin(sub), true);
  assertEquals(is_keypad(null), false);
});
