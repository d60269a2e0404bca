/** Pictures made of characters: half blocks where there is colour, and shades where there is none. */
import type { Display } from "../update/display.ts";
import { Look } from "../update/look.ts";
import { isRgb, RGB_FLAG, rgbOfIndex } from "../update/rgb.ts";
import { BLANK, NO_COLOR } from "../window/cell.ts";
import { blended, isSeen, type Tile, UNKNOWN_BACKDROP, USUAL_CELL } from "./_sheet.ts";

const [UPPER_HALF, LOWER_HALF] = [0x2580, 0x2584];
/** From no ink to the most. The second set is for terminals that give the first two columns. */
const [SHADES, NARROW_SHADES] = [" ░▒▓█", " .+*#"];

/** A character, and its colours. `NO_COLOR` leaves the choice to the cell's style. */
export interface Block {
  readonly code: number;
  readonly foreground: number;
  readonly background: number;
}

const EMPTY: Block = { code: BLANK, foreground: NO_COLOR, background: NO_COLOR };

function brightness(color: number): number {
  return (0.299 * (color >> 16) + 0.587 * (color >> 8 & 0xff) + 0.114 * (color & 0xff)) / 256;
}

function average(first: number, second: number): number {
  return (first & second) + ((first ^ second) >> 1 & 0x7f7f7f);
}

export class Blocks {
  /** The terminal's own background, as 0xRRGGBB. */
  terminalBackground = UNKNOWN_BACKDROP;
  readonly #display: Display;
  readonly #hasColor: boolean;
  readonly #look = new Look();

  constructor(display: Display, hasColor: boolean) {
    this.#display = display;
    this.#hasColor = hasColor;
  }

  /** The colour behind a picture in a cell of this style, as 0xRRGGBB. */
  backdrop(style: number): number {
    this.#display.stylist.resolve(style, this.#look);
    const color = this.#look.background;
    return color < 0 || !this.#hasColor
      ? this.terminalBackground
      : (isRgb(color) ? color : rgbOfIndex(color & 0xff)) - RGB_FLAG;
  }

  /** What the routines that read cells see of `tile`. Its character is the same in any style. */
  read(tile: Tile, style: number): Block {
    return this.#blockOf(tile, Math.max(this.backdrop(style), 0));
  }

  /** Shows `tile` at (y, x), in a cell of this style. */
  send(y: number, x: number, style: number, tile: Tile): void {
    this.#write(y, x, style, this.#hasColor ? this.#blockOf(tile, this.backdrop(style)) : this.read(tile, style));
  }

  sendBlank(y: number, x: number, style: number): void {
    this.#write(y, x, style, EMPTY);
  }

  #blockOf({ sheet, y, x }: Tile, backdrop: number): Block {
    const { cellPixels, ambiguousWide } = this.#display.features;
    const pixels = sheet.halves(cellPixels ?? USUAL_CELL);
    const above = 4 * (2 * y * sheet.area.width + x);
    const below = above + 4 * sheet.area.width;
    const hasUpper = isSeen(pixels[above + 3]!, backdrop);
    const hasLower = isSeen(pixels[below + 3]!, backdrop);
    if (!hasUpper && !hasLower) return EMPTY;
    const upper = blended(pixels, above, backdrop);
    const lower = blended(pixels, below, backdrop);
    if (!this.#hasColor) return this.#shade(average(upper, lower), ambiguousWide ? NARROW_SHADES : SHADES);
    if (ambiguousWide) {
      const color = average(hasUpper ? upper : lower, hasLower ? lower : upper);
      return { code: BLANK, foreground: NO_COLOR, background: RGB_FLAG | color };
    }
    if (!hasUpper) return { code: LOWER_HALF, foreground: RGB_FLAG | lower, background: NO_COLOR };
    return { code: UPPER_HALF, foreground: RGB_FLAG | upper, background: hasLower ? RGB_FLAG | lower : NO_COLOR };
  }

  #write(y: number, x: number, style: number, { code, foreground, background }: Block): void {
    const { cursor, pen, out, controls, shown, inline } = this.#display;
    const mayScroll = controls.wrapsAtOnce && x === shown.columns - 1 && (inline || y === shown.lines - 1);
    const [wrapOn, wrapOff] = controls.wrapMode;
    if (mayScroll && (wrapOn === "" || wrapOff === "")) return;
    cursor.moveTo(y, x);
    if (code === BLANK && background === NO_COLOR) pen.selectForBlanks(style);
    else pen.selectColors(style, foreground, background);
    if (mayScroll) out.sequence(wrapOff);
    out.codePoint(code);
    if (mayScroll) out.sequence(wrapOn);
    cursor.advanceTo(x + 1);
  }

  #shade(color: number, shades: string): Block {
    const level = Math.floor(shades.length * brightness(color));
    // On a light terminal, ink is dark.
    const ink = brightness(Math.max(this.terminalBackground, 0)) < 0.5 ? level : shades.length - 1 - level;
    return { code: shades.charCodeAt(ink), foreground: NO_COLOR, background: NO_COLOR };
  }
}
