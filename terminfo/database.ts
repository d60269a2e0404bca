/** Finds a terminal's entry: among the system's files, or built in. */
import { strict } from "../base/strict.ts";
import { readFile } from "../tty/files.ts";
import { runtime } from "../tty/runtime.ts";
import { BUILT_IN } from "./built_in.ts";
import { decodeEntry, isEncodedEntry, MAX_ENTRY_BYTES, parseEntry } from "./compiled.ts";
import { type Capabilities, Entry } from "./entry.ts";
import { FLAG_NAMES, NUMBER_NAMES, STRING_NAMES } from "./names.ts";

const SYSTEM_FOLDERS = [
  "/etc/terminfo",
  "/lib/terminfo",
  "/usr/share/terminfo",
  "/usr/lib/terminfo",
  "/usr/share/lib/terminfo",
  "/usr/local/share/terminfo",
];
const DEFAULT_TERMINAL = "xterm-256color";
/** Terminals that understand everything in xterm-256color that curses sends. */
const XTERM_LIKE =
  /^(xterm|alacritty|contour|foot|ghostty|gnome|hyper|iterm|kitty|konsole|mintty|mlterm|ms-terminal|nsterm|putty|rio|rxvt|st|tabby|terminology|termite|vscode|vte|warp|wezterm)(\b|\d)|-(256color|direct|truecolor)$/i;
/** The capabilities in which old entries fall short of the terminals that go by their names today. */
const RENEWED = "kbs sgr smso rmso dim sitm ritm smxx rmxx Smulx BE BD PS PE Ss Se Ms XT AX".split(" ");

let readsExtendedNames = true;

/** Says whether entries loaded from now on include their extended capabilities. Returns the previous setting. */
export function use_extended_names(enabled: boolean): boolean {
  if (strict.on) return strict.call("use_extended_names", use_extended_names, arguments, { needs: "nothing" });
  const previous = readsExtendedNames;
  readsExtendedNames = Boolean(enabled);
  return previous;
}

function searchPath(): string[] {
  const home = runtime.env("HOME");
  // The colon of `b64:` and `hex:` separates nothing.
  const listed = runtime.env("TERMINFO_DIRS").match(/(?:b64:|hex:)?[^:]+/g) ?? [];
  return [runtime.env("TERMINFO"), home && `${home}/.terminfo`, ...listed, ...SYSTEM_FOLDERS].filter(Boolean);
}

/** Adds to `damage` what is wrong with an entry that it has to pass over. */
function parsed(origin: string, bytes: () => Uint8Array, damage: string[]): Entry | null {
  try {
    return parseEntry(bytes(), readsExtendedNames);
  } catch (cause) {
    damage.push(`The terminfo entry ${origin} is damaged: ${(cause as Error).message}.`);
    return null;
  }
}

/** A `place` is a folder, or one entry written out as text. */
function entryIn(place: string, name: string, damage: string[]): Entry | null {
  if (isEncodedEntry(place)) {
    const entry = parsed(`${place.slice(0, 12)}...`, () => decodeEntry(place), damage);
    return entry?.names.split("|").includes(name) ? entry : null;
  }
  // macOS names the subfolder by the first letter's code, because its file names ignore case.
  for (const initial of [name[0], name.charCodeAt(0).toString(16)]) {
    const path = `${place}/${initial}/${name}`;
    const bytes = readFile(path, MAX_ENTRY_BYTES + 1);
    const entry = bytes && parsed(path, () => bytes, damage);
    if (entry) return entry;
  }
  return null;
}

function installedEntry(name: string, damage: string[]): Entry | null {
  if (!/^[\w+][\w+.-]{0,127}$/.test(name)) return null;
  for (const place of searchPath()) {
    const entry = entryIn(place, name, damage);
    if (entry) return entry;
  }
  return null;
}

function builtInEntry(name: string): Entry | null {
  if (!Object.hasOwn(BUILT_IN, name)) return null;
  const { names, capabilities } = BUILT_IN[name]!();
  const standard = readsExtendedNames ? null : new Set([...FLAG_NAMES, ...NUMBER_NAMES, ...STRING_NAMES]);
  const kept: Capabilities = new Map();
  for (const key in capabilities) {
    const value = capabilities[key];
    if (value !== null && value !== undefined && (standard?.has(key) ?? true)) kept.set(key, value);
  }
  return new Entry(names, kept);
}

function standInFor(name: string): string {
  const multiplexer = /^(screen|tmux)\b/.exec(name)?.[0];
  if (multiplexer) return name.includes("256color") ? `${multiplexer}-256color` : multiplexer;
  if (XTERM_LIKE.test(name)) return DEFAULT_TERMINAL;
  return /^linux\b/.test(name) ? "linux" : /^vt[1-5]\d\d$/.test(name) ? "vt100" : "";
}

/** The name of the terminal to use: `requested`, or else TERM, or else the default. */
export function terminalName(requested: string | null | undefined): string {
  return requested || runtime.env("TERM") || DEFAULT_TERMINAL;
}

/** The entry for a screen: the stored one, with what an old system's copy of a well-known entry lacks or has wrong. */
export function loadEntry(name: string): Entry {
  const stored = storedEntry(name);
  // Bracketed paste came into ncurses' entries in 2022, and macOS has those of 2008 or 2015.
  const current = stored.has("BE") || !/^(xterm|tmux|screen)/.test(name) ? null : builtInEntry(name);
  if (!current) return stored;
  const capabilities: Capabilities = new Map(stored.all);
  for (const key of RENEWED) {
    const value = current.all.get(key);
    if (value !== undefined) capabilities.set(key, value);
  }
  return new Entry(stored.names, capabilities);
}

/** Throws an `Error` for users to read if there is no whole entry, and none can stand in. */
export function storedEntry(name: string): Entry {
  const damage: string[] = [];
  const entry = installedEntry(name, damage) ?? builtInEntry(name) ?? builtInEntry(standInFor(name));
  if (entry) return entry;
  if (damage.length > 0) throw new Error(`${damage[0]} Reinstall or remove it, or change TERM.`);
  throw new Error(
    `The terminal ${JSON.stringify(name)} has no terminfo entry that this program may read. ` +
      `Install one, ${runtime.hasPermissions ? "grant --allow-read, " : ""}or set TERM to ${DEFAULT_TERMINAL}.`,
  );
}
