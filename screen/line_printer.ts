/** Turns output that comes in pieces into whole, safe lines. */
import { LineModel } from "../text/line_model.ts";
import { type SafeLineOptions, writtenLines } from "../text/safe_lines.ts";
import { Styles } from "../text/sgr.ts";
import { type ShownText, StyleRuns } from "../text/style_runs.ts";
import { TAB_SIZE } from "../text/unicode.ts";
import type { TextSink } from "./output_stream.ts";

/** A line that goes on beyond this many columns is printed in parts, so that what is held stays bounded. */
const LONGEST_LINE = 1 << 16;

/** Where lines go that are no part of a picture. */
export interface LineTarget {
  readonly lineOptions: SafeLineOptions;
  /** Takes safe lines, each with its line feed. */
  print(text: string): boolean;
  /** The printers that may hold part of a line. They are flushed before the target ends for good. */
  readonly unfinished?: Set<TextSink>;
}

export class LinePrinter implements TextSink {
  readonly #runs = new StyleRuns();
  readonly #lines = new LineModel(new Styles(), this.#runs);
  readonly #target: () => LineTarget | null;
  #failed = false;

  constructor(target: () => LineTarget | null) {
    this.#target = target;
  }

  write(text: string): void {
    const target = this.#target();
    if (!target || text === "") return;
    const { ambiguousWide = false, columns } = target.lineOptions;
    this.#lines.configure(TAB_SIZE, ambiguousWide, columns, LONGEST_LINE);
    this.#lines.read(text);
    if (text.endsWith("\n")) target.unfinished?.delete(this);
    else target.unfinished?.add(this);
    this.#print(target, this.#runs.take(this.#lines.take(false)));
  }

  flush(isLast: boolean): boolean {
    const target = this.#target();
    if (target && isLast) {
      target.unfinished?.delete(this);
      const rest = this.#runs.take(this.#lines.take(true));
      this.#lines.restart();
      // A progress bar that has erased itself leaves no line.
      if (/\S/.test(rest.plain)) this.#print(target, { ...rest, plain: `${rest.plain}\n` });
    }
    const failed = this.#failed;
    this.#failed = false;
    return target !== null && !failed;
  }

  #print(target: LineTarget, lines: ShownText): void {
    if (lines.plain !== "" && !target.print(writtenLines(lines, target.lineOptions).join("\n"))) this.#failed = true;
  }
}
