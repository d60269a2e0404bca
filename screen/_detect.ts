/** Works out a terminal's features from its entry, the environment and the name that it gives when asked. */
import type { Entry } from "../terminfo/entry.ts";
import { runtime } from "../tty/runtime.ts";
import type { Tty } from "../tty/tty.ts";
import { type Features, featuresOfEntry } from "../update/features.ts";
import type { ScreenOptions } from "./options.ts";

const RICH_TEXT = { truecolor: true, hyperlinks: true, styledUnderlines: true, strikethrough: true };
const MODERN = { ...RICH_TEXT, synchronizedOutput: true, focusEvents: true, title: true };

const KNOWN_TERMINALS: readonly [RegExp, Partial<Features>][] = [
  [/kitty|ghostty|^foot/i, { ...MODERN, kittyKeyboard: true, repeatCharacter: true }],
  [/wezterm|alacritty|iterm|contour|^rio\b/i, MODERN],
  [/^vscode|^xterm\.js|^vte\b|^windows terminal/i, RICH_TEXT],
  // It turns colours into whatever the terminal outside has.
  [/^tmux \d/, { truecolor: true, focusEvents: true }],
  [/^XTerm\(/, { repeatCharacter: true }],
];

/** What a terminal of this name is known to have. */
export function featuresOfName(name: string): Partial<Features> {
  return KNOWN_TERMINALS.find(([pattern]) => pattern.test(name))?.[1] ?? {};
}

function featuresOfEnvironment(terminal: string): Partial<Features> {
  const { env } = runtime;
  const names = [terminal];
  // Inside a multiplexer, these variables may describe a terminal that it was once started from.
  if (!/^(screen|tmux)/.test(terminal)) {
    names.push(env("TERM_PROGRAM"), env("WT_SESSION") && "windows terminal", +env("VTE_VERSION") >= 5200 ? "vte" : "");
  }
  const declared = /^(truecolor|24bit)$/.test(env("COLORTERM")) ? { truecolor: true } : {};
  return Object.assign(declared, ...names.map(featuresOfName));
}

/** The features that the program has set, one way or the other. */
export function overriddenFeatures({ features }: ScreenOptions): Partial<Features> {
  return Object.fromEntries(Object.entries(features ?? {}).filter(([, value]) => typeof value === "boolean"));
}

/** Whether the terminal could be a modern emulator, rather than a console or real hardware. */
export function isEmulator(entry: Entry, name: string): boolean {
  return entry.sequence("cup").startsWith("\x1b[") && !/^(linux|vt\d|ansi|cons)/.test(name);
}

export function detectFeatures(entry: Entry, name: string, tty: Tty, options: ScreenOptions): Features {
  const described = tty.isTerminal && isEmulator(entry, name);
  return { ...featuresOfEntry(entry), ...described ? featuresOfEnvironment(name) : {}, ...overriddenFeatures(options) };
}
