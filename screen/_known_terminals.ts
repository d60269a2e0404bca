/** What particular terminals do beyond their terminfo entries, or short of them. tests/terminals checks the rows. */
import type { Features } from "../update/features.ts";
import type { Quirks } from "../update/quirks.ts";

interface KnownTerminal {
  /** Matches its TERM, its TERM_PROGRAM, the name that it gives when asked, or one from `nameInEnvironment`. */
  readonly name: RegExp;
  readonly features: Partial<Features>;
  readonly quirks: Quirks;
}

const USUAL = { bracketedPaste: true, cursorShape: true, focusEvents: true, title: true };
const COLORFUL = { ...USUAL, truecolor: true, strikethrough: true };
const RICH = { ...COLORFUL, hyperlinks: true, styledUnderlines: true };
const MODERN = { ...RICH, clipboard: true, synchronizedOutput: true };
const KITTY = { ...MODERN, kittyKeyboard: true, repeatCharacter: true };

const REWRAPS: Quirks = { rewraps: "all" };

const KNOWN_TERMINALS: readonly KnownTerminal[] = [
  { name: /kitty/i, features: KITTY, quirks: { ...REWRAPS, shiftsWideBadly: true } },
  { name: /ghostty/i, features: KITTY, quirks: { ...REWRAPS, failsAtLastMark: true, joinsOnlyWithWrap: true } },
  { name: /^foot/i, features: KITTY, quirks: REWRAPS },
  { name: /wezterm|iterm|contour|^rio\b/i, features: MODERN, quirks: REWRAPS },
  // Only later versions synchronize output, and they say so when asked.
  { name: /alacritty/i, features: { ...RICH, clipboard: true }, quirks: REWRAPS },
  { name: /^vscode|^xterm\.js/i, features: RICH, quirks: { rewraps: "from the end" } },
  { name: /^windows terminal/i, features: RICH, quirks: REWRAPS },
  { name: /^vte\b|^gnome/i, features: { ...RICH, clipboard: false, repeatCharacter: true }, quirks: REWRAPS },
  {
    name: /^konsole/i,
    features: { ...COLORFUL, styledUnderlines: true, repeatCharacter: true },
    quirks: { deletesColorBadly: true, rewraps: "other lines" },
  },
  {
    name: /^XTerm\(/,
    features: { ...COLORFUL, hyperlinks: false, styledUnderlines: false, repeatCharacter: true },
    quirks: { blinksOnReset: true },
  },
  // It and mlterm round a true colour to one of a few hundred, and urxvt then recolours text that is already there.
  // urxvt rewraps only once it has scrollback, which a program cannot know.
  {
    name: /^rxvt-unicode/,
    features: USUAL,
    quirks: { failsAtLastMark: true, blinksOnReset: true, firstTitle: "\x1b]2;urxvt\x07" },
  },
  {
    name: /^mlterm/,
    features: { ...USUAL, clipboard: true },
    quirks: { alwaysWraps: true, countsJoiners: true, erasesWideBadly: true, blinksOnReset: true },
  },
  {
    name: /^st(term)?(-|$)/,
    features: COLORFUL,
    quirks: { misplacesMarks: true, alwaysWraps: true, firstTitle: "\x1bk\x1b\\" },
  },
  {
    name: /^putty/,
    features: { ...COLORFUL, cursorShape: false, focusEvents: false },
    quirks: { alwaysWraps: true, firstTitle: "\x1b]2;PuTTY\x07" },
  },
  // It turns colours into whatever the terminal outside has.
  { name: /^tmux/, features: { ...COLORFUL, clipboard: true }, quirks: REWRAPS },
  // It takes the parts of a true colour for attributes, and inherits a COLORTERM that is not about it.
  {
    name: /^screen\.|^GNU screen/,
    features: { ...USUAL, clipboard: true, truecolor: false, strikethrough: false, focusEvents: false },
    quirks: { ...REWRAPS, alwaysWraps: true, keepsLinesJoined: true, wrapsPassthrough: true },
  },
  // Either of those two.
  {
    name: /^screen/,
    features: { ...USUAL, focusEvents: false },
    quirks: { ...REWRAPS, alwaysWraps: true, keepsLinesJoined: true },
  },
];

/**
 * A terminal that says nothing of itself may be PuTTY. That and xterm, which rewrap nothing, say plain `xterm` unless
 * their user has changed it.
 */
export function unidentified(term: string): Omit<KnownTerminal, "name"> {
  return { features: {}, quirks: { alwaysWraps: true, rewraps: term === "xterm" ? undefined : "other lines" } };
}

export function knownTerminal(name: string): KnownTerminal | undefined {
  return KNOWN_TERMINALS.find((terminal) => terminal.name.test(name));
}
