/** Measuring, wrapping and drawing text in a box. */
import { assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import { TestTerminal } from "../../testing/mod.ts";
import { safeLines } from "../../text/safe_lines.ts";

const ANSI = { ansi: true };
const red = (text) => `\x1b[31m${text}\x1b[0m`;
const link = (url) => `\x1b]8;;${url}\x1b\\`;

/** What a screen full of dots shows after `draw`. */
function drawn(draw, lines = 3, columns = 12) {
  using terminal = new TestTerminal({ lines, columns });
  for (let y = 0; y < lines; y++) c.mvhline(y, 0, ".", columns);
  c.scrollok(c.stdscr, true);
  c.move(0, 0);
  assertEquals(draw(), c.OK);
  c.refresh();
  return terminal.text().split("\n");
}

Deno.test("with ansi, sequences take no room and are never cut", () => {
  assertEquals([c.textWidth(red("red"), ANSI), c.textWidth(red("red"))], [3, 14]);
  assertEquals(c.truncateText(red("red alert"), 4, "…", ANSI), red("red…"));
  assertEquals(c.truncateText(red("red alert"), 3, ANSI), red("red"));
  assertEquals(c.truncateText(red("red"), 3, "…", ANSI), red("red"));
  assertEquals(c.truncateText("plain text", 3, red("…"), ANSI), `pl${red("…")}`);
  assertEquals(c.truncateText(`${link("a:b")}one two${link("")}`, 3, "", ANSI), `${link("a:b")}one${link("")}`);
});

Deno.test("wrapText breaks between words, and inside one only if it is too long", () => {
  assertEquals(c.wrapText("one two three", 7), ["one two", "three"]);
  assertEquals(c.wrapText("a abcdefghij b", 4), ["a", "abcd", "efgh", "ij b"]);
  assertEquals(c.wrapText("a\u00a0b c\u00a0d", 5), ["a\u00a0b", "c\u00a0d"]);
  assertEquals(c.wrapText("ab\u200bcde", 4), ["ab\u200b", "cde"]);
  assertEquals(c.wrapText("안녕 하세요", 8), ["안녕", "하세요"]);
});

Deno.test("wrapText fills lines in scripts without spaces, and keeps punctuation with its text", () => {
  assertEquals(c.wrapText("a 日本語です", 6), ["a 日本", "語です"]);
  assertEquals(c.wrapText("日本語。です「あ」", 6), ["日本", "語。で", "す", "「あ」"]);
  assertEquals(c.wrapText("a ภาษาไทย", 7), ["a ภาษาไ", "ทย"]);
});

Deno.test("wrapText keeps line ends, empty lines and indentation, and expands tabs", () => {
  assertEquals(c.wrapText("a\r\n\n  b c\rd\n", 4), ["a", "", "  b", "c", "d", ""]);
  assertEquals(c.wrapText("a\tb\tc", 10), ["a       b", "c"]);
  assertEquals([c.wrapText("   word", 5), c.wrapText("  abcdefg", 5)], [["word"], ["  abc", "defg"]]);
  assertEquals([c.wrapText("", 5), c.wrapText("        ", 5), c.wrapText("ab     ", 4)], [[""], [""], ["ab"]]);
});

Deno.test("wrapText loses nothing at any width, and gives no lines for bad arguments", () => {
  assertEquals([c.wrapText("日a", 1), c.wrapText("ab", 0), c.wrapText("a b", Infinity)], [["日", "a"], ["a", "b"], [
    "a b",
  ]]);
  assertEquals([c.wrapText("a", NaN), c.wrapText("a"), c.wrapText(null, 3)], [[], [], []]);
});

Deno.test("with ansi, each wrapped line opens and closes its own styles", () => {
  assertEquals(c.wrapText(`${red("one two")} x\x1b[2J`, 5, ANSI), [red("one"), `${red("two")} x`]);
});

Deno.test("safeLines keeps only styles, and links if asked", () => {
  const text = `\x1b[31ma\x07\r\n\x1b[2J\x1b]0;title\x07${link("a:b c")}b\x1b[m\tc\x85\b`;
  assertEquals(safeLines(text), [red("a^G"), `${red("b")}       c~E^H`]);
  assertEquals(safeLines(text, { styles: false }), ["a^G", "b       c~E^H"]);
  assertEquals(safeLines(text, { links: true })[1], `\x1b[31m${link("a:b%20c")}b\x1b[0m       c~E^H${link("")}`);
});

Deno.test("addtext aligns text in its box, and paints the rest of it", () => {
  const shown = drawn(() =>
    c.mvaddtext(0, 1, "ab", { width: 6 }) | c.mvaddtext(1, 1, "日", { width: 6.9, align: "center" }) |
    c.mvaddtext(2, 1, "ab", { width: 6, align: "right" })
  );
  assertEquals(shown, [".ab    .....", ".  日  .....", ".    ab....."]);
});

Deno.test("addtext without a width draws only the text, and never scrolls", () => {
  const shown = drawn(() =>
    c.mvaddtext(0, 1, "ab") | c.addtext("c\x1b") | c.mvaddtext(1, 0, "end", { align: "right" }) |
    c.mvaddtext(2, 8, "too long\nmore")
  );
  assertEquals(shown, [".abc^[......", ".........end", "........too"]);
});

Deno.test("addtext ends with the ellipsis only if text is left out", () => {
  const box = { width: 7, ellipsis: true };
  assertEquals(drawn(() => c.addtext("one two three four", { ...box, height: 2 })).slice(0, 2), [
    "one two.....",
    "three… .....",
  ]);
  const lines = ["1234567\n", "one\ntwo", "日本語です"].map((text) => drawn(() => c.addtext(text, box))[0]);
  assertEquals(lines, ["1234567.....", "one…   .....", "日本語…....."]);
  assertEquals(drawn(() => c.addtext("abcd", { width: 2, ellipsis: "---" }))[0], "ab..........");
});

Deno.test("addtext styles its box, with sequences on top, and leaves the window's style alone", () => {
  using terminal = new TestTerminal();
  c.start_color();
  c.init_pair(300, c.COLOR_GREEN, c.COLOR_BLUE);
  c.attrset(c.A_ITALIC);
  c.addtext(`a${red("b")}`, { width: 3, attrs: c.A_BOLD, pair: 300, ansi: true });
  c.addstr("c");
  c.refresh();
  const looks = [0, 1, 2, 3].map((x) => terminal.cell(0, x)).map(({ attrs, pair }) => [attrs, pair]);
  assertEquals(looks, [...Array(3).fill([c.A_BOLD | c.A_ITALIC, 300]), [c.A_ITALIC, 0]]);
  assertEquals([0, 1].map((x) => terminal.cell(0, x).foreground), [c.COLOR_GREEN, c.COLOR_RED]);
});

Deno.test("addtext refuses options that make no sense, and draws nothing", () => {
  using terminal = new TestTerminal();
  const bad = [null, 3, { width: -1 }, { height: NaN }, { align: "top" }, { ellipsis: 1 }, { pair: -1 }, {
    attrs: NaN,
  }];
  for (const options of bad) assertEquals(c.addtext("a", options), c.ERR, JSON.stringify(options));
  assertEquals([c.addtext(42), c.waddtext(null, "a"), c.addtext("a", { width: 0 })], [c.ERR, c.ERR, c.OK]);
  c.refresh();
  assertEquals(terminal.text(), "");
});

Deno.test("links that nothing is drawn with are forgotten", () => {
  using _terminal = new TestTerminal();
  const styles = new Set();
  for (let i = 0; i < 20_000; i++) {
    c.textstyle({ link: `https://example.com/${i}` });
    styles.add(c.stdscr.style);
  }
  assertEquals(styles.size < 5000, true);
});
