/** A stream of lines into the scrollback. */
import { strict } from "../base/strict.ts";
import { LineModel, type ShownText } from "../text/line_model.ts";
import { writtenLines } from "../text/safe_lines.ts";
import { TAB_SIZE } from "../text/unicode.ts";
import { lineOptionsOf } from "./line_options.ts";
import { type OutputStream, outputStream, type TextSink } from "./output_stream.ts";
import { isOpenScreen, type ScreenState } from "./state.ts";
import { currentScreen } from "./variables.ts";
import { isConfined } from "./within.ts";

export type { OutputStream };

/** A line that goes on beyond this many columns is printed in parts, so that what is held stays bounded. */
const LONGEST_LINE = 1 << 16;

class LinePrinter implements TextSink {
  readonly #lines = new LineModel();
  /** Undefined until there has been a screen to take. */
  #screen: ScreenState | null | undefined = currentScreen ?? (isConfined ? null : undefined);
  #failed = false;

  write(text: string): void {
    const screen = this.#openScreen();
    if (!screen) return;
    const { ambiguousWide = false, columns } = lineOptionsOf(screen.display);
    this.#lines.configure(TAB_SIZE, ambiguousWide, columns, LONGEST_LINE);
    this.#lines.write(text);
    this.#print(screen, this.#lines.takeLines());
  }

  flush(isLast: boolean): boolean {
    const screen = this.#openScreen();
    if (screen && isLast) {
      const rest = this.#lines.takeAll();
      // A progress bar that has erased itself leaves no line.
      if (/\S/.test(rest.plain)) this.#print(screen, { ...rest, plain: `${rest.plain}\n` });
      this.#lines.begin();
    }
    const failed = this.#failed;
    this.#failed = false;
    return screen !== null && !failed;
  }

  #openScreen(): ScreenState | null {
    if (this.#screen === undefined && currentScreen) this.#screen = currentScreen;
    return isOpenScreen(this.#screen) ? this.#screen : null;
  }

  #print({ display, terminal }: ScreenState, lines: ShownText): void {
    if (lines.plain === "") return;
    if (!terminal.print(writtenLines(lines, lineOptionsOf(display)).join("\n"))) this.#failed = true;
  }
}

/**
 * A stream into {@linkcode print_above}, for a logger or a child's output. It holds a line until that ends, and prints
 * it as it stood then, so a progress bar leaves only its last state. It stays with the screen that is current now or,
 * if there is none yet, with the first that it finds.
 *
 * @example
 * ```ts no-run
 * import { above_stream, initscr } from "@tscurses/curses";
 * initscr({ inline: 1 });
 * const child = new Deno.Command("make", { stdout: "piped" }).spawn();
 * await child.stdout.pipeTo(above_stream().writable);
 * ```
 */
export function above_stream(): OutputStream {
  if (strict.on) return strict.call("above_stream", above_stream, arguments);
  return outputStream("above_stream", new LinePrinter());
}
