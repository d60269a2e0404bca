/** The data behind a `Screen`. */
import { LoadedTerminal } from "../terminfo/active.ts";
import type { Entry } from "../terminfo/entry.ts";
import { runtime } from "../tty/runtime.ts";
import type { Size } from "../tty/tty.ts";
import { Display } from "../update/display.ts";
import type { Features } from "../update/features.ts";
import { Palette } from "../update/palette.ts";
import { Updater } from "../update/updater.ts";
import { Codec } from "../window/codec.ts";
import type { Screen } from "../window/handle.ts";
import { Surface, type SurfaceOwner } from "../window/surface.ts";
import { Terminal, type TerminalEvents, type TerminalParts } from "./_terminal.ts";
import { detectTraits, overriddenFeatures } from "./detect.ts";

/** The part of a screen that reads input, which the layer above adds at first use. */
export interface InputHooks {
  /** The terminal is about to go back to the shell. Without `mayAsk`, the shell would get the reply to a query. */
  leaving(mayAsk: boolean): void;
  /** `endwin` has been called. */
  ended(): void;
  resized(): void;
}

/** A line taken from the top or the bottom of the screen. */
export interface RippedLine {
  readonly window: Surface;
  readonly fromTop: boolean;
  /** 1, or 2 for soft labels with an index line. */
  readonly height: number;
  /** Draws it again, after a resize. */
  redraw?: () => void;
}

/** What a screen is made from. */
export interface ScreenParts extends TerminalParts {
  readonly name: string;
  readonly entry: Entry;
  readonly size: Size;
  /** The height of an inline screen, or 0. */
  readonly inline: number;
  readonly tabSize: number;
  readonly escapeDelay: number;
  /** The routines that build on this class. */
  readonly actions: {
    resize(screen: ScreenState, size: Size): void;
    dispose(screen: ScreenState): void;
  };
}

/** How many screens have not been deleted. */
export const screens = { open: 0 };

/** Whether `screen` is a screen that has not been deleted. */
export function isOpenScreen(screen: Screen | null | undefined): screen is ScreenState {
  return screen instanceof ScreenState && !screen.deleted;
}

export function screenOf(win: Surface): ScreenState {
  return win.owner as ScreenState;
}

/** Returns a function that gives each screen its own `T`, made at first use. */
export function perScreen<T>(create: (screen: ScreenState) => T): (screen: ScreenState) => T {
  const values = new WeakMap<ScreenState, T>();
  return (screen) => {
    let value = values.get(screen);
    if (value === undefined) values.set(screen, value = create(screen));
    return value;
  };
}

export class ScreenState implements Screen, SurfaceOwner {
  readonly parts: ScreenParts;
  readonly codec = new Codec();
  readonly windows = new Set<Surface>();
  readonly movesLines: boolean;
  readonly entry: Entry;
  readonly features: Features;
  readonly palette: Palette;
  readonly curscr: Surface;
  readonly newscr: Surface;
  /** Set once the ripped-off lines are known. */
  stdscr!: Surface;
  readonly ripped: RippedLine[] = [];
  readonly display: Display;
  readonly updater: Updater;
  readonly terminal: Terminal;
  /** What `cur_term` is while this screen is current. */
  readonly info: LoadedTerminal;

  /** The lines left for `stdscr`, and the number ripped off above them. */
  lines: number;
  rippedAbove = 0;
  /** The height that an inline screen has where the terminal allows, or 0. */
  inlineLines: number;
  /** The terminal's height, as far as the screen has been told. */
  terminalLines: number;
  /** How many calls of `wrapper` and of `suspend` are under way on it. */
  readonly calls = { wrapper: 0, suspend: 0 };
  /** The screen of `initscr` or `wrapper` that this one was started inside, and that is current again after it. */
  outer: ScreenState | null = null;
  tabSize: number;
  escapeDelay: number;
  /** A `KEY_RESIZE` is due. */
  resizePending = false;
  input: InputHooks | null = null;
  deleted = false;

  constructor(parts: ScreenParts) {
    this.parts = parts;
    const { name, entry, tty, size, inline, options } = parts;
    this.movesLines = options.idlok === true;
    this.entry = entry;
    this.lines = inline ? Math.min(inline, size.lines) : size.lines;
    this.inlineLines = inline;
    this.terminalLines = tty.size()?.lines ?? size.lines;
    this.tabSize = parts.tabSize;
    this.escapeDelay = parts.escapeDelay;
    const { features, quirks } = detectTraits(entry, name, tty, options);
    this.features = features;
    this.codec.ambiguousWide = features.ambiguousWide;
    this.palette = new Palette(entry, this.features, tty.belongsToProcess && runtime.noColor());
    this.curscr = new Surface(this, this.lines, size.columns);
    this.newscr = new Surface(this, this.lines, size.columns);
    this.display = new Display(entry, features, this.palette, this.curscr, this.newscr, inline > 0, quirks);
    this.updater = new Updater(this.display);
    const events: TerminalEvents = {
      leaving: (mayAsk) => this.input?.leaving(mayAsk),
      resized: (size) => parts.actions.resize(this, size),
    };
    this.terminal = new Terminal(parts, this.display, this.updater, events);
    this.info = new LoadedTerminal(entry, name, {
      write: (bytes) => {
        this.updater.disturbed = true;
        return this.terminal.write(bytes);
      },
      size: () => this.newscr,
      colorsOf: (pair) => this.palette.indexes(pair),
    });
  }

  get columns(): number {
    return this.newscr.columns;
  }

  get [Symbol.toStringTag](): "Screen" {
    return "Screen";
  }

  [Symbol.dispose](): void {
    if (!this.deleted) this.parts.actions.dispose(this);
  }

  /** Sends one frame, resuming first if need be. False if it could not be written. */
  update(): boolean {
    return this.terminal.update();
  }

  /** `endwin`. */
  end(): boolean {
    // Its reads stop first, since an outer screen may start its own as soon as it has the terminal again.
    this.input?.ended();
    return this.terminal.end();
  }

  /** Takes up features that the terminal has reported, except those that the program has set itself. */
  learnFeatures(features: Partial<Features>): void {
    const before = JSON.stringify(this.features);
    Object.assign(this.features, features, overriddenFeatures(this.parts.options));
    if (JSON.stringify(this.features) !== before) this.updater.reviewFeatures();
  }
}
