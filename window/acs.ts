/** Line-drawing characters. In names such as `ACS_BSSB`, the letters are the arms: top, right, bottom, left. */
import { strict } from "../base/strict.ts";
import { A_ALTCHARSET, type CChar, type Chtype } from "./attributes.ts";

function symbol(text: string): Readonly<CChar> {
  return Object.freeze({ text, attrs: 0, pair: 0 });
}

/** The alternate character for each ASCII code, as the `ACS_*` constants have it: `acs_map[0x71]` is `ACS_HLINE`. */
export const acs_map: readonly number[] = Object.freeze(
  Array.from({ length: 0x80 }, (_, code) => code && code | A_ALTCHARSET),
);

/** The entry of {@linkcode acs_map} for a letter or its code, or 0: `NCURSES_ACS("q")` is `ACS_HLINE`. */
export function NCURSES_ACS(letter: Chtype): number {
  if (strict.on) return strict.call("NCURSES_ACS", NCURSES_ACS, arguments);
  return acs_map[typeof letter === "string" ? letter.charCodeAt(0) : letter & 0xff] ?? 0;
}

/** ┌ */
export const ACS_ULCORNER: number = 0x6c | A_ALTCHARSET;
/** └ */
export const ACS_LLCORNER: number = 0x6d | A_ALTCHARSET;
/** ┐ */
export const ACS_URCORNER: number = 0x6b | A_ALTCHARSET;
/** ┘ */
export const ACS_LRCORNER: number = 0x6a | A_ALTCHARSET;
/** ├ */
export const ACS_LTEE: number = 0x74 | A_ALTCHARSET;
/** ┤ */
export const ACS_RTEE: number = 0x75 | A_ALTCHARSET;
/** ┴ */
export const ACS_BTEE: number = 0x76 | A_ALTCHARSET;
/** ┬ */
export const ACS_TTEE: number = 0x77 | A_ALTCHARSET;
/** ─ */
export const ACS_HLINE: number = 0x71 | A_ALTCHARSET;
/** │ */
export const ACS_VLINE: number = 0x78 | A_ALTCHARSET;
/** ┼ */
export const ACS_PLUS: number = 0x6e | A_ALTCHARSET;
/** ⎺ */
export const ACS_S1: number = 0x6f | A_ALTCHARSET;
/** ⎻ */
export const ACS_S3: number = 0x70 | A_ALTCHARSET;
/** ⎼ */
export const ACS_S7: number = 0x72 | A_ALTCHARSET;
/** ⎽ */
export const ACS_S9: number = 0x73 | A_ALTCHARSET;
/** ◆ */
export const ACS_DIAMOND: number = 0x60 | A_ALTCHARSET;
/** ▒ */
export const ACS_CKBOARD: number = 0x61 | A_ALTCHARSET;
/** ° */
export const ACS_DEGREE: number = 0x66 | A_ALTCHARSET;
/** ± */
export const ACS_PLMINUS: number = 0x67 | A_ALTCHARSET;
/** · */
export const ACS_BULLET: number = 0x7e | A_ALTCHARSET;
/** ← */
export const ACS_LARROW: number = 0x2c | A_ALTCHARSET;
/** → */
export const ACS_RARROW: number = 0x2b | A_ALTCHARSET;
/** ↓ */
export const ACS_DARROW: number = 0x2e | A_ALTCHARSET;
/** ↑ */
export const ACS_UARROW: number = 0x2d | A_ALTCHARSET;
/** ▒ */
export const ACS_BOARD: number = 0x68 | A_ALTCHARSET;
/** ☃ */
export const ACS_LANTERN: number = 0x69 | A_ALTCHARSET;
/** ▮ */
export const ACS_BLOCK: number = 0x30 | A_ALTCHARSET;
/** ≤ */
export const ACS_LEQUAL: number = 0x79 | A_ALTCHARSET;
/** ≥ */
export const ACS_GEQUAL: number = 0x7a | A_ALTCHARSET;
/** π */
export const ACS_PI: number = 0x7b | A_ALTCHARSET;
/** ≠ */
export const ACS_NEQUAL: number = 0x7c | A_ALTCHARSET;
/** £ */
export const ACS_STERLING: number = 0x7d | A_ALTCHARSET;
/** ┌ */
export const ACS_BSSB: number = ACS_ULCORNER;
/** └ */
export const ACS_SSBB: number = ACS_LLCORNER;
/** ┐ */
export const ACS_BBSS: number = ACS_URCORNER;
/** ┘ */
export const ACS_SBBS: number = ACS_LRCORNER;
/** ├ */
export const ACS_SSSB: number = ACS_LTEE;
/** ┤ */
export const ACS_SBSS: number = ACS_RTEE;
/** ┴ */
export const ACS_SSBS: number = ACS_BTEE;
/** ┬ */
export const ACS_BSSS: number = ACS_TTEE;
/** ─ */
export const ACS_BSBS: number = ACS_HLINE;
/** │ */
export const ACS_SBSB: number = ACS_VLINE;
/** ┼ */
export const ACS_SSSS: number = ACS_PLUS;

/** ┌ */
export const WACS_ULCORNER: Readonly<CChar> = symbol("┌");
/** └ */
export const WACS_LLCORNER: Readonly<CChar> = symbol("└");
/** ┐ */
export const WACS_URCORNER: Readonly<CChar> = symbol("┐");
/** ┘ */
export const WACS_LRCORNER: Readonly<CChar> = symbol("┘");
/** ├ */
export const WACS_LTEE: Readonly<CChar> = symbol("├");
/** ┤ */
export const WACS_RTEE: Readonly<CChar> = symbol("┤");
/** ┴ */
export const WACS_BTEE: Readonly<CChar> = symbol("┴");
/** ┬ */
export const WACS_TTEE: Readonly<CChar> = symbol("┬");
/** ─ */
export const WACS_HLINE: Readonly<CChar> = symbol("─");
/** │ */
export const WACS_VLINE: Readonly<CChar> = symbol("│");
/** ┼ */
export const WACS_PLUS: Readonly<CChar> = symbol("┼");
/** ⎺ */
export const WACS_S1: Readonly<CChar> = symbol("⎺");
/** ⎻ */
export const WACS_S3: Readonly<CChar> = symbol("⎻");
/** ⎼ */
export const WACS_S7: Readonly<CChar> = symbol("⎼");
/** ⎽ */
export const WACS_S9: Readonly<CChar> = symbol("⎽");
/** ◆ */
export const WACS_DIAMOND: Readonly<CChar> = symbol("◆");
/** ▒ */
export const WACS_CKBOARD: Readonly<CChar> = symbol("▒");
/** ° */
export const WACS_DEGREE: Readonly<CChar> = symbol("°");
/** ± */
export const WACS_PLMINUS: Readonly<CChar> = symbol("±");
/** · */
export const WACS_BULLET: Readonly<CChar> = symbol("·");
/** ← */
export const WACS_LARROW: Readonly<CChar> = symbol("←");
/** → */
export const WACS_RARROW: Readonly<CChar> = symbol("→");
/** ↓ */
export const WACS_DARROW: Readonly<CChar> = symbol("↓");
/** ↑ */
export const WACS_UARROW: Readonly<CChar> = symbol("↑");
/** ▒ */
export const WACS_BOARD: Readonly<CChar> = symbol("▒");
/** ☃ */
export const WACS_LANTERN: Readonly<CChar> = symbol("☃");
/** ▮ */
export const WACS_BLOCK: Readonly<CChar> = symbol("▮");
/** ≤ */
export const WACS_LEQUAL: Readonly<CChar> = symbol("≤");
/** ≥ */
export const WACS_GEQUAL: Readonly<CChar> = symbol("≥");
/** π */
export const WACS_PI: Readonly<CChar> = symbol("π");
/** ≠ */
export const WACS_NEQUAL: Readonly<CChar> = symbol("≠");
/** £ */
export const WACS_STERLING: Readonly<CChar> = symbol("£");
/** ┌ */
export const WACS_BSSB: Readonly<CChar> = WACS_ULCORNER;
/** └ */
export const WACS_SSBB: Readonly<CChar> = WACS_LLCORNER;
/** ┐ */
export const WACS_BBSS: Readonly<CChar> = WACS_URCORNER;
/** ┘ */
export const WACS_SBBS: Readonly<CChar> = WACS_LRCORNER;
/** ├ */
export const WACS_SSSB: Readonly<CChar> = WACS_LTEE;
/** ┤ */
export const WACS_SBSS: Readonly<CChar> = WACS_RTEE;
/** ┴ */
export const WACS_SSBS: Readonly<CChar> = WACS_BTEE;
/** ┬ */
export const WACS_BSSS: Readonly<CChar> = WACS_TTEE;
/** ─ */
export const WACS_BSBS: Readonly<CChar> = WACS_HLINE;
/** │ */
export const WACS_SBSB: Readonly<CChar> = WACS_VLINE;
/** ┼ */
export const WACS_SSSS: Readonly<CChar> = WACS_PLUS;

/** ┏ */
export const WACS_T_ULCORNER: Readonly<CChar> = symbol("┏");
/** ┗ */
export const WACS_T_LLCORNER: Readonly<CChar> = symbol("┗");
/** ┓ */
export const WACS_T_URCORNER: Readonly<CChar> = symbol("┓");
/** ┛ */
export const WACS_T_LRCORNER: Readonly<CChar> = symbol("┛");
/** ┣ */
export const WACS_T_LTEE: Readonly<CChar> = symbol("┣");
/** ┫ */
export const WACS_T_RTEE: Readonly<CChar> = symbol("┫");
/** ┻ */
export const WACS_T_BTEE: Readonly<CChar> = symbol("┻");
/** ┳ */
export const WACS_T_TTEE: Readonly<CChar> = symbol("┳");
/** ━ */
export const WACS_T_HLINE: Readonly<CChar> = symbol("━");
/** ┃ */
export const WACS_T_VLINE: Readonly<CChar> = symbol("┃");
/** ╋ */
export const WACS_T_PLUS: Readonly<CChar> = symbol("╋");
/** ┏ */
export const WACS_BTTB: Readonly<CChar> = WACS_T_ULCORNER;
/** ┗ */
export const WACS_TTBB: Readonly<CChar> = WACS_T_LLCORNER;
/** ┓ */
export const WACS_BBTT: Readonly<CChar> = WACS_T_URCORNER;
/** ┛ */
export const WACS_TBBT: Readonly<CChar> = WACS_T_LRCORNER;
/** ┣ */
export const WACS_TTTB: Readonly<CChar> = WACS_T_LTEE;
/** ┫ */
export const WACS_TBTT: Readonly<CChar> = WACS_T_RTEE;
/** ┻ */
export const WACS_TTBT: Readonly<CChar> = WACS_T_BTEE;
/** ┳ */
export const WACS_BTTT: Readonly<CChar> = WACS_T_TTEE;
/** ━ */
export const WACS_BTBT: Readonly<CChar> = WACS_T_HLINE;
/** ┃ */
export const WACS_TBTB: Readonly<CChar> = WACS_T_VLINE;
/** ╋ */
export const WACS_TTTT: Readonly<CChar> = WACS_T_PLUS;

/** ╔ */
export const WACS_D_ULCORNER: Readonly<CChar> = symbol("╔");
/** ╚ */
export const WACS_D_LLCORNER: Readonly<CChar> = symbol("╚");
/** ╗ */
export const WACS_D_URCORNER: Readonly<CChar> = symbol("╗");
/** ╝ */
export const WACS_D_LRCORNER: Readonly<CChar> = symbol("╝");
/** ╠ */
export const WACS_D_LTEE: Readonly<CChar> = symbol("╠");
/** ╣ */
export const WACS_D_RTEE: Readonly<CChar> = symbol("╣");
/** ╩ */
export const WACS_D_BTEE: Readonly<CChar> = symbol("╩");
/** ╦ */
export const WACS_D_TTEE: Readonly<CChar> = symbol("╦");
/** ═ */
export const WACS_D_HLINE: Readonly<CChar> = symbol("═");
/** ║ */
export const WACS_D_VLINE: Readonly<CChar> = symbol("║");
/** ╬ */
export const WACS_D_PLUS: Readonly<CChar> = symbol("╬");
/** ╔ */
export const WACS_BDDB: Readonly<CChar> = WACS_D_ULCORNER;
/** ╚ */
export const WACS_DDBB: Readonly<CChar> = WACS_D_LLCORNER;
/** ╗ */
export const WACS_BBDD: Readonly<CChar> = WACS_D_URCORNER;
/** ╝ */
export const WACS_DBBD: Readonly<CChar> = WACS_D_LRCORNER;
/** ╠ */
export const WACS_DDDB: Readonly<CChar> = WACS_D_LTEE;
/** ╣ */
export const WACS_DBDD: Readonly<CChar> = WACS_D_RTEE;
/** ╩ */
export const WACS_DDBD: Readonly<CChar> = WACS_D_BTEE;
/** ╦ */
export const WACS_BDDD: Readonly<CChar> = WACS_D_TTEE;
/** ═ */
export const WACS_BDBD: Readonly<CChar> = WACS_D_HLINE;
/** ║ */
export const WACS_DBDB: Readonly<CChar> = WACS_D_VLINE;
/** ╬ */
export const WACS_DDDD: Readonly<CChar> = WACS_D_PLUS;
