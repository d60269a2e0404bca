/** The names of key codes, and the capability that holds each key's sequence. */
import { KEY_F0, KEY_MIN } from "./keys.ts";

/** `NAME:capability` for each code from `KEY_MIN` on, less the 64 function keys. */
const STANDARD_KEYS = `
BREAK: DOWN:kcud1 UP:kcuu1 LEFT:kcub1 RIGHT:kcuf1 HOME:khome BACKSPACE:kbs DL:kdl1 IL:kil1 DC:kdch1 IC:kich1 EIC:krmir
CLEAR:kclr EOS:ked EOL:kel SF:kind SR:kri NPAGE:knp PPAGE:kpp STAB:khts CTAB:kctab CATAB:ktbc ENTER:kent SRESET:
RESET: PRINT:kprt LL:kll A1:ka1 A3:ka3 B2:kb2 C1:kc1 C3:kc3 BTAB:kcbt BEG:kbeg CANCEL:kcan CLOSE:kclo COMMAND:kcmd
COPY:kcpy CREATE:kcrt END:kend EXIT:kext FIND:kfnd HELP:khlp MARK:kmrk MESSAGE:kmsg MOVE:kmov NEXT:knxt OPEN:kopn
OPTIONS:kopt PREVIOUS:kprv REDO:krdo REFERENCE:kref REFRESH:krfr REPLACE:krpl RESTART:krst RESUME:kres SAVE:ksav
SBEG:kBEG SCANCEL:kCAN SCOMMAND:kCMD SCOPY:kCPY SCREATE:kCRT SDC:kDC SDL:kDL SELECT:kslt SEND:kEND SEOL:kEOL
SEXIT:kEXT SFIND:kFND SHELP:kHLP SHOME:kHOM SIC:kIC SLEFT:kLFT SMESSAGE:kMSG SMOVE:kMOV SNEXT:kNXT SOPTIONS:kOPT
SPREVIOUS:kPRV SPRINT:kPRT SREDO:kRDO SREPLACE:kRPL SRIGHT:kRIT SRSUME:kRES SSAVE:kSAV SSUSPEND:kSPD SUNDO:kUND
SUSPEND:kspd UNDO:kund MOUSE:kmous RESIZE:`;

/**
 * The first of five codes for a key with Alt, Shift+Alt, Ctrl, Shift+Ctrl and Ctrl+Alt, whose capabilities end in 3 to
 * 7. ncurses numbers these by terminal; here they always have its numbers for xterm-256color.
 */
// deno-fmt-ignore
export const MODIFIED_KEYS: Record<string, number> = {
  kDC: 522, kDN: 528, kEND: 533, kHOM: 538, kIC: 543, kLFT: 548, kNXT: 553, kPRV: 558, kRIT: 563, kUP: 569,
};
// deno-fmt-ignore
const KEYPAD_KEYS = {
  ka2: 574, kb1: 575, kb3: 576, kc2: 577, kpADD: 579, kpCMA: 580, kpDIV: 581, kpDOT: 582, kpMUL: 583, kpSUB: 584,
  kpZRO: 585,
};

export interface KeyName {
  readonly name: string;
  readonly capability: string;
}

let names: Map<number, KeyName> | undefined;

export function keyNames(): ReadonlyMap<number, KeyName> {
  if (names) return names;
  const standard = STANDARD_KEYS.trim().split(/\s/).map((pair) => pair.split(":"));
  standard.splice(KEY_F0 - KEY_MIN, 0, ...Array.from({ length: 64 }, (_, n) => [`F(${n})`, `kf${n}`]));
  names = new Map(standard.map(([name, capability = ""], i) => [KEY_MIN + i, { name: `KEY_${name}`, capability }]));
  for (const [stem, first] of Object.entries(MODIFIED_KEYS)) {
    for (let i = 0; i < 5; i++) names.set(first + i, { name: stem + (i + 3), capability: stem + (i + 3) });
  }
  for (const [name, code] of Object.entries(KEYPAD_KEYS)) names.set(code, { name, capability: name });
  return names;
}
