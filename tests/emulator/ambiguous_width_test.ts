/** Characters such as ○ and →, on a screen whose terminal gives them two columns. */
import { assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import {
  field_buffer,
  field_status,
  form_driver_w,
  new_field,
  new_form,
  post_form,
  REQ_VALIDATION,
  set_field_buffer,
  set_field_status,
} from "../../form/mod.ts";
import { new_item, new_menu, post_menu, set_menu_mark } from "../../menu/mod.ts";
import { TestTerminal } from "../../testing/mod.ts";

const WIDE = { ambiguousWide: true };
const wideTerminal = (lines = 3, columns = 8) => new TestTerminal({ lines, columns, features: WIDE });
const cchar = (text) => ({ text, attrs: 0, pair: 0 });

/** A line's cells, with an underscore for the second half of a wide character. */
function cells(terminal, y, columns = 8) {
  c.refresh();
  return Array.from({ length: columns }, (_, x) => terminal.cell(y, x).text || "_").join("").trimEnd();
}

Deno.test("the helpers give ambiguous characters two columns when asked", () => {
  assertEquals([c.textWidth("○→é─a日"), c.textWidth("○→é─a日", WIDE), c.textWidth("α\u0301", WIDE)], [7, 11, 2]);
  assertEquals(c.truncateText("○○○○", 7, "…", WIDE), "○○…");
  assertEquals(c.wrapText("αβγ δ", 6, WIDE), ["αβγ", "δ"]);
  assertEquals(c.sliceText("○→", 1, 4, WIDE), " →");
  assertEquals(c.textWidth("○\t", { ...WIDE, tabSize: 2, ansi: true }), 4);
  assertEquals(c.stripAnsi("○b\rxy", WIDE), "xyb");
});

Deno.test("every way of drawing text gives them two cells", () => {
  const ways = [
    () => c.addstr("é→a"),
    () => c.addansi("\x1b[1mé→a"),
    () => c.addtext("é→a"),
    () => c.addtext("é→a", { ansi: true }),
    () => c.insstr("é→a"),
    () => [..."é→a"].forEach((text) => c.addch(text)),
    () => [..."é→a"].forEach((text) => c.add_wch(cchar(text))),
    () => c.add_wchstr([..."é→a"].map(cchar)),
  ];
  for (const draw of ways) {
    using terminal = wideTerminal();
    draw();
    assertEquals(cells(terminal, 0), "é_→_a", String(draw));
  }
});

Deno.test("addtext leaves two cells for its ellipsis", () => {
  using terminal = wideTerminal();
  c.addtext("abcdefgh", { width: 5, ellipsis: true });
  assertEquals(cells(terminal, 0), "abc…_");
});

Deno.test("lines and borders keep one cell for each piece", () => {
  using terminal = wideTerminal(4);
  c.box_set(c.stdscr, null, null);
  c.mvaddstr(1, 1, "○→");
  c.mvadd_wch(2, 0, c.WACS_LTEE);
  c.add_wchstr([c.WACS_HLINE, c.WACS_HLINE]);
  c.mvhline(2, 3, "═", 4);
  assertEquals([0, 1, 2, 3].map((y) => cells(terminal, y)), ["┌──────┐", "│○_→_  │", "├──════│", "└──────┘"]);
});

Deno.test("menus, forms and soft labels lay them out in two cells", () => {
  const items = [new_item("○○", "x"), new_item("a", "y")];
  c.slk_init(0);
  using terminal = wideTerminal(5, 80);
  post_menu(new_menu(items));
  assertEquals([cells(terminal, 0), cells(terminal, 1)], ["-○_○_ x", " a    y"]);

  const field = new_field(1, 8, 2, 0, 0, 0);
  const form = new_form([field]);
  post_form(form);
  for (const text of "○a") form_driver_w(form, c.OK, text);
  form_driver_w(form, c.KEY_CODE_YES, REQ_VALIDATION);
  assertEquals([cells(terminal, 2), field_buffer(field, 0).trimEnd()], ["○_a", "○a"]);

  c.slk_set(1, "○○○○○", 0);
  c.slk_refresh();
  assertEquals(cells(terminal, 4, 10), "○_○_○_○_");
});

Deno.test("a form and a menu that were filled before the screen started lay them out in two cells too", () => {
  const [short, long] = [new_field(1, 8, 1, 0, 0, 0), new_field(3, 4, 2, 0, 0, 0)];
  set_field_buffer(short, 0, "○a→");
  set_field_buffer(long, 0, "○○ab\nc");
  set_field_status(short, false);
  const [form, menu] = [new_form([short, long]), new_menu([new_item("○", "x")])];
  set_menu_mark(menu, "→");
  using terminal = wideTerminal(5, 20);
  post_form(form);
  post_menu(menu);
  assertEquals([0, 1, 2, 3].map((y) => cells(terminal, y)), ["→_○_ x", "○_a→_", "○_○_", "abc"]);
  assertEquals(field_status(short), false);
});
