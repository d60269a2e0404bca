/** Measuring, wrapping and drawing text in a box. */
import { assertEquals, assertThrows } from "@std/assert";
import * as c from "../../mod.ts";
import { TestTerminal } from "../../testing/mod.ts";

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
  assertEquals(c.wrapText("a ภาษาไทย", 7), ["a ภาษา", "ไทย"]);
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

Deno.test("wrapText indents all lines but the first, within the width", () => {
  assertEquals(c.wrapText("- one two three\n\nx", 9, { indent: 2 }), ["- one two", "  three", "", "  x"]);
  assertEquals(c.wrapText(red("one two"), 5, { indent: 2, ansi: true }), [red("one"), `  ${red("two")}`]);
  assertEquals(c.wrapText("abc d日", 3, { indent: 9 }), ["abc", "  d", " 日"]);
});

Deno.test("with ansi, the helpers work on what a terminal would show", () => {
  assertEquals(c.wrapText("1/2\r2/2\r\nnext", 9, ANSI), ["2/2", "next"]);
  assertEquals(c.wrapText("H\bH _\bx", 9, ANSI), ["\x1b[1mH\x1b[0m \x1b[4mx\x1b[0m"]);
  assertEquals([c.textWidth("fetching\r\x1b[Kok", ANSI), c.textWidth("a\r\nlonger\nb", ANSI)], [2, 6]);
  assertEquals(c.truncateText("fetching\r\x1b[Kok", 4, "…", ANSI), "ok");
  assertEquals(c.truncateText("first line\nab\nthird line", 4, "…", ANSI), "fir…\nab\nthi…");
  assertEquals(c.stripAnsi(`${red("a")}\tb\x07\r\nH\bH${link("a:b")}i\x1b]0;title\x07\n`), "a       b\nHi\n");
});

Deno.test("a tab reaches the next stop in every helper, and in addtext", () => {
  for (const options of [{ tabSize: 4 }, { tabSize: 4, ansi: true }]) {
    assertEquals(c.textWidth("\ta\tb", options), 9);
    assertEquals(c.wrapText("\ta\tb", 20, options), ["    a   b"]);
    assertEquals(c.sliceText("\ta\tb", 2, 7, options), "  a  ");
    assertEquals(c.textWidth(c.truncateText("a\tb\tc\td", 10, "…", options), options), 10);
    assertEquals(drawn(() => c.mvaddtext(0, 1, "\ta\tb", options))[0], ".    a   b..");
  }
  assertEquals(c.wrapText("abcde f\tg", 5), ["abcde", "f g"]);
  assertEquals([c.textWidth("\t"), c.truncateText("a\tb\tc\td", 10, "…")], [8, "a\tb…"]);
  assertEquals(drawn(() => c.set_tabsize(4) | c.addtext("\ta"))[0], "    a.......");
});

Deno.test("a C1 control is one blank column, measured or drawn", () => {
  assertEquals(c.textWidth("a\x9bb"), 3);
  for (const draw of [c.addstr, c.addtext]) assertEquals(drawn(() => draw("a\x9bb"))[0], "a b.........");
});

Deno.test("truncateText cuts at the start, in the middle or at the end", () => {
  const cuts = (text, columns, ellipsis, options) =>
    ["start", "middle", "end"].map((cut) => c.truncateText(text, columns, ellipsis, { cut, ...options }));
  assertEquals(cuts("abcdefghij", 6, "…"), ["…fghij", "abc…ij", "abcde…"]);
  assertEquals(cuts("日本語です", 6, "…"), ["…です", "日…す", "日本…"]);
  assertEquals(cuts("abcdef", 6, "…"), ["abcdef", "abcdef", "abcdef"]);
  assertEquals(cuts("abcdef", 2, "..."), ["ef", "af", "ab"]);
  assertEquals(cuts("abcdef", 1, "…"), ["…", "…", "…"]);
  assertEquals(cuts("abcdef\tx", 5, "…").slice(0, 2), ["…f  x", "ab…x"]);
  assertEquals(cuts(`abc${red("def")}`, 3, "…", ANSI), [red("…ef"), `a…${red("f")}`, "ab…"]);
});

Deno.test("sliceText gives columns, with a blank for half of a wide character", () => {
  const slices = [[0, 4], [1, 5], [1, 2], [0, 1], [4], [5, 99], [9, 12], [3, 3], [4, 2], [-2, 2.9]];
  assertEquals(slices.map((range) => c.sliceText("日本語", ...range)), [
    ...["日本", " 本 ", " ", " ", "語", " ", "", "", "", "日"],
  ]);
  assertEquals(c.sliceText(`a${red("日本")}b\nxyz`, 2, 6, ANSI), `${red(" 本")}b\nz`);
  assertEquals(c.sliceText("e\u0301👍🏽x", 0, 3), "e\u0301👍🏽");
});

Deno.test("the helpers give nothing for options that make no sense", () => {
  for (const options of [{ tabSize: 0 }, { tabSize: 0.5 }, { tabSize: NaN }, { tabSize: "4" }, { tabSize: 1e9 }]) {
    assertEquals(c.textWidth("a", options), 0);
    assertEquals(c.wrapText("a", 5, options), []);
    assertEquals(c.truncateText("a", 5, options) + c.sliceText("a", 0, 1, options) + c.stripAnsi("a", options), "");
  }
  assertEquals([c.wrapText("a", 5, { indent: -1 }), c.truncateText("a", 5, { cut: "left" })], [[], ""]);
  assertEquals([c.sliceText("a", NaN), c.sliceText(null, 0), c.stripAnsi(5)], ["", "", ""]);
});

Deno.test("addtext skips columns, and indents", () => {
  const shown = drawn(() =>
    c.mvaddtext(0, 1, "日本語です", { skip: 1, width: 6, ellipsis: true }) |
    c.mvaddtext(1, 1, "ab\tc", { skip: 5 }) | c.mvaddtext(2, 1, "ab", { skip: 9, width: 2 })
  );
  assertEquals(shown, [". 本語….....", ".   c.......", ".  ........."]);
  assertEquals(drawn(() => c.addtext("- one two x", { width: 6, height: 3, indent: 2 })), [
    "- one ......",
    "  two ......",
    "  x   ......",
  ]);
});

Deno.test("addtext takes colours with no pair, and draws its text whatever became of its pair", () => {
  using terminal = new TestTerminal({ lines: 3, columns: 8 });
  assertEquals(c.addtext(`a${red("b")}`, { width: 3, foreground: 2, background: 200, ansi: true }), c.OK);
  assertEquals(c.mvaddtext(1, 0, "hi", { pair: c.ERR }) | c.mvaddtext(2, 0, "ho", { pair: 60000 }), c.OK);
  c.refresh();
  const colors = [0, 1, 2].map((x) => terminal.cell(0, x)).map((cell) => [cell.foreground, cell.background]);
  assertEquals(colors, [[2, 200], [1, 200], [2, 200]]);
  assertEquals(terminal.text(), "ab\nhi\nho");
});

Deno.test("addtext carries an erased line's background to the edge of its box", () => {
  using terminal = new TestTerminal({ lines: 2, columns: 8 });
  c.addtext("\x1b[42m+new\x1b[K\x1b[m\nold", { width: 6, height: 2, ansi: true });
  c.refresh();
  const green = (y) => Array.from({ length: 8 }, (_, x) => Number(terminal.cell(y, x).background === 2)).join("");
  assertEquals([green(0), green(1)], ["11111100", "00000000"]);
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
  const bad = [null, 3, { width: -1 }, { height: NaN }, { align: "top" }, { ellipsis: 1 }, { pair: -2 }];
  bad.push({ attrs: NaN }, { skip: -1 }, { indent: NaN }, { tabSize: 0 }, { foreground: 256 }, { background: "red" });
  for (const options of bad) assertEquals(c.addtext("a", options), c.ERR, JSON.stringify(options));
  assertEquals([c.addtext(42), c.waddtext(null, "a"), c.addtext("a", { width: 0 })], [c.ERR, c.ERR, c.OK]);
  c.refresh();
  assertEquals(terminal.text(), "");
});

Deno.test("strict mode names an option that makes no sense, but not a box that a small terminal has no room for", () => {
  using _terminal = new TestTerminal();
  c.use_strict(true);
  try {
    assertThrows(() => c.addtext("a", { align: "top" }), Error, 'align is "top"');
    assertThrows(() => c.wrapText("a", 5, { tabSize: 0 }), Error, "tabSize is 0");
    assertEquals([c.addtext("a", { width: c.COLS - 200 }), c.addtext("a", { pair: c.ERR })], [c.ERR, c.OK]);
  } finally {
    c.use_strict(false);
  }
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

Deno.test("truncateText gives only what is left of a line that was longer while it was drawn", () => {
  const [ansi, long] = [{ ansi: true }, "a line that is too long"];
  for (const [save, back] of [["", "\r"], ["\x1b7", "\x1b8"], ["\x1b[s", "\x1b[u"], ["", "\x9bG"], ["", "\x1b[9Z"]]) {
    assertEquals(c.truncateText(`${save}${long}${back}\x1b[Kok`, 10, "…", ansi), "ok");
  }
  assertEquals(c.truncateText(`${long}\x1b[2K`, 10, "…", ansi), "");
  assertEquals(c.truncateText("one\r\ntwo", 10, "…", ansi), "one\r\ntwo");
});
