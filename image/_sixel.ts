/** Pictures in sixel. A terminal cannot show one twice, so a frame sends the cells that are new, after all its text. */
import type { Scroll } from "../update/display.ts";
import { updateLine } from "../update/line.ts";
import { TILE } from "../window/cell.ts";
import { everyCell, forEachCell, type Patch, patchesOf } from "./_patches.ts";
import { isTooLarge, type Protocol, type Stage } from "./_protocol.ts";
import { type CellSize, contains, type Sheet, type Tile } from "./_sheet.ts";
import { SixelSender } from "./_sixel_sender.ts";
import type { SixelHabits } from "./_sixel_terminals.ts";

const DELETE_AT_CURSOR = "\x1b_Ga=d,d=C,q=2\x1b\\";

/**
 * What a cell of the screen has: text; a half block, since it is too low for a sixel; a sixel; or one that is due, over
 * text or in place of another.
 */
const [TEXT, TOO_LOW, PAINTED, DUE, DUE_AGAIN] = [0, 1, 2, 3, 4];

const keyOf = (patch: Patch): string => String(Object.values(patch));

export class Sixel implements Protocol {
  readonly #stage: Stage;
  readonly #cell: CellSize;
  readonly #habits: SixelHabits;
  readonly #sender: SixelSender;
  /** By index. Empty while all are `TEXT`, so that frames without pictures have nothing to look at. */
  #states = new Uint8Array(0);
  /** The sixels that a terminal has which keeps each in one piece. */
  #placed: Patch[] = [];
  /** Whether this frame has deleted one. */
  #hasLost = false;

  constructor(stage: Stage, cell: CellSize, habits: SixelHabits, registers: number) {
    this.#stage = stage;
    this.#cell = cell;
    this.#habits = habits;
    this.#sender = new SixelSender(stage, cell, habits, registers);
  }

  erasing(): void {
    const { inline, entry, out, shown } = this.#stage.display;
    // On the whole screen, clearing removes them everywhere.
    if (inline) this.remove();
    // Once they are scrolled out of sight, the old sixels are the ones to be forgotten.
    else if (this.#habits.forgetsTopmost && entry.has("smcup")) out.sequence(`\x1b[${shown.lines}S`);
    this.#states = new Uint8Array(0);
    this.#placed = [];
  }

  begin(): void {
    if (this.#states.length === 0) return;
    const { display } = this.#stage;
    // Some terminals move a sixel with the characters of its lines, and some leave it behind.
    display.mayShiftCharacters = false;
    // Erasing beside one removes it in tmux, and erasing its last line does in xterm.js.
    display.mayErase = false;
    // These go before the frame's text, since deleting one may take a cell.
    const lost = this.#placed.filter((patch) =>
      !everyCell(patch, display.shown.columns, (at) => display.isUpToDate(at))
    );
    for (const patch of lost) this.#delete(patch);
    for (const { top, left } of lost) display.distrust(top, left, left + 1);
    this.#placed = this.#placed.filter((patch) => !lost.includes(patch));
    this.#hasLost = lost.length > 0;
  }

  mayScroll({ top, bottom, by }: Scroll): boolean {
    if (this.#states.length === 0) return true;
    const { lines, columns } = this.#stage.display.shown;
    const { safeScrolls } = this.#habits;
    const isText = (end: number): boolean =>
      this.#states.subarray(top * columns, end * columns).every((state) => state === TEXT);
    if (safeScrolls === "all") return isText(bottom);
    return safeScrolls === "by lines, below" && by === "lines" && isText(lines);
  }

  send(y: number, x: number, tile: Tile, style: number): boolean {
    const { display: { shown }, blocks } = this.#stage;
    const at = shown.index(y, x);
    const wasPainted = this.#states[at] === PAINTED && (shown.glyphs[at]! & TILE) !== 0;
    if (at < this.#states.length) this.#states[at] = TEXT;
    if (isTooLarge(tile.sheet, this.#cell)) return false;
    if (!contains(tile.sheet.reach(this.#cell), tile.y, tile.x)) {
      blocks.sendBlank(y, x, style);
      return true;
    }
    if (this.#states.length === 0) this.#states = new Uint8Array(shown.lines * shown.columns);
    this.#states[at] = y >= shown.lines - this.#habits.unsafeLines ? TOO_LOW : wasPainted ? DUE_AGAIN : DUE;
    return this.#states[at] !== TOO_LOW;
  }

  finish(): void {
    const { display } = this.#stage;
    const { glyphs } = display.shown;
    const states = this.#states;
    let [hasPictures, hasDue] = [false, false];
    for (let at = 0; at < states.length; at++) {
      if (states[at] === TEXT) continue;
      if (!(glyphs[at]! & TILE)) states[at] = TEXT;
      hasPictures ||= states[at] !== TEXT;
      hasDue ||= states[at]! >= DUE;
    }
    if (hasDue || this.#hasLost) {
      this.#hasLost = false;
      if (this.#habits.removesWhole) this.#replacePatches();
      else this.#addPatches();
      for (let at = 0; at < states.length; at++) if (states[at]! >= DUE) states[at] = PAINTED;
    }
    display.mayErase = true;
    if (!hasPictures && states.length > 0) this.#states = new Uint8Array(0);
  }

  forget(sheet: Sheet): void {
    this.#sender.forget(sheet);
  }

  remove(): void {
    for (const patch of this.#placed.splice(0)) this.#delete(patch);
  }

  #patchesFrom(leastState: number): Patch[] {
    const { display, gallery } = this.#stage;
    const open = this.#states.map((state) => state >= leastState ? 1 : 0);
    return patchesOf(display.shown, open, gallery, this.#cell, this.#habits.longestSide);
  }

  /** For a terminal whose cells each keep their part of a sixel. */
  #addPatches(): void {
    const patches = this.#patchesFrom(DUE);
    // A blank in between would make a film flicker.
    for (const patch of patches) this.#blank(patch, this.#sender.hasClearPixels(patch) ? "all" : "text");
    for (const patch of patches) this.#paint(patch);
  }

  /** For the others: each sixel that has lost a cell goes, and what is left of it is sent afresh. */
  #replacePatches(): void {
    const wanted = this.#patchesFrom(PAINTED).sort((a, b) => b.height * b.width - a.height * a.width);
    const surplus = wanted.splice(this.#habits.mostShown ?? wanted.length);
    const wantedKeys = new Set(wanted.map(keyOf));
    const kept = new Set<string>();
    for (const patch of this.#placed) {
      if (wantedKeys.has(keyOf(patch)) && this.#isIntact(patch)) kept.add(keyOf(patch));
      else this.#delete(patch);
    }
    const fresh = wanted.filter((patch) => !kept.has(keyOf(patch)));
    for (const patch of surplus) this.#sendBlocks(patch);
    for (const patch of fresh) this.#blank(patch, "all");
    for (const patch of fresh) this.#paint(patch);
    if (this.#habits.erasesNextColumn) fresh.forEach((patch) => this.#mendTextAfter(patch));
    this.#placed = wanted;
  }

  #mendTextAfter({ top, left, height, width }: Patch): void {
    const { display } = this.#stage;
    const { columns } = display.shown;
    const x = left + width;
    display.mayShiftCharacters = display.mayErase = false;
    for (let y = top; y < top + height && x < columns; y++) {
      if (this.#states[y * columns + x]! >= PAINTED) continue;
      display.distrust(y, x, x + 1);
      updateLine(display, y, x, Math.min(x + 2, columns));
    }
  }

  #isIntact(patch: Patch): boolean {
    return everyCell(patch, this.#stage.display.shown.columns, (at) => this.#states[at] === PAINTED);
  }

  #delete({ top, left, style }: Patch): void {
    // tmux notices only ASCII.
    if (this.#habits.removesWhole === "by text") return this.#stage.blocks.sendBlank(top, left, style);
    const { cursor, out } = this.#stage.display;
    cursor.moveTo(top, left);
    out.sequence(DELETE_AT_CURSOR);
  }

  #blank(patch: Patch, cells: "all" | "text"): void {
    const { display, blocks } = this.#stage;
    forEachCell(patch, display.shown.columns, (at, y, x) => {
      if (cells === "all" || this.#states[at] === DUE) blocks.sendBlank(y, x, patch.style);
    });
  }

  #paint(patch: Patch): void {
    if (!this.#sender.send(patch)) this.#sendBlocks(patch);
  }

  #sendBlocks(patch: Patch): void {
    const { display: { shown }, gallery, blocks } = this.#stage;
    forEachCell(patch, shown.columns, (at, y, x) => {
      blocks.send(y, x, patch.style, gallery.tile(shown.glyphs[at]!));
    });
  }
}
