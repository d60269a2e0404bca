/** The panel page. */
import { assert, assertEquals } from "@std/assert";
import { addstr, doupdate, ERR, getmaxx, mvaddstr, newpad, newwin, OK, waddstr } from "../../mod.ts";
import {
  bottom_panel,
  ceiling_panel,
  del_panel,
  ground_panel,
  hide_panel,
  move_panel,
  new_panel,
  type Panel,
  panel_above,
  panel_below,
  panel_hidden,
  panel_userptr,
  panel_window,
  replace_panel,
  set_panel_userptr,
  top_panel,
  update_panels,
} from "../../panel/mod.ts";
import { Rig } from "../support/screen.ts";

function card(text: string, x: number): Panel {
  const win = newwin(1, 5, 0, x);
  waddstr(win, text);
  return new_panel(win)!;
}

Deno.test("panels stack, hide, move and change windows", () => {
  using rig = new Rig();
  addstr("..........");
  const [a, b] = [card("aaaaa", 0), card("bbbbb", 3)];
  const after = (result: number) => (assertEquals(result, OK), update_panels(), doupdate(), rig.emulator.text);
  assertEquals(after(OK), "aaabbbbb..");
  assertEquals(after(top_panel(a)), "aaaaabbb..");
  assertEquals(after(hide_panel(a)), "...bbbbb..");
  assertEquals(after(move_panel(b, 0, 4)), "....bbbbb.");
  assertEquals(after(bottom_panel(a)), "aaaabbbbb.");
  assertEquals(after(replace_panel(b, newwin(1, 1, 0, 1))), "a aaa.....");
  assertEquals(after(del_panel(a)), ". ........");
  assertEquals([move_panel(b, 9, 0), top_panel(a), new_panel(newpad(1, 1))], [ERR, ERR, null]);
});

Deno.test("the stack can be walked, and each screen has its own", () => {
  using rig = new Rig();
  const [a, b, hidden] = [card("a", 0), card("b", 0), card("c", 0)];
  hide_panel(hidden);
  assert(panel_above(null) === a && panel_above(a) === b && panel_below(null) === b && panel_below(a) === null);
  assertEquals([panel_hidden(a), panel_hidden(hidden), panel_hidden(null), panel_above(hidden)], [
    false,
    true,
    ERR,
    null,
  ]);
  assertEquals([panel_userptr(a), set_panel_userptr(a, "data"), panel_userptr(a), getmaxx(panel_window(a))], [
    null,
    OK,
    "data",
    5,
  ]);
  using _other = new Rig();
  assert(ground_panel(null) === null && ground_panel(rig.screen) === a && ceiling_panel(rig.screen) === b);
});

Deno.test("covering half of a wide character blanks the other half, and hiding the panel brings it back", () => {
  using rig = new Rig();
  addstr("日本語日本語");
  const [left, right] = [card("aaaaa", 1), card("bbbbb", 6)];
  const shown = () => (update_panels(), doupdate(), rig.emulator.text);
  assertEquals(shown(), " aaaaabbbbb");
  hide_panel(right);
  assertEquals(shown(), " aaaaa日本語");
  mvaddstr(0, 0, "語");
  assertEquals(shown(), " aaaaa日本語");
  hide_panel(left);
  assertEquals(shown(), "語本語日本語");
});

Deno.test("update_panels does nothing until the screen has had a panel", () => {
  using _other = new Rig();
  card("a", 0);
  using rig = new Rig();
  const shown = () => (addstr("x"), update_panels(), doupdate(), rig.emulator.text);
  assertEquals(shown(), "");
  del_panel(card("a", 0));
  assertEquals(shown(), "xx");
});
