/** What today's terminals can do beyond classic terminfo. */
import type { Entry } from "../terminfo/entry.ts";

/** Abilities of a terminal. Each is detected, unless `options.features` says otherwise. */
export interface Features {
  /** Shows `rgb` colours exactly. */
  truecolor: boolean;
  /** Can hold back drawing until a frame is complete (mode 2026). */
  synchronizedOutput: boolean;
  /** Makes text a link (OSC 8). */
  hyperlinks: boolean;
  /** Tells more keys apart, by the kitty keyboard protocol. */
  kittyKeyboard: boolean;
  /** Strikes text through. */
  strikethrough: boolean;
  /** Has double, curly, dotted, dashed and coloured underlines. */
  styledUnderlines: boolean;
  /** Has block, underline and bar cursors. */
  cursorShape: boolean;
  /** Has a window title. */
  title: boolean;
  /** Marks the start and end of pasted text. */
  bracketedPaste: boolean;
  /** Reports when it gains and loses the focus. */
  focusEvents: boolean;
  /** Repeats a character on request (REP), which saves bytes. */
  repeatCharacter: boolean;
  /** Takes text for the clipboard (OSC 52), if its user allows that. */
  clipboard: boolean;
  /** Gives two columns to characters of ambiguous width, as East Asian terminals can. It is never detected. */
  ambiguousWide: boolean;
  /** The protocol by which it shows pictures. `./image` asks for it. */
  graphics: "kitty" | "sixel" | "none";
  /** The size of a cell in pixels, or null if that is not known. `./image` asks for it. */
  cellPixels: readonly [height: number, width: number] | null;
}

/** Whether a terminal that goes by this name may be any of many. */
export function isSharedName(name: string): boolean {
  return /^xterm(-(\d+color|color|direct|new))?$/.test(name);
}

/**
 * Many terminals call themselves xterm, and some of those lack REP or the alternate character set, whatever the entry
 * says.
 */
export function mayBeImitation(entry: Entry): boolean {
  return isSharedName(entry.name);
}

/** What a terminal's entry grants. */
export function featuresOfEntry(entry: Entry): Features {
  return {
    truecolor: entry.hasAny("RGB", "Tc", "setrgbf"),
    synchronizedOutput: entry.has("Sync"),
    hyperlinks: entry.has("Hls"),
    kittyKeyboard: entry.has("fullkbd"),
    strikethrough: entry.has("smxx"),
    styledUnderlines: entry.hasAny("Smulx", "Su"),
    cursorShape: entry.has("Ss"),
    title: entry.has("XT") || /^\x1b\][02];/.test(entry.string("tsl") ?? ""),
    bracketedPaste: entry.has("BE"),
    focusEvents: entry.hasAny("fe", "XF", "XT"),
    repeatCharacter: entry.has("rep") && !mayBeImitation(entry),
    clipboard: entry.has("Ms"),
    ambiguousWide: false,
    graphics: "none",
    cellPixels: null,
  };
}
