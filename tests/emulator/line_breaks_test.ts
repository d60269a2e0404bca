/** Where lines are broken, and where clusters end. */
import { assert, assertEquals } from "@std/assert";
import * as fc from "npm:fast-check@4.11.1";
import LineBreaker from "npm:linebreak@1.1.0";
import { textClusters, textWidth, wrapText } from "../../mod.ts";
import { mayBreak } from "../../text/line_breaks.ts";

const RUNS = { seed: 14, numRuns: Number(Deno.env.get("SEEDS") ?? 2000) };
const textOf = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), { maxLength }).map((p) => p.join(""));

/** The text with a bar wherever a line may start. */
const marked = (text) => text.split("").map((unit, at) => mayBreak(text, at) ? `|${unit}` : unit).join("");

function assertBreaks(...texts) {
  for (const text of texts) assertEquals(marked(text.replaceAll("|", "")), text);
}

Deno.test("lines break after hyphens and around dashes", () => {
  assertEquals(wrapText("a well-known fact", 8), ["a well-", "known", "fact"]);
  assertBreaks("one|—|two", "one|——|two", "1990–|2000", "and/|or", "soft\u00ad|ly", "non\u2011stop");
});

Deno.test("options, paths, numbers and dates stay whole", () => {
  assertBreaks("ls |-l |--all", "cd |/usr/|bin", "cat |.profile |../|x", "is |-5 |or |$1,000.50 |(12%)", "2024-01-02");
});

Deno.test("brackets and lone punctuation stay with their words, unless a word would be split", () => {
  assertBreaks("f(x) |[a] |{ b }", "« Bonjour ! » |dit", "„Hallo“ |sagte", "他|说|“你|好”|然|后。|「あっ」");
  assertEquals(wrapText("( abcdef !", 6), ["(", "abcdef", "!"]);
});

Deno.test("every blank that allows a break is dropped there", () => {
  assertEquals(wrapText("あいう　えお", 6), ["あいう", "えお"]);
  assertEquals(wrapText("ab\u2003cd\u2009ef", 3), ["ab", "cd", "ef"]);
  assertEquals(wrapText("abcd \u200bef", 4), ["abcd", "ef"]);
});

Deno.test("a zero-width space allows a break, and joiners and no-break spaces forbid one", () => {
  assertBreaks("a\u200b|b", "(\u200b|b", "a\u200b\u200b|b", "日\u2060本|語", "a-\u2060b", "a \u2060b", "a\ufeff日");
  assertBreaks("1\u00a0km", "1\u202fkm", "日\u00a0本");
  assertEquals(wrapText("日本\u2060語", 4), ["日", "本\u2060語"]);
});

Deno.test("emoji break apart, but never inside", () => {
  assertBreaks("🇫🇷|🇩🇪|🇯🇵|👍🏽|👨‍👩‍👧|😀!", "ok|😀|go");
});

Deno.test("scripts without spaces break between their words", () => {
  assertEquals(wrapText("ภาษาไทย", 5), ["ภาษา", "ไทย"]);
  assertBreaks("ພາສາ|ລາວ", "བོད་|ཡིག");
  const words = new Intl.Segmenter(undefined, { granularity: "word" });
  for (const text of ["ประเทศไทยมีประชากรมากกว่าหกสิบล้านคน", "ខ្ញុំចូលចិត្តរៀនភាសាខ្មែរ", "ကျွန်တော်ကျောင်းသွားမယ်"]) {
    assertEquals(marked(text), Array.from(words.segment(text), ({ segment }) => segment).join("|"));
  }
});

Deno.test("a word that is too long is not cut before a vowel sign, or inside a stack of letters", () => {
  for (const text of ["ភាសាខ្មែរកម្ពុជា", "မြန်မာဘာသာစကားများ", "โรงเรียนไทย", "हिन्दीभाषाक्षमता"]) {
    for (let width = 4; width < 9; width++) {
      const lines = wrapText(text, width);
      assertEquals(lines.join(""), text);
      for (const line of lines) assert(textWidth(line) <= width && !/^\p{M}|[\u17d2\u094dเ-ไ]$/u.test(line), line);
    }
  }
});

Deno.test("between words, lines break where another implementation of UAX 14 breaks them", () => {
  const pieces = [..."a7日あっー。、「」（）()[]{}!?,.:;-/—…$%+|\"'\u00a0\u2060\u200b\u00ad😀", "e\u0301"];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { minLength: 2, maxLength: 2 }), ([first, second]) => {
      const text = `a${first}${second}a`;
      const breaker = new LineBreaker(text);
      const theirs = new Set();
      for (let found; (found = breaker.nextBreak());) theirs.add(found.position);
      // It keeps an older rule, which binds signs to brackets and other signs, and lets wide brackets cling to letters.
      if (/[$%+]/.test(text) && /[。、「」（）)\]}]/.test(text) || /[a7\u0301)\]][「（]/.test(text.slice(1))) return;
      const at = 1 + first.length;
      if (textClusters(text.slice(0, at) + second).at(-1) !== second) return;
      assertEquals(mayBreak(text, at), theirs.has(at));
    }),
    RUNS,
  );
});

Deno.test("clusters end where Intl.Segmenter ends them", () => {
  const graphemes = new Intl.Segmenter();
  const emoji = [..."👍👨👩❤©🏴", "👍🏽", "❤️", "\u200d👧", "\u200d❤"];
  const syllables = ["a", "é", "e\u0301\u0323", "日", "कि", "कं", "กำ", "ｶﾞ", "\u1100\u1161\u11a8", "1\ufe0f\u20e3", " "];
  const pieces = [...emoji, ...syllables, "🇫", "🇷", "\u200d", "\ufe0f", "\u{e0067}", "\u0301"];
  fc.assert(
    fc.property(textOf(pieces, 12), (text) => {
      assertEquals(textClusters(text), Array.from(graphemes.segment(text), ({ segment }) => segment));
    }),
    RUNS,
  );
});

Deno.test("each spacing mark and skin tone joins a letter exactly if Intl.Segmenter says so", () => {
  const graphemes = new Intl.Segmenter();
  for (let code = 0x300; code < 0x20000; code++) {
    const character = String.fromCodePoint(code);
    if (!/[\p{Mc}\p{Emoji_Modifier}]/u.test(character)) continue;
    const text = (textWidth(character) === 2 ? "👍" : "a") + character;
    assertEquals(textClusters(text).length, [...graphemes.segment(text)].length, code.toString(16));
  }
});
