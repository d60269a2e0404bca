/** Where a click fell, as seen from a menu or form. */
import {
  BUTTON1_CLICKED,
  BUTTON1_DOUBLE_CLICKED,
  BUTTON1_TRIPLE_CLICKED,
  getmaxx,
  getmaxy,
  getmouse,
  type MouseEvent,
  wenclose,
  type Window,
  wmouse_trafo,
} from "../mod.ts";

/** The requests for a single, a double and a triple click. */
export type ClickRequests = readonly [number, number, number];

export interface Click {
  /** 1 to 3. */
  count: number;
  /** The place, counted from the corner of the subwindow, above or below which it may lie. */
  y: number;
  x: number;
  /** The request that it stands for, if it is above or below the subwindow. */
  request: number | undefined;
}

/** Takes the pending mouse event. It is `outside` the outer window, or a `click` of the first button, or neither. */
export function takeClick(
  { outerWindow, canvas }: { outerWindow: Window | null; canvas: Window | null },
  above: ClickRequests,
  below: ClickRequests,
): { outside?: MouseEvent; click?: Click } {
  const event = getmouse();
  const corner = wmouse_trafo(canvas, 0, 0, true);
  if (!event || !corner) return {};
  if (!wenclose(outerWindow, event.y, event.x)) return { outside: event };
  const kind = [BUTTON1_CLICKED, BUTTON1_DOUBLE_CLICKED, BUTTON1_TRIPLE_CLICKED].findIndex((bit) => event.bstate & bit);
  if (kind < 0) return {};
  const [y, x] = [event.y - corner[0], event.x - corner[1]];
  const request = y < 0 ? above[kind] : y >= getmaxy(canvas) ? below[kind] : undefined;
  if (!request && (x < 0 || x >= getmaxx(canvas))) return {};
  return { click: { count: kind + 1, y, x, request } };
}
