/** Lines ripped off the top and bottom of a screen. */
import { clamp } from "../base/numbers.ts";
import { Surface } from "../window/surface.ts";
import type { RippedLine, ScreenState } from "./state.ts";

const MAX_RIPPED = 5;

export interface RipRequest {
  readonly fromTop: boolean;
  readonly height: number;
  init(line: RippedLine): void;
}

/** The requests for the next screen. */
const pending: RipRequest[] = [];

/** False if there are five already. */
export function requestRip(request: RipRequest): boolean {
  return pending.length < MAX_RIPPED && pending.push(request) > 0;
}

/** Whether `request` is waiting for the next screen. */
export function isRipPending(request: RipRequest): boolean {
  return pending.includes(request);
}

/** The requests for a client that got no screen, by its output. They must not go to the next client. */
const setAside = new WeakMap<object, RipRequest[]>();

export function setRipsAside(output: object): void {
  if (pending.length > 0) setAside.set(output, pending.splice(0));
}

/** For another try on the same output, unless the program has made new requests. */
export function takeRipsBack(output: object): void {
  if (pending.length === 0) pending.push(...setAside.get(output) ?? []);
  setAside.delete(output);
}

/** Makes the windows that were asked for. Returns a function that runs their callbacks. */
export function ripOffPending(screen: ScreenState): () => void {
  const requests = pending.splice(0);
  for (const { fromTop, height } of requests) {
    screen.ripped.push({ window: new Surface(screen, height, screen.columns), fromTop, height });
  }
  layOutRipped(screen);
  return () => requests.forEach((request, i) => request.init(screen.ripped[i]!));
}

/**
 * Puts each line at its edge, the first outermost. On a screen too small for all, they overlap and `stdscr` keeps one.
 */
export function layOutRipped(screen: ScreenState): void {
  const total = screen.newscr.lines;
  let [above, below] = [0, 0];
  for (const { window, fromTop, height } of screen.ripped) {
    window.top = clamp(fromTop ? above : total - below - height, 0, total - 1);
    if (fromTop) above += height;
    else below += height;
  }
  screen.lines = Math.max(total - above - below, 1);
  screen.rippedAbove = Math.min(above, total - 1);
}
