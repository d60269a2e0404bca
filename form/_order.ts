/** Which field comes next on a page. Where no other can be visited, the answer is the field itself. */
import type { FieldState } from "./_field.ts";

export type Page = readonly FieldState[];

export function inReadingOrder(page: Page): Page {
  return [...page].sort((a, b) => a.top - b.top || a.left - b.left);
}

/** The fields that can be visited, going round from the one after `from` and ending with `from`. */
function round(page: Page, from: FieldState, step: 1 | -1): FieldState[] {
  const order = step > 0 ? page : [...page].reverse();
  const at = order.indexOf(from);
  return [...order.slice(at + 1), ...order.slice(0, at)].filter((field) => field.selectable).concat(from);
}

export function following(page: Page, from: FieldState, step: 1 | -1): FieldState {
  return round(page, from, step)[0]!;
}

/** The first field that can be visited, from the start or from the end. */
export function outermost(page: Page, step: 1 | -1): FieldState | undefined {
  return (step > 0 ? page : [...page].reverse()).find((field) => field.selectable);
}

export function beside(page: Page, from: FieldState, step: 1 | -1): FieldState {
  return following(inReadingOrder(page).filter((field) => field.top === from.top), from, step);
}

/** On the next line that has fields: going down, the first that starts no further left; going up, the mirror image. */
export function across(page: Page, from: FieldState, step: 1 | -1): FieldState {
  const others = round(inReadingOrder(page), from, step).filter((field) => field.top !== from.top);
  const line = others.filter((field) => field.top === others[0]!.top);
  return line.find((field) => (field.left - from.left) * step >= 0) ?? line.at(-1) ?? from;
}
