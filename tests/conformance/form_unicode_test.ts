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

/** One field of each width, each on its own line, and all with `O_AUTOSKIP`. */
function fieldsOf(...widths: number[]): f.Field[] {
  return widths.map((width, top) => f.new_field(1, width, top, 0)!);
}

Deno.test("with O_AUTOSKIP, a character that is too wide for what is left goes to the next field", () => {
  using _rig = new Rig();
  const cases = [
    [5, "日本語한", "日本", "語한"],
    [4, "日本語한", "日本", "語한"],
    [3, "abe\u0301\u0323x", "abe\u0301\u0323", "x"],
    [3, `a${FAMILY}x`, `a${FAMILY}`, "x"],
    [3, "ab❤\ufe0fx", "ab", "❤\ufe0fx"],
  ] as const;
  for (const [width, typed, ...expected] of cases) {
    for (const inputs of [[typed], [...new TextEncoder().encode(typed)]]) {
      const fields = fieldsOf(width, 9);
      assertEquals([send(posted(...fields), ...inputs), fields.map(textOf), rowsShown(2)], [
        f.E_OK,
        expected,
        expected,
      ]);
    }
  }
});

Deno.test("a wide character is refused where there is no other field, or this one may not be left", () => {
  using _rig = new Rig();
  const [only] = fieldsOf(5);
  assertEquals([send(posted(only!), "日本語"), textOf(only!)], [f.E_REQUEST_DENIED, "日本"]);
  const fields = fieldsOf(5, 5);
  f.set_field_type(fields[0]!, f.TYPE_REGEXP, /^x/);
  assertEquals([send(posted(...fields), "日本語"), fields.map(textOf)], [f.E_INVALID_FIELD, ["日本", ""]]);
});

Deno.test("an accent after a skip is checked and seen by the hooks, and comes too late after a request", () => {
  using _rig = new Rig();
  const fields = fieldsOf(2, 2);
  const form = posted(...fields);
  const saved = new Map<f.Field | null, string>();
  f.field_opts_off(fields[1]!, f.O_NULLOK | f.O_PASSOK);
  f.set_field_type(fields[0]!, f.TYPE_REGEXP, /^[^\u0323]*$/);
  f.set_field_term(form, () => saved.set(f.current_field(form), textOf(f.current_field(form))));
  assertEquals([send(form, "ae\u0301"), saved.get(fields[0]!), c.getyx(c.stdscr)], [f.E_OK, "ae\u0301", [1, 0]]);
  assertEquals([send(form, "\u0323"), f.field_index(f.current_field(form))], [f.E_INVALID_FIELD, 0]);
  assertEquals(send(form, f.REQ_CLR_FIELD, "ab", f.REQ_BEG_LINE, "\u0301"), f.E_REQUEST_DENIED);
});

Deno.test("random text typed through fields with O_AUTOSKIP is all there, in order", () => {
  using _rig = new Rig({ lines: 40 });
  for (let seed = 1; seed <= 200; seed++) {
    const dice = new Dice(seed);
    const fields = Array.from({ length: 13 }, (_, i) => f.new_field(dice.int(1, 3), dice.int(2, 7), 3 * i, 0));
    const form = posted(...fields);
    if (dice.chance(30)) send(form, f.REQ_OVL_MODE);
    const typed = dice.text([...CLUSTERS, " ", "❤\ufe0f", "🇫🇷", "1\ufe0f\u20e3", "\u1112\u1161\u11ab"], 12, 12);
    for (const part of typed) assertEquals(f.form_driver(form, part), f.E_OK, `seed ${seed}`);
    const clustersOf = (text: string) => c.textClusters(text).filter((cluster) => cluster !== " ");
    assertEquals(fields.flatMap((field) => clustersOf(textOf(field))), clustersOf(typed), `seed ${seed}`);
  }
});
