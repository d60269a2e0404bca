/** Finding items by the start of their names. */
import { foldCase } from "../widget/text.ts";
import type { MenuState } from "./_menu.ts";
import { O_IGNORECASE } from "./handle.ts";

/** The first item that matches, going round from `skip` steps past the current one and stopping short of it. */
export function findMatch(menu: MenuState, pattern: string, step: 1 | -1, skip: 0 | 1): number | null {
  const { items, current } = menu;
  const fold = menu.has(O_IGNORECASE) ? foldCase : String;
  const start = fold(pattern);
  for (let distance: number = skip; distance < items.length; distance++) {
    const index = (current + distance * step + items.length) % items.length;
    if (fold(items[index]!.name).startsWith(start)) return index;
  }
  return null;
}
