/** curs_getcchar, and the printable names of characters. */
import { strict } from "../base/strict.ts";
import { byteName, clusterEnd, controlName, isControl } from "../text/unicode.ts";
import { A_CHARTEXT, type CChar, type Chtype } from "../window/attributes.ts";
import { storedPair, STYLE_ATTRS } from "../window/cell.ts";
import { isCChar, isChtype } from "../window/characters.ts";

/**
 * Makes a `cchar_t` from the first cluster of `text`. The `ERR` of an `alloc_pair` that failed counts as pair 0. Null if
 * a control character has more after it.
 */
export function setcchar(text: string, attrs: number, pair: number): CChar | null {
  if (strict.on) return strict.call("setcchar", setcchar, arguments, { needs: "nothing" });
  if (!isCChar({ text, attrs, pair }) || text.length > 1 && isControl(text.charCodeAt(0))) return null;
  if (text === "") return { text, attrs: 0, pair: 0 };
  return { text: text.slice(0, clusterEnd(text, 0)), attrs: attrs & STYLE_ATTRS, pair: storedPair(pair) };
}

/** The parts of a `cchar_t`. */
export function getcchar(ch: CChar): [text: string, attrs: number, pair: number] | null {
  if (strict.on) return strict.call("getcchar", getcchar, arguments, { needs: "nothing" });
  return isCChar(ch) ? [ch.text, ch.attrs, ch.pair] : null;
}

/** A printable name for the character in a `chtype`: itself, `^A`, `~A` for C1, or `M-a` for other high bytes. */
export function unctrl(ch: Chtype): string | null {
  if (strict.on) return strict.call("unctrl", unctrl, arguments, { needs: "nothing" });
  if (!isChtype(ch)) return null;
  if (typeof ch === "string") return isControl(ch.charCodeAt(0)) ? controlName(ch.charCodeAt(0)) : ch;
  return byteName(ch & A_CHARTEXT);
}

/** Like {@linkcode unctrl}, for a `cchar_t`. */
export function wunctrl(ch: CChar): string | null {
  if (strict.on) return strict.call("wunctrl", wunctrl, arguments, { needs: "nothing" });
  return isCChar(ch) ? unctrl(ch.text || "\0") : null;
}
