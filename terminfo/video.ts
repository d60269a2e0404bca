/** Sets attributes and colours with a terminal's own capabilities, whatever their syntax. */
import {
  A_ALTCHARSET,
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_INVIS,
  A_ITALIC,
  A_PROTECT,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
} from "../window/attributes.ts";
import type { Entry } from "./entry.ts";

/** The parameters of `sgr` in order, which is also the order of the bits in `ncv`, and the capability for each. */
const SGR_ATTRIBUTES: readonly [attribute: number, capability: string][] = [
  [A_STANDOUT, "smso"],
  [A_UNDERLINE, "smul"],
  [A_REVERSE, "rev"],
  [A_BLINK, "blink"],
  [A_DIM, "dim"],
  [A_BOLD, "bold"],
  [A_INVIS, "invis"],
  [A_PROTECT, "prot"],
  [A_ALTCHARSET, "smacs"],
];
const ALL_ATTRIBUTES: typeof SGR_ATTRIBUTES = [...SGR_ATTRIBUTES, [A_ITALIC, "sitm"]];

/** The `A_*` bits that the entry has a capability for. */
export function supportedAttributes(entry: Entry): number {
  return ALL_ATTRIBUTES.reduce((all, [attribute, name]) => entry.has(name) ? all | attribute : all, 0);
}

/** The `A_*` bits that the terminal cannot show in colour. */
export function attributesLostToColor(entry: Entry): number {
  return Math.max(entry.number("ncv"), 0) << 16;
}

/** Turns `attrs` on and all others off. On most terminals it resets the colours too. */
export function attributeSequence(entry: Entry, attrs: number): string {
  const each = (list: typeof SGR_ATTRIBUTES): string =>
    list.map(([attribute, name]) => attrs & attribute ? entry.sequence(name) : "").join("");
  if (entry.has("sgr") && (attrs !== 0 || !entry.has("sgr0"))) {
    const parameters = SGR_ATTRIBUTES.map(([attribute]) => attrs & attribute ? 1 : 0);
    return entry.sequence("sgr", ...parameters) + each([[A_ITALIC, "sitm"]]);
  }
  return (entry.sequence("sgr0") || entry.sequence("rmso") + entry.sequence("rmul")) + each(ALL_ATTRIBUTES);
}

/** Sets one colour, which must not be the default. */
export function colorSequence(entry: Entry, ground: "f" | "b", color: number): string {
  if (entry.has(`seta${ground}`)) return entry.sequence(`seta${ground}`, color);
  // The older capabilities have red and blue the other way round.
  return entry.sequence(`set${ground}`, color < 16 ? color & 0b1010 | (color & 1) << 2 | color >> 2 & 1 : color);
}
