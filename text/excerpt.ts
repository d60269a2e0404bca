/** Putting parts of styled texts together again as a string. */
import { fit, type Metrics } from "./columns.ts";
import { PLAIN, type Rendition, transition } from "./sgr.ts";
import type { ShownText } from "./shown_text.ts";
import { tabColumns } from "./unicode.ts";

/** The number of the run that has the character at `at`. */
export function runAt({ starts }: ShownText, at: number): number {
  let low = 0;
  for (let high = starts.length - 1; low < high;) {
    const middle = low + high + 1 >> 1;
    if (starts[middle]! <= at) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function renditionAt(shown: ShownText, at: number): Rendition {
  return shown.renditions[runAt(shown, at)]!;
}

/** An ellipsis that has no styles of its own looks like the character at `at`, which it stands beside. */
export function styledLike(ellipsis: ShownText, shown: ShownText, at: number): ShownText {
  const { plain, starts, renditions } = ellipsis;
  if (starts.length > 1 || renditions[0] !== PLAIN || shown.starts.length === 1 && shown.renditions[0] === PLAIN) {
    return ellipsis;
  }
  return { plain, starts, renditions: [renditionAt(shown, Math.max(at, 0))], fills: null };
}

/**
 * The background that the line which ends at `end` has after its text, if a part of `columns` in `room` leaves any of
 * that to show. After a full row, a terminal would erase the last character.
 */
export function fillAfter(shown: ShownText, end: number, columns: number, room: number): Rendition | undefined {
  return columns < room ? shown.fills?.get(end) : undefined;
}

/** One line, which opens and closes its own styles and has blanks for tabs. */
export class Excerpt {
  private text = "";
  private rendition = PLAIN;

  add(text: string, rendition: Rendition): this {
    if (text === "") return this;
    this.text += rendition === this.rendition ? text : transition(this.rendition, rendition) + text;
    this.rendition = rendition;
    return this;
  }

  /** Adds the part of `shown` from `start` to `end`. Its tab stops count as if it had `columns` before it. */
  copy(shown: ShownText, start: number, end: number, metrics: Metrics, columns = 0): this {
    const part = shown.plain.slice(start, end);
    let at = start;
    for (let tab = part.indexOf("\t"); tab >= 0; tab = part.indexOf("\t", tab + 1)) {
      columns = fit(shown.plain, at, start + tab, Infinity, metrics, columns).columns;
      const blanks = tabColumns(columns, metrics.tabSize);
      this.copyRuns(shown, at, start + tab).add(" ".repeat(blanks), renditionAt(shown, start + tab));
      columns += blanks;
      at = start + tab + 1;
    }
    return this.copyRuns(shown, at, end);
  }

  private copyRuns(shown: ShownText, start: number, end: number): this {
    const { plain, starts, renditions } = shown;
    for (let run = runAt(shown, start), at = start; at < end; run++) {
      const stop = run + 1 < starts.length ? Math.min(starts[run + 1]!, end) : end;
      this.add(plain.slice(at, stop), renditions[run]!);
      at = stop;
    }
    return this;
  }

  /** With `fill`, the line ends as it did in the tool's output: by erasing the rest of it in that background. */
  close(fill?: Rendition): string {
    if (fill) this.add("\x1b[K", fill);
    return this.rendition === PLAIN ? this.text : this.text + transition(this.rendition, PLAIN);
  }
}
