/**
 * What particular terminals do beyond their terminfo entries, or short of them. docs/terminals.md says which rows
 * tests/terminals runs, and how to add one.
 */
import type { Features } from "../update/features.ts";
import type { Quirks } from "../update/quirks.ts";

export interface TerminalRow {
  readonly features: Partial<Features>;
  readonly quirks: Quirks;
  /** Further quirks that it has where one of the variables is set. `NAME=start` asks for a value too. */
  readonly given?: { readonly variables: readonly string[]; readonly quirks: Quirks };
}

interface KnownTerminal extends TerminalRow {
  /** Matches its TERM, the name that it gives when asked, or the one that `_environment.ts` gives it. */
  readonly name: RegExp;
  /** For one that gives no name: matches the numbers of its primary and secondary attributes, with a slash between. */
  readonly signature?: RegExp;
}

const USUAL = { bracketedPaste: true, cursorShape: true, focusEvents: true, title: true };
const COLORFUL = { ...USUAL, truecolor: true, strikethrough: true };
const RICH = { ...COLORFUL, hyperlinks: true, styledUnderlines: true };
const MODERN = { ...RICH, clipboard: true, synchronizedOutput: true };
const KITTY = { ...MODERN, kittyKeyboard: true, repeatCharacter: true };
/** Takes back what xterm's entry and an inherited COLORTERM would grant. */
const BARE = Object.fromEntries(Object.keys(KITTY).map((feature) => [feature, false]));

const REWRAPS: Quirks = { rewraps: "all" };

/** The first row that matches counts. */
const KNOWN_TERMINALS: readonly KnownTerminal[] = [
  { name: /kitty/i, features: KITTY, quirks: { ...REWRAPS, shiftsWideBadly: true } },
  {
    name: /ghostty/i,
    features: KITTY,
    quirks: { ...REWRAPS, failsAtLastMark: true, joinsOnlyWithWrap: true, widensFlags: true },
  },
  { name: /^foot\((1\.(2[1-9]|[3-9]\d)|[2-9])/, features: KITTY, quirks: REWRAPS },
  { name: /^foot/i, features: { ...KITTY, styledUnderlines: false }, quirks: { ...REWRAPS, spillsClusters: true } },
  { name: /^(wezterm|iterm|contour)/i, features: MODERN, quirks: { ...REWRAPS, modifiesOtherKeys: true } },
  { name: /^rio\b/i, features: MODERN, quirks: REWRAPS },
  { name: /^warp/i, features: { bracketedPaste: true, truecolor: true }, quirks: {} },
  // Only later versions synchronize output, and they say so when asked.
  { name: /alacritty/i, signature: /^6\/0;\d{3,};1$/, features: { ...RICH, clipboard: true }, quirks: REWRAPS },
  { name: /^vscode|^xterm\.js/i, signature: /\/0;276;0$/, features: RICH, quirks: { rewraps: "from the end" } },
  {
    name: /^windows terminal/i,
    signature: /\/0;10;1$/,
    features: { ...RICH, synchronizedOutput: true },
    quirks: REWRAPS,
  },
  // It may be Windows Terminal too, which sets no variable when it is started as the default terminal.
  { name: /^windows console/, features: { ...USUAL, truecolor: true }, quirks: {} },
  // Only later versions have true colour, and they set COLORTERM.
  {
    name: /^Apple_Terminal|^nsterm/,
    signature: /^1;2\/1;95;0$/,
    features: { ...USUAL, clipboard: false, strikethrough: false, repeatCharacter: false },
    quirks: { queries: "attributes" },
  },
  // It answers the query for the secondary attributes with the primary ones.
  {
    name: /^JetBrains/,
    signature: /^6\/6$/,
    features: { ...USUAL, truecolor: true, clipboard: false, repeatCharacter: false },
    quirks: { queries: "attributes" },
  },
  {
    name: /^vte\b|^gnome/i,
    signature: /\/6\d;(5[2-9]|[6-9]\d|\d{3})\d\d;1$/,
    features: { ...RICH, clipboard: false, repeatCharacter: true },
    quirks: REWRAPS,
  },
  {
    name: /^konsole/i,
    features: { ...COLORFUL, styledUnderlines: true, repeatCharacter: true },
    quirks: { deletesColorBadly: true, rewraps: "other lines" },
  },
  {
    name: /^XTerm\(/,
    signature: /\/41;(33[1-9]|3[4-9]\d);0$/,
    features: { ...COLORFUL, hyperlinks: false, styledUnderlines: false, repeatCharacter: true },
    quirks: { blinksOnReset: true, modifiesOtherKeys: true },
  },
  // It and mlterm round a true colour to one of a few hundred, and urxvt then recolours text that is already there.
  // urxvt rewraps only once it has scrollback, which a program cannot know.
  {
    name: /^rxvt-unicode/,
    signature: /\/85;/,
    features: USUAL,
    quirks: { failsAtLastMark: true, blinksOnReset: true, firstTitle: "\x1b]2;urxvt\x07" },
  },
  {
    name: /^mlterm/,
    signature: /\/24;279;0$/,
    features: { ...USUAL, clipboard: true },
    quirks: { alwaysWraps: true, countsJoiners: true, erasesWideBadly: true, losesColumn: true, blinksOnReset: true },
  },
  {
    name: /^st(term)?(-|$)/,
    features: COLORFUL,
    quirks: { misplacesMarks: true, alwaysWraps: true, firstTitle: "\x1bk\x1b\\" },
  },
  {
    name: /^putty/,
    signature: /\/0;136;0$/,
    features: { ...COLORFUL, cursorShape: false, focusEvents: false, clipboard: false },
    quirks: { alwaysWraps: true, firstTitle: "\x1b]2;PuTTY\x07" },
  },

  // The rest run inside another terminal. tmux turns colours into whatever that one has.
  {
    name: /^tmux/,
    signature: /\/84;/,
    features: { ...COLORFUL, clipboard: true },
    // It passes a shift on, and that terminal may be kitty.
    quirks: { ...REWRAPS, modifiesOtherKeys: true, shiftsWideBadly: true },
    // These measure an emoji part by part.
    given: {
      variables: ["XTERM_VERSION", "VTE_VERSION", "ALACRITTY_WINDOW_ID"],
      quirks: { remeasuresEmoji: true },
    },
  },
  // It takes the parts of a true colour for attributes, and inherits a COLORTERM that is not about it.
  {
    name: /^screen\.|^GNU screen/,
    signature: /\/83;/,
    features: { ...USUAL, clipboard: true, truecolor: false, strikethrough: false, focusEvents: false },
    quirks: { ...REWRAPS, alwaysWraps: true, keepsLinesJoined: true, wrapsPassthrough: true, queries: "attributes" },
    // It passes the reset of the cursor's shape on, to an xterm, mlterm or urxvt around it.
    given: { variables: ["XTERM_VERSION", "MLTERM", "COLORTERM=rxvt"], quirks: { blinksOnReset: true } },
  },
  // Either of those two.
  {
    name: /^screen/,
    features: { ...USUAL, focusEvents: false },
    quirks: { ...REWRAPS, alwaysWraps: true, keepsLinesJoined: true },
  },
  {
    name: /^zellij/i,
    features: { ...COLORFUL, clipboard: true, repeatCharacter: true },
    quirks: { alwaysWraps: true, erasesWideBadly: true, misplacesMarks: true, scrollsInPlain: true },
  },
  {
    name: /^mosh/,
    signature: /^62\/1;10;0$/,
    features: { cursorShape: false, strikethrough: false, repeatCharacter: false },
    quirks: { alwaysWraps: true, spillsClusters: true },
  },
  // The terminals of Neovim and Vim, and vterm in Emacs.
  {
    name: /^libvterm/,
    signature: /\/0;100;0$/,
    features: { clipboard: false },
    quirks: { alwaysWraps: true, spillsClusters: true, failsAtLastMark: true },
    given: { variables: ["NVIM", "NVIM_LISTEN_ADDRESS"], quirks: { widensPictographs: true } },
  },
  { name: /^dvtm/, features: BARE, quirks: { alwaysWraps: true, misplacesMarks: true, queries: "none" } },
  {
    name: /^eterm/,
    features: BARE,
    quirks: { overwritesWideBadly: true, alwaysWraps: true, misplacesMarks: true, queries: "none" },
  },
];

/** A terminal that is not in the table gets what its entry says, and no benefit of the doubt. */
export const UNKNOWN_TERMINAL: TerminalRow = { features: {}, quirks: { alwaysWraps: true } };

export function terminalNamed(name: string): TerminalRow | undefined {
  return KNOWN_TERMINALS.find((terminal) => terminal.name.test(name));
}

export function terminalWithSignature(signature: string): TerminalRow | undefined {
  return KNOWN_TERMINALS.find((terminal) => terminal.signature?.test(signature));
}
