/** curs_getch and curs_get_wch: the codes that reads give for keys, when `keypad` is on. */
import { strict } from "../base/strict.ts";

/** What C's `get_wch` returns for a key. */
export const KEY_CODE_YES = 256;
/** The lowest key code. */
export const KEY_MIN = 257;
/** Break. */
export const KEY_BREAK = 257;
/** Down. */
export const KEY_DOWN = 258;
/** Up. */
export const KEY_UP = 259;
/** Left. */
export const KEY_LEFT = 260;
/** Right. */
export const KEY_RIGHT = 261;
/** Home. */
export const KEY_HOME = 262;
/** Backspace. */
export const KEY_BACKSPACE = 263;
/** Function key 0. */
export const KEY_F0 = 264;
/** Delete line. */
export const KEY_DL = 328;
/** Insert line. */
export const KEY_IL = 329;
/** Delete. */
export const KEY_DC = 330;
/** Insert. */
export const KEY_IC = 331;
/** Leave insert mode. */
export const KEY_EIC = 332;
/** Clear. */
export const KEY_CLEAR = 333;
/** Clear to the end of the screen. */
export const KEY_EOS = 334;
/** Clear to the end of the line. */
export const KEY_EOL = 335;
/** Scroll forward: Shift+Down. */
export const KEY_SF = 336;
/** Scroll back: Shift+Up. */
export const KEY_SR = 337;
/** Page Down. */
export const KEY_NPAGE = 338;
/** Page Up. */
export const KEY_PPAGE = 339;
/** Set tab. */
export const KEY_STAB = 340;
/** Clear tab. */
export const KEY_CTAB = 341;
/** Clear all tabs. */
export const KEY_CATAB = 342;
/** Enter on the keypad. */
export const KEY_ENTER = 343;
/** Soft reset. */
export const KEY_SRESET = 344;
/** Reset. */
export const KEY_RESET = 345;
/** Print. */
export const KEY_PRINT = 346;
/** Home down. */
export const KEY_LL = 347;
/** Top left of the keypad. */
export const KEY_A1 = 348;
/** Top right of the keypad. */
export const KEY_A3 = 349;
/** Middle of the keypad. */
export const KEY_B2 = 350;
/** Bottom left of the keypad. */
export const KEY_C1 = 351;
/** Bottom right of the keypad. */
export const KEY_C3 = 352;
/** Shift+Tab. */
export const KEY_BTAB = 353;
/** Begin. */
export const KEY_BEG = 354;
/** Cancel. */
export const KEY_CANCEL = 355;
/** Close. */
export const KEY_CLOSE = 356;
/** Command. */
export const KEY_COMMAND = 357;
/** Copy. */
export const KEY_COPY = 358;
/** Create. */
export const KEY_CREATE = 359;
/** End. */
export const KEY_END = 360;
/** Exit. */
export const KEY_EXIT = 361;
/** Find. */
export const KEY_FIND = 362;
/** Help. */
export const KEY_HELP = 363;
/** Mark. */
export const KEY_MARK = 364;
/** Message. */
export const KEY_MESSAGE = 365;
/** Move. */
export const KEY_MOVE = 366;
/** Next. */
export const KEY_NEXT = 367;
/** Open. */
export const KEY_OPEN = 368;
/** Options. */
export const KEY_OPTIONS = 369;
/** Previous. */
export const KEY_PREVIOUS = 370;
/** Redo. */
export const KEY_REDO = 371;
/** Reference. */
export const KEY_REFERENCE = 372;
/** Refresh. */
export const KEY_REFRESH = 373;
/** Replace. */
export const KEY_REPLACE = 374;
/** Restart. */
export const KEY_RESTART = 375;
/** Resume. */
export const KEY_RESUME = 376;
/** Save. */
export const KEY_SAVE = 377;
/** Shift+Begin. */
export const KEY_SBEG = 378;
/** Shift+Cancel. */
export const KEY_SCANCEL = 379;
/** Shift+Command. */
export const KEY_SCOMMAND = 380;
/** Shift+Copy. */
export const KEY_SCOPY = 381;
/** Shift+Create. */
export const KEY_SCREATE = 382;
/** Shift+Delete. */
export const KEY_SDC = 383;
/** Shift+Delete line. */
export const KEY_SDL = 384;
/** Select. */
export const KEY_SELECT = 385;
/** Shift+End. */
export const KEY_SEND = 386;
/** Shift+Clear to the end of the line. */
export const KEY_SEOL = 387;
/** Shift+Exit. */
export const KEY_SEXIT = 388;
/** Shift+Find. */
export const KEY_SFIND = 389;
/** Shift+Help. */
export const KEY_SHELP = 390;
/** Shift+Home. */
export const KEY_SHOME = 391;
/** Shift+Insert. */
export const KEY_SIC = 392;
/** Shift+Left. */
export const KEY_SLEFT = 393;
/** Shift+Message. */
export const KEY_SMESSAGE = 394;
/** Shift+Move. */
export const KEY_SMOVE = 395;
/** Shift+Next. */
export const KEY_SNEXT = 396;
/** Shift+Options. */
export const KEY_SOPTIONS = 397;
/** Shift+Previous. */
export const KEY_SPREVIOUS = 398;
/** Shift+Print. */
export const KEY_SPRINT = 399;
/** Shift+Redo. */
export const KEY_SREDO = 400;
/** Shift+Replace. */
export const KEY_SREPLACE = 401;
/** Shift+Right. */
export const KEY_SRIGHT = 402;
/** Shift+Resume. */
export const KEY_SRSUME = 403;
/** Shift+Save. */
export const KEY_SSAVE = 404;
/** Shift+Suspend. */
export const KEY_SSUSPEND = 405;
/** Shift+Undo. */
export const KEY_SUNDO = 406;
/** Suspend. */
export const KEY_SUSPEND = 407;
/** Undo. */
export const KEY_UNDO = 408;
/** A mouse event, which `getmouse` gives. */
export const KEY_MOUSE = 409;
/** The screen has a new size. */
export const KEY_RESIZE = 410;
/** The highest standard key code. */
export const KEY_MAX = 511;

/** The code of function key `n`, from 0 to 63. */
export function KEY_F(n: number): number {
  if (strict.on) return strict.call("KEY_F", KEY_F, arguments);
  return KEY_F0 + n;
}
