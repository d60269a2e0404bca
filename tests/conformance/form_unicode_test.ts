import { assert, assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import * as f from "../../form/mod.ts";
import { Rig } from "../support/screen.ts";
import { fieldOf, posted, send, textOf } from "../ncurses/widgets/forms.ts";
import { Dice } from "../ncurses/widgets/recorder.ts";

const FAMILY = "👨‍👩‍👧";
const CLUSTERS = ["a", "b", "日", "本", "e\u0301", "👍🏽", FAMILY];

function rowsShown(count: number): string[] {
  return Array.from({ length: count }, (_, y) => c.mvinstr(y, 0)!.trimEnd());
}

Deno.test("code points typed one by one join into clusters, which move and go whole", () => {
  using _rig = new Rig();
  const field = fieldOf(1, 12);
  const form = posted(field);
  send(form, `e\u0301${FAMILY}🇫🇷❤\ufe0fx`);
  assertEquals([textOf(field), c.getcurx(c.stdscr)], [`e\u0301${FAMILY}🇫🇷❤\ufe0fx`, 8]);
  send(form, f.REQ_LEFT_CHAR, f.REQ_LEFT_CHAR, f.REQ_DEL_PREV, f.REQ_PREV_CHAR, f.REQ_DEL_CHAR);
  assertEquals([textOf(field), c.getcurx(c.stdscr)], ["e\u0301❤\ufe0fx", 1]);
});

Deno.test("an accent reaches the character in a field's last column, and needs one to sit on", () => {
  using _rig = new Rig();
  const field = fieldOf(1, 2);
  const form = posted(field);
  assertEquals([send(form, "\u0301"), send(form, "ae\u0301"), textOf(field)], [f.E_REQUEST_DENIED, f.E_OK, "ae\u0301"]);
});

Deno.test("a wide character that does not fit goes to the next row, or is refused", () => {
  using _rig = new Rig();
  assertEquals(send(posted(fieldOf(2, 5)), "日本語ですか"), f.E_REQUEST_DENIED);
  assertEquals(rowsShown(2), ["日本", "語で"]);
  send(posted(fieldOf(2, 6)), "a 日本語");
  assertEquals(rowsShown(2), ["a", "日本語"]);
  const field = fieldOf(2, 3);
  f.set_field_buffer(field, 0, "ab日本");
  assertEquals(f.field_buffer(field, 0), "ab 日 ");
});

Deno.test("overlaying half of a wide character blanks the other half", () => {
  using _rig = new Rig();
  const field = fieldOf(1, 8, f.O_BLANK);
  f.set_field_buffer(field, 0, "日本語");
  send(posted(field), f.REQ_OVL_MODE, "a中");
  assertEquals(textOf(field), "a中 語");
});

Deno.test("wide text scrolls to both ends, and is justified by columns", () => {
  using _rig = new Rig();
  const [growing, right] = [fieldOf(1, 4, f.O_STATIC), f.new_field(1, 6, 1, 0)];
  f.set_field_buffer(growing, 0, "一二三四五");
  f.set_field_buffer(right, 0, "日本");
  f.set_field_just(right, f.JUSTIFY_RIGHT);
  const form = posted(growing, right);
  assertEquals([rowsShown(2), f.data_ahead(form)], [["一二", "  日本"], true]);
  send(form, ...Array(6).fill(f.REQ_SCR_FCHAR));
  assertEquals([f.data_ahead(form), f.data_behind(form)], [false, true]);
  send(form, ...Array(12).fill(f.REQ_SCR_BCHAR));
  assertEquals([rowsShown(1), f.data_behind(form)], [["一二"], false]);
});

Deno.test("random editing never splits a cluster, spills out of the field, or loses text in insert mode", () => {
  using _rig = new Rig();
  const clustersOf = (text: string): string[] => c.textClusters(text).filter((cluster) => cluster !== " ");
  for (let seed = 1; seed <= 200; seed++) {
    const dice = new Dice(seed);
    const [height, width] = [dice.int(1, 3), dice.int(1, 7)];
    const field = fieldOf(height, width, f.O_BLANK | dice.pick([0, f.O_STATIC]) | dice.pick([0, f.O_WRAP]));
    const form = posted(field);
    let overlay = false;
    for (let step = 0; step < 80; step++) {
      const before = clustersOf(textOf(field));
      const input = dice.chance(55) ? dice.pick([...CLUSTERS, " "]) : dice.int(f.REQ_NEXT_CHAR, f.REQ_SCR_HBHALF);
      const result = f.form_driver(form, input);
      if (input === f.REQ_OVL_MODE || input === f.REQ_INS_MODE) overlay = input === f.REQ_OVL_MODE;

      const where = `seed ${seed}, step ${step}`;
      const [after, [rows, columns], [y, x]] = [
        clustersOf(textOf(field)),
        f.dynamic_field_info(field)!,
        c.getyx(c.stdscr),
      ];
      assert(after.every((cluster) => CLUSTERS.includes(cluster)), where);
      assertEquals(c.textWidth(f.field_buffer(field, 0)!), rows * columns, where);
      if (result !== f.E_OK) assertEquals(after, before, where);
      else if (typeof input === "string" && !overlay) {
        const at = after.findIndex((cluster, i) => cluster !== before[i]);
        assertEquals(after, input === " " ? before : before.toSpliced(at, 0, input), where);
      }
      const shown = rowsShown(4);
      assert(y < height && x < width && shown.every((row, i) => c.textWidth(row) <= (i < height ? width : 0)), where);
      assertEquals(
        c.textWidth(c.truncateText(shown[y]!.padEnd(99), x)),
        x,
        `the cursor is inside a character: ${where}`,
      );
    }
  }
});
