/** Where a click fell, as seen from a menu or form. */
import {
  BUTTON1_CLICKED,
  BUTTON1_DOUBLE_CLICKED,
  BUTTON1_TRIPLE_CLICKED,
  getmouse,
  type MouseEvent,
  wenclose,
  type Window,
  wmouse_trafo,
} from "../mod.ts";
import { isOpen } from "../window/surface.ts";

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
  // Of a pad, only a part may show.
  const [firstY, firstX] = isOpen(canvas) && canvas.viewport || [0, 0];
  const corner = wmouse_trafo(canvas, firstY, firstX, true);
  if (!event || !corner) return {};
  if (!wenclose(outerWindow, event.y, event.x)) return { outside: event };
  const kind = [BUTTON1_CLICKED, BUTTON1_DOUBLE_CLICKED, BUTTON1_TRIPLE_CLICKED].findIndex((bit) => event.bstate & bit);
  if (kind < 0) return {};
  const [y, x] = [firstY + event.y - corner[0], firstX + event.x - corner[1]];
  const request = y < firstY ? above[kind] : wenclose(canvas, event.y, corner[1]) ? undefined : below[kind];
  if (!request && !wenclose(canvas, event.y, event.x)) return {};
  return { click: { count: kind + 1, y, x, request } };
}
