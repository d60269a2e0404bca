/**
 * What `@xterm/headless` knows but has no public way to tell. A version which lacks one of these loses only that detail,
 * or some speed. Its public parser hooks are no substitute: they miss `reset()`, and all output before the `Vterm`.
 */
import type { CursorShape } from "../screen/appearance.ts";
import { RGB_FLAG } from "../update/rgb.ts";
import { NO_COLOR } from "../window/cell.ts";
import type { EmulatorCell, EmulatorLine, VtermEmulator } from "./emulator.ts";

/** Lines in view, both ends included. */
interface LineRange {
  readonly start: number;
  readonly end: number;
}

interface Core {
  coreService?: {
    isCursorHidden?: boolean;
    decPrivateModes?: { cursorStyle?: CursorShape; cursorBlink?: boolean };
    triggerBinaryEvent?(data: string): void;
  };
  coreMouseService?: { activeEncoding?: string };
  _oscLinkService?: { getLinkData?(id: number): { uri?: string } | undefined };
  _inputHandler?: { onRequestRefreshRows?(listener: (range?: LineRange) => void): { dispose(): void } };
}

interface ExtendedCell {
  hasExtendedAttrs?(): number;
  getUnderlineStyle?(): number;
  extended?: { underlineColor?: number; urlId?: number };
}

/** The two bits above a colour say what kind it is. */
const [COLOR_KIND_SHIFT, KIND_DEFAULT, KIND_RGB] = [24, 0, 3];

function coreOf(emulator: VtermEmulator): Core {
  return (emulator as { _core?: Core })._core ?? {};
}

export interface CursorLook {
  readonly isHidden: boolean;
  readonly shape: CursorShape;
  readonly blinks: boolean;
}

export function cursorLookOf(emulator: VtermEmulator): CursorLook {
  const { isCursorHidden = false, decPrivateModes: modes } = coreOf(emulator).coreService ?? {};
  return { isHidden: isCursorHidden, shape: modes?.cursorStyle ?? "default", blinks: modes?.cursorBlink ?? false };
}

/** `"DEFAULT"`, `"SGR"` or `"SGR_PIXELS"`. */
export function mouseEncodingOf(emulator: VtermEmulator): string {
  return coreOf(emulator).coreMouseService?.activeEncoding ?? "SGR";
}

/** Passes bytes that are not UTF-8, one in each character, to the emulator's `onBinary` listeners, if it can. */
export function inputBinary(emulator: VtermEmulator, bytes: string): boolean {
  const { coreService } = coreOf(emulator);
  coreService?.triggerBinaryEvent?.(bytes);
  return coreService?.triggerBinaryEvent !== undefined;
}

/**
 * Calls `listener` with the lines that output has touched, or with none for all. The public `onWriteParsed` names no
 * lines, and comes only after the callback of `write`, in which programs draw.
 */
export function onLinesWritten(
  emulator: VtermEmulator,
  listener: (range?: LineRange) => void,
): { dispose(): void } | undefined {
  return coreOf(emulator)._inputHandler?.onRequestRefreshRows?.(listener);
}

/** The numbers that hold a line's cells, but for their clusters and what `extrasOf` gives. */
export function contentsOf(line: EmulatorLine): Uint32Array | undefined {
  const contents = (line as { _line?: { _data?: unknown } })._line?._data;
  return contents instanceof Uint32Array ? contents : undefined;
}

export interface Extras {
  readonly underlineShape: number;
  readonly underlineColor: number;
  readonly link: string;
}

/** Null for a cell that has none. */
export function extrasOf(emulator: VtermEmulator, cell: EmulatorCell & ExtendedCell): Extras | null {
  if (!cell.hasExtendedAttrs?.()) return null;
  const { underlineColor: color = 0, urlId = 0 } = cell.extended ?? {};
  const kind = color >> COLOR_KIND_SHIFT & 3;
  // All bits set is how the emulator notes SGR 59.
  const isDefault = kind === KIND_DEFAULT || (color & 0x3ffffff) === 0x3ffffff;
  const shape = cell.getUnderlineStyle?.() ?? 0;
  return {
    underlineShape: shape > 1 && shape <= 5 && urlId === 0 ? shape : 0,
    underlineColor: isDefault ? NO_COLOR : kind === KIND_RGB ? RGB_FLAG | color & 0xffffff : color & 0xff,
    link: urlId === 0 ? "" : coreOf(emulator)._oscLinkService?.getLinkData?.(urlId)?.uri ?? "",
  };
}
