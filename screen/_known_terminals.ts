/** What particular terminals do beyond their terminfo entries, or short of them. tests/terminals checks the rows. */
import type { Features } from "../update/features.ts";
import type { Quirks } from "../update/quirks.ts";

export interface KnownTerminal {
  /** Matches its TERM, its TERM_PROGRAM, the name that it gives when asked, or one from `nameInEnvironment`. */
  readonly name: RegExp;
  readonly features: Partial<Features>;
  readonly quirks?: Quirks;
}

const USUAL = { bracketedPaste: true, cursorShape: true, focusEvents: true, title: true };
const COLORFUL = { ...USUAL, truecolor: true, strikethrough: true };
const RICH = { ...COLORFUL, hyperlinks: true, styledUnderlines: true };
const MODERN = { ...RICH, clipboard: true, synchronizedOutput: true };
const KITTY = { ...MODERN, kittyKeyboard: true, repeatCharacter: true };

const KNOWN_TERMINALS: readonly KnownTerminal[] = [
  { name: /kitty/i, features: KITTY, quirks: { shiftsWideBadly: true } },
  { name: /ghostty|^foot/i, features: KITTY },
  { name: /wezterm|iterm|contour|^rio\b/i, features: MODERN },
  // Only later versions synchronize output, and they say so when asked.
  { name: /alacritty/i, features: { ...RICH, clipboard: true } },
  { name: /^vscode|^xterm\.js|^windows terminal/i, features: RICH },
  { name: /^vte\b|^gnome/i, features: { ...RICH, clipboard: false } },
  {
    name: /^konsole/i,
    features: { ...COLORFUL, styledUnderlines: true, repeatCharacter: true },
    quirks: { deletesColorBadly: true },
  },
  {
    name: /^XTerm\(/,
    features: { ...COLORFUL, hyperlinks: false, styledUnderlines: false, repeatCharacter: true },
    quirks: { blinksOnReset: true },
  },
  // It and mlterm round a true colour to one of a few hundred, and urxvt then recolours text that is already there.
  {
    name: /^rxvt-unicode/,
    features: USUAL,
    quirks: { wrapsAtMarks: true, blinksOnReset: true, firstTitle: "\x1b]2;urxvt\x07" },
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
  { name: /^tmux/, features: { ...COLORFUL, clipboard: true } },
  // It takes the parts of a true colour for attributes, and inherits a COLORTERM that is not about it.
  {
    name: /^screen\.|^GNU screen/,
    features: { ...USUAL, clipboard: true, truecolor: false, strikethrough: false, focusEvents: false },
    quirks: { alwaysWraps: true, wrapsPassthrough: true },
  },
  // Either of those two.
  { name: /^screen/, features: { ...USUAL, focusEvents: false }, quirks: { alwaysWraps: true } },
];

export function knownTerminal(name: string): KnownTerminal | undefined {
  return KNOWN_TERMINALS.find((terminal) => terminal.name.test(name));
}
