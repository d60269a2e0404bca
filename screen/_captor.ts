/** What becomes of the program's own output while a screen has its terminal. */
import { safeLines } from "../text/safe_lines.ts";
import type { Captor, Origin } from "../tty/capture.ts";
import type { Undo } from "../tty/platform.ts";
import type { Tty } from "../tty/tty.ts";
import { LinePrinter, type LineTarget } from "./line_printer.ts";
import type { ScreenOptions } from "./options.ts";
import { type OutputStream, outputStream, type TextSink } from "./output_stream.ts";

interface Terminal extends LineTarget {
  readonly tty: Tty;
  readonly isPlain: boolean;
  lend(loan: "brief"): Undo;
  makeWay(): void;
}

function sinkFor(terminal: Terminal, isInline: boolean): TextSink {
  if (isInline && !terminal.isPlain) return new LinePrinter(() => terminal);
  // A full screen prints it later just as it is. A plain one's output may be data, so only sequences are taken out.
  const fit = (text: string): string =>
    terminal.isPlain && text.includes("\x1b") ? safeLines(text, terminal.lineOptions).join("\n") : text;
  return { write: (text) => void terminal.print(fit(text)), flush: () => true };
}

/** Null if the options ask for no capture. */
export function captorFor(terminal: Terminal, options: ScreenOptions, isInline: boolean): Captor | null {
  const origins: Origin[] = [];
  if (options.captureConsole !== false) origins.push("console");
  if (options.captureOutput === true) origins.push("direct");
  if (origins.length === 0 || !terminal.tty.belongsToProcess) return null;
  const streams: OutputStream[] = [];
  return {
    origins,
    wants: (descriptor) => terminal.tty.shows(descriptor),
    take(descriptor: number, chunk: string | Uint8Array): void {
      (streams[descriptor] ??= outputStream("console", sinkFor(terminal, isInline))).write(chunk);
    },
    makeWay: () => terminal.makeWay(),
    stepAside(print: () => void): void {
      const takeBack = terminal.lend("brief");
      try {
        print();
      } finally {
        takeBack();
      }
    },
  };
}
