/** The machinery of this folder that the layers above may use. None of it is public. */
export * from "./_detect.ts";
export * from "./_keypad.ts";
export type { Modes } from "./_modes.ts";
export { isRipPending, requestRip, type RipRequest } from "./_ripped.ts";
export { type InputHooks, isOpenScreen, perScreen, type RippedLine, screenOf, type ScreenState } from "./_state.ts";
export { isConfined, within } from "./_within.ts";
