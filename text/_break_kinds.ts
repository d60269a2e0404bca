/** What a character means for line breaks. The letters name the classes of Unicode's Line Breaking Algorithm, UAX 14. */

/** AL, HL, AI, XX, and Hangul. */
export const LETTER = 0;
/** NU. */
export const DIGIT = 1;
/** ID: Chinese, Japanese and emoji, which may be broken anywhere. */
export const IDEOGRAPH = 2;
/** SA: Thai, Lao, Khmer and Burmese, whose words only a dictionary can find. */
export const UNSPACED = 3;
/** SP, and the other spaces that allow a break. */
export const BLANK = 4;
/** CM, EM and ZWJ, which count as the character that they follow. */
export const MARK = 5;
/** GL, such as the no-break space. */
export const GLUE = 6;
/** WJ. */
export const WORD_JOINER = 7;
/** ZW. */
export const ZERO_WIDTH_SPACE = 8;
/** OP. */
export const OPENING = 9;
export const WIDE_OPENING = 10;
/** CL. */
export const CLOSING = 11;
/** CP. */
export const CLOSING_BRACKET = 12;
/** QU. */
export const QUOTE = 13;
export const OPENING_QUOTE = 14;
export const CLOSING_QUOTE = 15;
/** EX. */
export const EXCLAMATION = 16;
/** IS: the full stop, comma, colon and semicolon. */
export const SEPARATOR = 17;
/** SY. */
export const SLASH = 18;
/** NS, CJ and IN, such as small kana and the ellipsis. */
export const NONSTARTER = 19;
/** HY and HH. */
export const HYPHEN = 20;
/** BA. */
export const BREAK_AFTER = 21;
/** BB. */
export const BREAK_BEFORE = 22;
/** B2: the em dash. */
export const DASH = 23;
/** PR, such as `$`. */
export const PREFIX = 24;
/** PO, such as `%`. */
export const POSTFIX = 25;
