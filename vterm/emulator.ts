/** The part of `@xterm/headless` that a `Vterm` uses, as types of its own, so that the library imports nothing. */

/** One cell. Each `is` method of an attribute gives 0 if that is off. */
export interface EmulatorCell {
  /** 1, 2, or 0 for the second half of a wide character. */
  getWidth(): number;
  /** Its text, or "" if it is empty. */
  getChars(): string;
  /** A colour number, or 24 bits of red, green and blue. */
  getFgColor(): number;
  /** The same for the background. */
  getBgColor(): number;
  /** Whether the foreground is 24 bits. */
  isFgRGB(): boolean;
  /** Whether the background is. */
  isBgRGB(): boolean;
  /** Whether the foreground is the terminal's own. */
  isFgDefault(): boolean;
  /** Whether the background is. */
  isBgDefault(): boolean;
  /** Whether it has no colour and no attribute. */
  isAttributeDefault(): boolean;
  /** Bold. */
  isBold(): number;
  /** Dim. */
  isDim(): number;
  /** Italic. */
  isItalic(): number;
  /** Underlined. */
  isUnderline(): number;
  /** Blinking. */
  isBlink(): number;
  /** Reversed. */
  isInverse(): number;
  /** Invisible. */
  isInvisible(): number;
  /** Struck through. */
  isStrikethrough(): number;
}

/** One line of cells. */
export interface EmulatorLine {
  /** Loads the cell in column `x` into `cell`. */
  getCell(x: number, cell?: EmulatorCell): EmulatorCell | undefined;
}

/** The normal screen with its scrollback, or the alternate screen. */
export interface EmulatorBuffer {
  /** Which of the two it is. */
  readonly type: "normal" | "alternate";
  /** The cursor's line, from `baseY`. */
  readonly cursorY: number;
  /** The cursor's column. */
  readonly cursorX: number;
  /** The first line that is in view. */
  readonly viewportY: number;
  /** The first line below the scrollback. */
  readonly baseY: number;
  /** A line, counting from the start of the scrollback. */
  getLine(y: number): EmulatorLine | undefined;
  /** A cell for `getCell` to load into. */
  getNullCell(): EmulatorCell;
}

/** What the program in the terminal has asked for. */
export interface EmulatorModes {
  /** Arrow keys in their other form. */
  readonly applicationCursorKeysMode: boolean;
  /** Marks around a paste. */
  readonly bracketedPasteMode: boolean;
  /** Which mouse events. */
  readonly mouseTrackingMode: "none" | "x10" | "vt200" | "drag" | "any";
  /** Reports of the focus. */
  readonly sendFocusMode: boolean;
}

/** A `Terminal` of `@xterm/headless`, version 6 or later. */
export interface VtermEmulator {
  /** Its height. */
  readonly rows: number;
  /** Its width. */
  readonly cols: number;
  /** What it shows. */
  readonly buffer: { readonly active: EmulatorBuffer; onBufferChange(listener: () => void): { dispose(): void } };
  /** Its modes. */
  readonly modes: EmulatorModes;
  /** Its options. */
  readonly options: { allowProposedApi?: boolean };
  /** Its tables of widths. */
  readonly unicode: {
    activeVersion: string;
    register(provider: {
      readonly version: string;
      wcwidth(code: number): 0 | 1 | 2;
      charProperties(code: number, preceding: number): number;
    }): void;
  };
  /** Calls `listener` after it has taken in what was written to it. */
  onWriteParsed(listener: () => void): { dispose(): void };
  /** Calls `listener` when its lines or its view have scrolled. */
  onScroll(listener: () => void): { dispose(): void };
  /** Calls `listener` when its size has changed. */
  onResize(listener: () => void): { dispose(): void };
  /** Passes `data` to its `onData` listeners. */
  input(data: string, wasUserInput?: boolean): void;
  /** Changes its size. */
  resize(columns: number, rows: number): void;
  /** Moves the view through the scrollback. */
  scrollLines(amount: number): void;
  /** Leaves the scrollback. */
  scrollToBottom(): void;
}
