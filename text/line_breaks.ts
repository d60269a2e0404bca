/**
 * Where a line may be broken: by UAX 14, and by the runtime's dictionaries in scripts that have no spaces. It departs
 * from UAX 14 to suit what terminals show: `--flag`, `/usr` and `.profile` are words that start after a blank, and
 * Korean is broken only at its spaces.
 */
import {
  BLANK,
  BREAK_AFTER,
  BREAK_BEFORE,
  CLOSING,
  CLOSING_BRACKET,
  CLOSING_QUOTE,
  DASH,
  DIGIT,
  EXCLAMATION,
  GLUE,
  HYPHEN,
  IDEOGRAPH,
  LETTER,
  MARK,
  OPENING,
  OPENING_QUOTE,
  POSTFIX,
  PREFIX,
  QUOTE,
  SEPARATOR,
  SLASH,
  UNSPACED,
  WIDE_OPENING,
  WORD_JOINER,
  ZERO_WIDTH_SPACE,
} from "./_break_kinds.ts";
import { BREAK_KINDS } from "./_break_table.ts";
import { CODE_LIMIT, unpack, UNPACKED } from "./_runs.ts";
import {
  clusterEnd,
  codeBefore,
  codePointStart,
  DOUBLE_WIDTH,
  FIRST_COMBINING,
  isFlagLetter,
  MAY_JOIN,
  TAB,
  traitsOf,
  ZERO_WIDTH,
  ZERO_WIDTH_JOINER,
} from "./unicode.ts";

const HYPHEN_MINUS = 0x2d;
/** How much text on either side the dictionary is shown. */
const DICTIONARY_CONTEXT = 64;

let kindCache: Uint16Array | undefined;
let dictionary: Intl.Segmenter | undefined;

function kindOf(code: number): number {
  if (code === TAB) return BLANK;
  const cache = kindCache ??= new Uint16Array(CODE_LIMIT);
  return (cache[code] || unpack(BREAK_KINDS, cache, code)) ^ UNPACKED;
}

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** Where the blanks from `at` on end, `end` at most. One that carries a mark is no blank. */
export function blanksEnd(text: string, at: number, end: number): number {
  while (at < end && kindOf(text.charCodeAt(at)) === BLANK) {
    const next = clusterEnd(text, at);
    for (let i = at + 1; i < next; i++) if (kindOf(text.charCodeAt(i)) !== ZERO_WIDTH_SPACE) return at;
    at = next;
  }
  return at;
}

/** Where the blanks that end at `at` start, `start` at least. */
export function blanksStart(text: string, start: number, at: number): number {
  while (at > start && kindOf(text.charCodeAt(at - 1)) === BLANK) at--;
  return at;
}

function startsWord(text: string, at: number): boolean {
  if (at === 0 || text.charCodeAt(at - 1) < 0x20) return true;
  const before = kindOf(codeBefore(text, at));
  return before === BLANK || before === GLUE || before === ZERO_WIDTH_SPACE || before === OPENING ||
    before === QUOTE || before === OPENING_QUOTE;
}

/** Whether a cluster surely starts with the `code` at `at`. One is known to start at `start`. */
function startsCluster(text: string, start: number, at: number, code: number): boolean {
  if (text.charCodeAt(at - 1) === ZERO_WIDTH_JOINER) return false;
  if (code < FIRST_COMBINING) return true;
  if (!isFlagLetter(code)) return !(traitsOf(code) & (ZERO_WIDTH | MAY_JOIN)) && codePointStart(text, at) === at;
  let first = at;
  while (first > start && isFlagLetter(codeBefore(text, first))) first -= 2;
  return (at - first) % 4 === 0;
}

function isAlphanumeric(kind: number): boolean {
  return kind === LETTER || kind === DIGIT || kind === UNSPACED;
}

/** Whether characters of these kinds stay together wherever they meet. */
function areBound(before: number, after: number): boolean {
  if (before === GLUE || before === WORD_JOINER || before === BREAK_BEFORE) return true;
  if (before === OPENING || before === WIDE_OPENING || before === QUOTE || before === OPENING_QUOTE) return true;
  const isSign = before === PREFIX || before === POSTFIX;
  switch (after) {
    case LETTER:
    case UNSPACED:
    case DIGIT:
      return isAlphanumeric(before) || isSign || before === SEPARATOR || before === CLOSING_BRACKET ||
        before === SLASH && after === DIGIT;
    case IDEOGRAPH:
      return before === PREFIX;
    case OPENING:
      return isAlphanumeric(before) || isSign;
    case WIDE_OPENING:
    case BREAK_BEFORE:
      return false;
    case PREFIX:
      return isAlphanumeric(before);
    case POSTFIX:
      return isAlphanumeric(before) || before === IDEOGRAPH || before === CLOSING_BRACKET;
    case DASH:
      return before === DASH;
    case GLUE:
      return before !== BREAK_AFTER && before !== HYPHEN;
    default:
      return true;
  }
}

/** Whether punctuation is a word by itself, as French writes it. */
function isLonePunctuation(text: string, at: number): boolean {
  return matchesAt(/\p{P}{1,8}(?!\S)/uy, text, at);
}

/** Between a letter and its vowel sign, a vowel that is written first and its letter, or two letters that stack. */
function isInsideSyllable(text: string, at: number): boolean {
  const inside =
    /[\p{Mc}\u0e30\u0e32\u0e33\u0eb0\u0eb2\u0eb3]|(?<=[\u0e40-\u0e44\u0ec0-\u0ec4\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d\u1039\u17d2\u1a60])\p{L}/uy;
  return matchesAt(inside, text, at);
}

/** A line may start after blanks, unless that parts a bracket or lone punctuation from its word. */
function mayBreakAfterBlanks(text: string, at: number, after: number): boolean {
  if (after === CLOSING || after === CLOSING_BRACKET) return false;
  const isPunctuation = after === EXCLAMATION || after === SEPARATOR || after === CLOSING_QUOTE;
  if (isPunctuation && isLonePunctuation(text, at)) return false;
  const last = blanksStart(text, 0, at) - 1;
  const before = last < 0 ? BLANK : kindOf(text.charCodeAt(last));
  return before !== OPENING && before !== WIDE_OPENING && !(before === OPENING_QUOTE && startsWord(text, last));
}

function startsDictionaryWord(text: string, at: number): boolean {
  const from = Math.max(at - DICTIONARY_CONTEXT, 0);
  dictionary ??= new Intl.Segmenter(undefined, { granularity: "word" });
  return dictionary.segment(text.slice(from, at + DICTIONARY_CONTEXT)).containing(at - from)!.index === at - from;
}

/** Whether a line may start at `at`. Blanks stay with what they follow. A cluster must start at `start`. */
export function mayBreak(text: string, at: number, start = 0): boolean {
  if (at <= start || at >= text.length) return false;
  const code = text.codePointAt(at)!;
  const after = kindOf(code);
  if (after === BLANK) return false;
  if (kindOf(text.charCodeAt(at - 1)) === BLANK) {
    return (code < FIRST_COMBINING || clusterEnd(text, at - 1) === at) && mayBreakAfterBlanks(text, at, after);
  }
  if (!startsCluster(text, start, at, code)) return false;
  let last = codePointStart(text, at - 1);
  while (last > start && kindOf(text.codePointAt(last)!) === MARK) last = codePointStart(text, last - 1);
  const lastCode = text.codePointAt(last)!;
  const before = kindOf(lastCode);
  if (before === ZERO_WIDTH_SPACE) return true;
  if (before === UNSPACED && after === UNSPACED) {
    return !isInsideSyllable(text, at) && startsDictionaryWord(text, at);
  }
  if (before === HYPHEN && after === DIGIT && lastCode === HYPHEN_MINUS) return false;
  if ((before === HYPHEN || before === SLASH) && isAlphanumeric(after)) {
    while (last > start && kindOf(text.charCodeAt(last - 1)) === before) last--;
    if (startsWord(text, last)) return false;
  }
  // Chinese puts no blanks around its quotation marks.
  if (after === OPENING_QUOTE) return (traitsOf(lastCode) & DOUBLE_WIDTH) !== 0 && !areBound(before, IDEOGRAPH);
  if (before === CLOSING_QUOTE) return after === IDEOGRAPH || after === WIDE_OPENING;
  // A mark on nothing, or on a blank, is a letter.
  return !areBound(before === MARK || before === BLANK ? LETTER : before, after);
}

/**
 * The last place after `start`, and up to `limit`, where a row may end; `start` if there is none. Blanks may run past
 * the limit. A break that the rules forbid, but at a blank, is still better than one inside a word.
 */
export function lastBreak(text: string, start: number, limit: number): number {
  const next = blanksEnd(text, limit, text.length);
  if (next === text.length || text[next] === "\n" || text[next] === "\r" || mayBreak(text, next, start)) return limit;
  let atBlank = next > limit ? limit : start;
  for (let at = limit; at > start; at--) {
    if (at < next && mayBreak(text, at, start)) return at;
    if (atBlank === start && blanksEnd(text, at - 1, at) === at) atBlank = at;
  }
  return atBlank;
}

/** Where to cut a word that has room up to `limit`: there, or before the syllable that this would split. */
function forcedBreak(text: string, start: number, limit: number): number {
  if (!isInsideSyllable(text, limit)) return limit;
  let found = limit;
  for (let at = clusterEnd(text, start); at < limit; at = clusterEnd(text, at)) {
    if (!isInsideSyllable(text, at)) found = at;
  }
  return found;
}

/** Where a row that starts at `start` and has room up to `limit` ends. Both must be where clusters start. */
export function rowEnd(text: string, start: number, limit: number): number {
  const found = lastBreak(text, start, limit);
  return found > start ? found : forcedBreak(text, start, limit);
}
