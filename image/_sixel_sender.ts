/** Sends one patch as a sixel. A sheet is given its colours once, so a part fits the rest pixel for pixel. */
import type { Patch } from "./_patches.ts";
import type { Stage } from "./_protocol.ts";
import { type IndexedImage, quantize } from "./_quantize.ts";
import { type CellSize, inPixels, type Sheet } from "./_sheet.ts";
import { BAND, writeSixel } from "./_sixel_format.ts";
import type { SixelHabits } from "./_sixel_terminals.ts";

const [SAVE_CURSOR, RESTORE_CURSOR] = ["\x1b7", "\x1b8"];
const [CURSOR_BESIDE, CURSOR_BELOW] = ["\x1b[?8452h", "\x1b[?8452l"];
/** Past this, the sheets that were used longest ago must be given their colours again. */
const MOST_PIXELS_KEPT = 1 << 24;

export class SixelSender {
  readonly #stage: Stage;
  readonly #cell: CellSize;
  readonly #habits: SixelHabits;
  readonly #registers: number;
  readonly #prepared = new Map<Sheet, IndexedImage>();

  constructor(stage: Stage, cell: CellSize, habits: SixelHabits, registers: number) {
    this.#stage = stage;
    this.#cell = cell;
    this.#habits = habits;
    this.#registers = registers;
  }

  hasClearPixels(patch: Patch): boolean {
    return this.#imageOf(patch).hasClear;
  }

  /** False, with no sixel sent, if it would have too many bytes for the terminal. */
  send(patch: Patch): boolean {
    const { display: { cursor, pen, out, inline, shown }, gallery } = this.#stage;
    const { roundsBands, needsCursorBeside, mostBytes = Infinity } = this.#habits;
    const { y, x } = gallery.tile(patch.glyph);
    const part = inPixels({ ...patch, top: y, left: x }, this.#cell);
    const height = roundsBands ? part.height - part.height % BAND : part.height;
    if (height === 0) return true;
    const staysBeside = needsCursorBeside && (inline || patch.top + patch.height === shown.lines);
    cursor.moveTo(patch.top, patch.left);
    // mlterm gives clear pixels the background that is in force.
    pen.selectForBlanks(patch.style);
    const start = out.length;
    // Terminals leave the cursor in all sorts of places, and below a prompt none can be addressed.
    out.sequence((inline ? SAVE_CURSOR : "") + (staysBeside ? CURSOR_BESIDE : ""));
    writeSixel(out, this.#imageOf(patch), { ...part, height });
    // mlterm can lose the byte after a sixel, so that is one that is not needed.
    out.sequence("\r" + (staysBeside ? CURSOR_BELOW : "") + (inline ? RESTORE_CURSOR : ""));
    const fits = out.length - start <= mostBytes;
    if (!fits) out.length = start;
    else if (!inline) cursor.forget();
    return fits;
  }

  forget(sheet: Sheet): void {
    this.#prepared.delete(sheet);
  }

  #imageOf({ glyph, style }: Patch): IndexedImage {
    const { sheet } = this.#stage.gallery.tile(glyph);
    const backdrop = this.#stage.blocks.backdrop(style);
    const prepared = this.#prepared;
    let image = prepared.get(sheet);
    prepared.delete(sheet);
    if (image?.backdrop !== backdrop) {
      image = quantize(sheet.pixels(this.#cell), sheet.area.width * this.#cell[1], this.#registers, backdrop);
      let pixels = 0;
      for (const [other, { indexes }] of [...prepared].reverse()) {
        if ((pixels += indexes.length) > MOST_PIXELS_KEPT) prepared.delete(other);
      }
    }
    prepared.set(sheet, image);
    return image;
  }
}
