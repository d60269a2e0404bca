/** curs_termcap: the older interface to capabilities, which knows them by codes of two characters. */
import { isInt } from "../base/numbers.ts";
import { OK } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { activeTerminal } from "./active.ts";
import type { Entry } from "./entry.ts";
import { expand } from "./expand.ts";
import { boolcodes, boolnames, numcodes, numnames, strcodes, strnames } from "./name_arrays.ts";
import { stripPadding } from "./padding.ts";
import { setupterm, tigetnum, tparm } from "./terminfo.ts";

type Values = Record<string, boolean | number | string | null>;

const termcapValues = new WeakMap<Entry, Values>();

/**
 * Loads the entry of a terminal, or of TERM, as `setupterm` does.
 *
 * @example
 * ```ts
 * import { tgetent, tgetstr, tgoto } from "@tscurses/curses/terminfo";
 * tgetent("xterm");
 * console.log(JSON.stringify(tgoto(tgetstr("cm"), 9, 4))); // "\u001b[5;10H"
 * ```
 * @returns 1, or 0 if there is no such entry or it describes no particular terminal.
 */
export function tgetent(name?: string | null): number;
/** {@linkcode tgetent} as C calls it. As in ncurses, the entry is not copied to `buffer`. */
export function tgetent(buffer: unknown, name: string | null | undefined): number;
export function tgetent(...args: unknown[]): number {
  if (strict.on) return strict.call("tgetent", tgetent, arguments, { needs: "nothing" });
  if (setupterm(args.at(-1) as string | null | undefined) !== OK) return 0;
  const { entry } = activeTerminal!;
  return entry.flag("gn") && !(entry.has("cup") && entry.has("clear")) ? 0 : 1;
}

/** `sgr0`, less the end of the alternate character set, which termcap's programs expect to outlast it. */
function attributesOff(entry: Entry): string | null {
  const [sgr0, sgr, rmacs] = [entry.string("sgr0"), entry.string("sgr"), entry.sequence("rmacs")];
  if (!sgr0 || !sgr?.includes("%p9") || !rmacs) return sgr0;
  const withoutCharset = (text: string): string =>
    rmacs === "\x1b[10m" ? text.replace(";10m", "m") : text.replace(rmacs, "");
  const gist = (text: string): string => stripPadding(withoutCharset(text)).replace(/(\[|\x9b)0(?:;|(?=m))/, "$1");
  const plain = expand(sgr, [], []);
  return gist(plain) === gist(sgr0) && withoutCharset(plain) || sgr0;
}

/** Where termcap says a thing in another way than terminfo, its value by its terminfo name. Null is absent. */
function restated(entry: Entry): Values {
  const values: Values = { sgr0: attributesOff(entry), OTNL: entry.string("nel") === "\n" };
  const left = entry.string("cub1");
  if (left !== null) Object.assign(values, left === "\b" ? { OTbs: true } : { OTbs: false, OTbc: left });
  if (!entry.has("OTi2")) Object.assign(values, { OTi2: entry.string("is3"), is3: null });
  if (!entry.hasAny("OTrs", "rs1", "rs3")) Object.assign(values, { OTrs: entry.string("rs2"), rs2: null });
  if (!entry.has("OTug") && entry.has("smul")) values.OTug = entry.number("xmc");
  return values;
}

/** The capability whose code is the first two characters of `id`. An extended capability's code is its name. */
function lookUp(id: string, codes: readonly string[], names: readonly string[]): unknown {
  if (!activeTerminal || typeof id !== "string" || id.length < 2) return null;
  const { entry } = activeTerminal;
  const code = id.slice(0, 2);
  const name = names[codes.lastIndexOf(code)];
  if (name === undefined) return names.includes(code) ? null : entry.all.get(code);
  if (name === "lines" || name === "cols") return tigetnum(name);
  const values = termcapValues.get(entry) ?? restated(entry);
  termcapValues.set(entry, values);
  return name in values ? values[name] : entry.all.get(name);
}

/** 1 if the terminal has a boolean capability, or else 0. */
export function tgetflag(id: string): number {
  if (strict.on) return strict.call("tgetflag", tgetflag, arguments);
  return lookUp(id, boolcodes, boolnames) === true ? 1 : 0;
}

/** The value of a numeric capability, or -1. */
export function tgetnum(id: string): number {
  if (strict.on) return strict.call("tgetnum", tgetnum, arguments);
  const value = lookUp(id, numcodes, numnames);
  return typeof value === "number" ? value : -1;
}

/** A string capability, or null. Its parameters and padding are in terminfo's notation, for `tgoto` and `tputs`. */
export function tgetstr(id: string): string | null {
  if (strict.on) return strict.call("tgetstr", tgetstr, arguments);
  const value = lookUp(id, strcodes, strnames);
  return typeof value === "string" ? value : null;
}

/**
 * Puts a place into a capability such as `cm`. The column comes first, so one that takes a single number takes `row`.
 * Null for a capability that is absent, or that needs a string or a third number.
 */
export function tgoto(text: string | null, column: number, row: number): string | null {
  if (strict.on) return strict.call("tgoto", tgoto, arguments, { needs: "nothing" });
  if (typeof text !== "string" || !isInt(column) || !isInt(row)) return null;
  return /%(?:p[3-9]|l|[-:\d.]*s)/.test(text.replaceAll("%%", "")) ? null : tparm(text, row, column);
}
