/** What the comparison with libformw cannot judge: deliberate differences, additions and bad input. */
import { assert, assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import * as f from "../../form/mod.ts";
import { Rig } from "../support/screen.ts";
import { fieldOf, posted, send, textOf } from "../ncurses/widgets/forms.ts";

Deno.test("the buffer has what is typed at once, pad characters included", () => {
  using rig = new Rig();
  const field = fieldOf(1, 6);
  f.set_field_pad(field, "_");
  send(posted(field), "a_b");
  c.refresh();
  assertEquals([f.field_buffer(field, 0), f.field_status(field), rig.emulator.text], ["a_b   ", false, "a_b___"]);
});

Deno.test("hidden text never reaches the terminal, and its cursor stays in the field", () => {
  using rig = new Rig();
  const field = fieldOf(1, 4, f.O_PUBLIC | f.O_STATIC);
  send(posted(field), "ZZZZZZZZZ");
  assert(!rig.during(c.refresh).includes("Z"));
  assertEquals([textOf(field), rig.emulator.cursor], ["ZZZZZZZZZ", [0, 3]]);
});

Deno.test("deleting a word keeps the rest of the row", () => {
  using _rig = new Rig();
  const field = fieldOf(1, 16);
  send(posted(field), "one two  three", f.REQ_PREV_WORD, f.REQ_RIGHT_CHAR, f.REQ_DEL_WORD);
  assertEquals([textOf(field), c.getcurx(c.stdscr)], ["one three", 4]);
});

Deno.test("wrapping loses no text, whether it grows the field, pushes a whole row or fails", () => {
  using _rig = new Rig();
  const growing = fieldOf(2, 5, f.O_STATIC | f.O_BLANK);
  f.set_field_buffer(growing, 0, "a bc\nvwxyz");
  send(posted(growing), "1");
  assertEquals(textOf(growing), "1a   bc   vwxyz");
  const full = fieldOf(2, 5, f.O_BLANK);
  f.set_field_buffer(full, 0, "a bcd\nvwxyz");
  assertEquals([send(posted(full), f.REQ_OVL_MODE, "1"), textOf(full)], [f.E_REQUEST_DENIED, "a bcdvwxyz"]);
});

Deno.test("no request changes a read-only field", () => {
  using _rig = new Rig();
  const field = fieldOf(3, 4, f.O_EDIT);
  f.set_field_buffer(field, 0, "abc");
  const form = posted(field);
  for (let request = f.REQ_NEW_LINE; request <= f.REQ_CLR_FIELD; request++) {
    assertEquals([send(form, f.REQ_BEG_FIELD, f.REQ_RIGHT_CHAR, request), textOf(field)], [f.E_REQUEST_DENIED, "abc"]);
  }
});

Deno.test("links share growth and text across forms, and duplicates share nothing", () => {
  using rig = new Rig();
  const field = f.new_field(1, 3, 0, 0, 0, 1);
  f.field_opts_off(field, f.O_STATIC);
  f.set_field_buffer(field, 1, "x");
  const [link, copy] = [f.link_field(field, 0, 0), f.dup_field(field, 2, 0)];
  const [form, other, win] = [posted(link), f.new_form([field]), c.derwin(c.stdscr, 1, 5, 3, 0)];
  f.set_form_sub(other, win);
  f.post_form(other);
  send(form, "abcde", f.REQ_VALIDATION);
  c.refresh();
  assertEquals(rig.emulator.lines, ["de", "", "", "abc"]);
  assertEquals([f.field_buffer(field, 0), f.field_buffer(field, 1), f.field_status(field)], ["abcde ", "x     ", true]);
  assertEquals([f.field_buffer(copy, 0), f.field_buffer(copy, 1)], ["   ", "x  "]);
});

Deno.test("O_INPUT_LIMIT lets set_max_field cut a field down, in the direction in which it grows", () => {
  using _rig = new Rig();
  for (const [rows, limit, size, text] of [[1, 2, [1, 2, 2], "ab"], [3, 1, [1, 4, 1], "abcd"]] as const) {
    const field = fieldOf(rows, 4, f.O_STATIC);
    const form = posted(f.new_field(1, 1, 4, 0), field);
    f.set_field_buffer(field, 0, "abcdefg");
    assertEquals(f.set_max_field(field, limit), f.E_BAD_ARGUMENT);
    f.field_opts_on(field, f.O_INPUT_LIMIT);
    assertEquals([f.set_max_field(field, limit), f.dynamic_field_info(field)], [f.E_OK, [...size]]);
    assertEquals([send(form, f.REQ_NEXT_FIELD, f.REQ_END_FIELD, "z"), textOf(field)], [f.E_REQUEST_DENIED, text]);
  }
});

Deno.test("O_EDGE_INSERT_STAY keeps each character typed in view", () => {
  using rig = new Rig();
  const field = fieldOf(1, 1, f.O_STATIC);
  f.field_opts_on(field, f.O_EDGE_INSERT_STAY);
  const form = posted(field);
  for (const letter of "abc") {
    send(form, letter);
    c.refresh();
    assertEquals(rig.emulator.text, letter);
  }
});

Deno.test("changes to the current field show when the outer window is refreshed", () => {
  using rig = new Rig();
  const [field, win] = [fieldOf(1, 3), c.newwin(3, 8, 1, 1)];
  const form = f.new_form([field]);
  f.set_form_win(form, win);
  f.set_form_sub(form, c.derwin(win, 1, 3, 1, 1));
  f.post_form(form);
  c.wrefresh(win);
  f.set_field_pad(field, ".");
  c.wrefresh(win);
  assertEquals([rig.emulator.line(2), f.field_opts_off(field, f.O_EDIT)], ["  ...", f.E_CURRENT]);
  f.unpost_form(form);
  c.wrefresh(win);
  assertEquals(rig.emulator.text, "");
});

Deno.test("a click on a field checks the one it leaves, and calls the hooks", () => {
  using _rig = new Rig();
  const [first, second] = [fieldOf(1, 4), f.new_field(2, 4, 2, 3)];
  f.set_field_type(first, f.TYPE_INTEGER, 0, 1, 5);
  const form = posted(first, second);
  const entered: number[] = [];
  f.set_field_init(form, () => entered.push(f.field_index(f.current_field(form))));
  const click = (y: number, x: number, bstate = c.BUTTON1_CLICKED): number => {
    c.ungetmouse({ id: 0, y, x, z: 0, bstate });
    return f.form_driver(form, c.KEY_MOUSE);
  };
  send(form, "9");
  assertEquals([click(3, 6), click(3, 7)], [f.E_INVALID_FIELD, f.E_REQUEST_DENIED]);
  send(form, f.REQ_CLR_FIELD);
  assertEquals([click(3, 6), click(0, 0, c.BUTTON1_DOUBLE_CLICKED), entered], [f.E_OK, f.E_UNKNOWN_COMMAND, [1, 0]]);
});

Deno.test("a form with no focus takes no input, and an unchecked edit is checked later", () => {
  using _rig = new Rig();
  const [first, second] = [fieldOf(1, 4), f.new_field(1, 4, 1, 0)];
  f.set_field_type(first, f.TYPE_ALPHA, 3);
  const form = posted(first, second);
  send(form, "a");
  assertEquals([f.unfocus_current_field(form), f.current_field(form), send(form, "b")], [
    f.E_OK,
    null,
    f.E_NOT_CONNECTED,
  ]);
  assertEquals([f.set_current_field(form, first), send(form, f.REQ_NEXT_FIELD)], [f.E_OK, f.E_INVALID_FIELD]);
});

Deno.test("on a page of labels, every request to change field stays put", () => {
  using _rig = new Rig();
  const labels = [f.new_field(1, 4, 0, 0), f.new_field(1, 4, 1, 0)];
  for (const label of labels) f.field_opts_off(label, f.O_ACTIVE);
  const form = posted(...labels);
  for (let request = f.REQ_NEXT_PAGE; request <= f.REQ_DOWN_FIELD; request++) {
    assertEquals([send(form, request), f.field_index(f.current_field(form))], [f.E_OK, 0]);
  }
  assertEquals(send(form, "a"), f.E_REQUEST_DENIED);
});

Deno.test("the usual keys edit within a field, and leave it at its edges", async () => {
  using rig = new Rig();
  c.cbreak();
  c.noecho();
  c.keypad(c.stdscr, true);
  const [line, area] = [fieldOf(1, 8, f.O_BLANK), f.new_field(3, 8, 1, 0)];
  const form = posted(line, area);
  const [up, down, left, home, insert, del] = ["\x1bOA", "\x1bOB", "\x1bOD", "\x1bOH", "\x1b[2~", "\x1b[3~"];
  rig.type(`xaébc\x7f${home}${del}${insert}A\r${insert}one\rtwo${up}${left}!${down}${down}>`, null);
  for (let key; (key = await c.getch()) !== c.ERR;) f.form_driver(form, f.form_request_by_key(form, key));
  assertEquals([textOf(line), textOf(area)], [">Aéb", "on!e    two"]);
});

Deno.test("form_driver_w takes C's arguments, or just what get_wch gives", () => {
  using _rig = new Rig();
  const field = fieldOf(1, 8);
  const form = posted(field);
  f.form_driver_w(form, c.OK, f.REQ_DEL_PREV);
  f.form_driver_w(form, "ж");
  f.form_driver_w(form, c.OK, "x");
  f.form_driver_w(form, c.KEY_CODE_YES, f.REQ_DEL_PREV);
  assertEquals(textOf(field), `${String.fromCharCode(f.REQ_DEL_PREV)}ж`);
  assertEquals([f.form_driver_w(form, c.ERR, 65), f.form_driver_w(form, c.OK, 0x110000)], [
    f.E_BAD_ARGUMENT,
    f.E_BAD_ARGUMENT,
  ]);
});

Deno.test("control characters get into no field", () => {
  using _rig = new Rig();
  const field = fieldOf(2, 4);
  f.set_field_buffer(field, 0, "a\nb");
  const form = posted(field);
  for (const control of ["\x1b", "\x9b", "\t", "\0"]) {
    assertEquals([send(form, control), f.set_field_buffer(field, 0, `x${control}`)], [
      f.E_UNKNOWN_COMMAND,
      f.E_BAD_ARGUMENT,
    ]);
  }
  assertEquals([f.form_driver(form, "xy"), f.field_buffer(field, 0)], [f.E_BAD_ARGUMENT, "a   b   "]);
});

Deno.test("bad sizes and places make no field, and fractions are dropped", () => {
  const field = f.new_field(1.9, 7 / 2, 2.5, 0, 0.5, 1.5);
  assertEquals(f.field_info(field), [1, 3, 2, 0, 0, 1]);
  for (const bad of [NaN, -1, Infinity, 2 ** 31]) {
    const made = [f.new_field(bad, 1, 0, 0), f.new_field(1, 1, 0, 0, bad), f.new_field(1, 1, 0, 0, 0, bad)];
    assertEquals([...made, f.dup_field(field, bad, 0), f.field_buffer(field, bad)], [null, null, null, null, null]);
    const results = [f.move_field(field, 0, bad), f.set_max_field(field, bad), f.set_field_just(field, bad)];
    assert(results.every((result) => result === f.E_BAD_ARGUMENT), `${bad}: ${results}`);
  }
  assertEquals([f.new_field(0, 1, 0, 0), f.new_field(32767, 32767, 0, 0)], [null, null]);
});

Deno.test("a field belongs to one form, and is moved or freed only after leaving it", () => {
  using _rig = new Rig();
  const [field, other] = [f.new_field(1, 4, 6, 0), fieldOf(1, 1)];
  const form = f.new_form([field, null]);
  assertEquals([f.set_form_fields(f.new_form([]), [other, field]), f.field_index(other)], [f.E_CONNECTED, c.ERR]);
  assertEquals([f.post_form(form), f.move_field(field, 0, 0), f.free_field(field)], [
    f.E_NO_ROOM,
    f.E_CONNECTED,
    f.E_CONNECTED,
  ]);
  assertEquals([f.free_form(form), f.move_field(field, 0, 0), f.free_field(field)], [f.E_OK, f.E_OK, f.E_OK]);
  assertEquals([f.field_buffer(field, 0), f.form_fields(form), f.new_form([field])], [null, null, null]);
});

Deno.test("a null field stands for the defaults of new ones", () => {
  f.set_field_back(null, c.A_UNDERLINE);
  f.set_field_userptr(null, "mine");
  const field = fieldOf(1, 1);
  f.set_field_back(null, c.A_NORMAL);
  f.set_field_userptr(null, null);
  assertEquals([f.field_back(field), f.field_userptr(field), f.field_back(fieldOf(1, 1))], [c.A_UNDERLINE, "mine", 0]);
});

Deno.test("form requests have names, both ways", () => {
  assertEquals([f.form_request_name(f.REQ_PREV_CHOICE), f.form_request_name(NaN)], ["PREV_CHOICE", null]);
  assertEquals(["next_page", "nothing"].map(f.form_request_by_name), [f.REQ_NEXT_PAGE, f.E_NO_MATCH]);
});
