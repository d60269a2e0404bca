/** blessed and terminal-kit, each driven through its own cell buffer, which is its fastest way in. */
import { Writable } from "node:stream";
import blessed from "npm:blessed@0.1.81";
import terminalKit from "npm:terminal-kit@3.1.4";
import type { Trace } from "../tests/ncurses/trace.ts";

interface Canvas {
  put(y: number, x: number, text: string, colors: readonly [number, number] | undefined): void;
  erase(): void;
  show(): void;
  close(): void;
}
type Peer = (trace: Trace, output: Writable) => Canvas;

const EXPRESSIBLE = /^(start_color|use_default_colors|init_pair|idlok|leaveok|wmove|waddstr|waddch|werase|wrefresh)$/;

export const PEERS: Record<string, Peer> = {
  blessed(_, output) {
    // Scrolling by margins is the most that it can do to save bytes.
    const screen = blessed.screen({ output, terminal: "xterm-256color", smartCSR: true, warnings: false });
    return {
      put(y, x, text, colors) {
        const line = screen.lines[y];
        const attribute = colors ? colors[0] << 9 | colors[1] : screen.dattr;
        for (let i = 0; i < text.length && x + i < line.length; i++) {
          [line[x + i][0], line[x + i][1]] = [attribute, text[i]];
        }
        line.dirty = true;
      },
      erase: () => screen.clearRegion(0, screen.cols, 0, screen.rows),
      show: () => (screen.draw(0, screen.rows - 1), screen.program.flush()),
      close: () => screen.destroy(),
    };
  },
  "terminal-kit"({ lines, columns }, stdout) {
    const dst = terminalKit.createTerminal({ stdout, generic: "xterm-256color", appId: "xterm-256color", isTTY: true });
    const buffer = new terminalKit.ScreenBuffer({ dst, width: columns, height: lines });
    const plain = { defaultColor: true, bgDefaultColor: true };
    return {
      put: (y, x, text, colors) =>
        buffer.put({ x, y, attr: colors ? { color: colors[0], bgColor: colors[1] } : plain }, text),
      erase: () => buffer.fill({ attr: plain }),
      show: () => buffer.draw({ delta: true }),
      close() {},
    };
  },
};

/** Whether the trace only puts plain text at given places on one window. */
export function isExpressible({ calls }: Trace): boolean {
  return calls.every(([name, , text]) =>
    EXPRESSIBLE.test(name) && !/[^ -~]/.test(name === "waddstr" ? String(text) : "")
  );
}

/** Plays the trace once, into the null device. */
export function playOnPeer(peer: Peer, trace: Trace): { milliseconds: number; bytes: number } {
  using sink = Deno.openSync("/dev/null", { write: true });
  let bytes = 0;
  const output = new Writable({ write: (chunk, _, done) => (bytes += sink.writeSync(chunk), done()) });
  const canvas = peer(trace, Object.assign(output, { columns: trace.columns, rows: trace.lines, isTTY: true }));
  const pairs: (readonly [number, number])[] = [];
  let [y, x] = [0, 0];
  const start = performance.now();
  for (const [name, first, second, third] of trace.calls as [string, number, number, number][]) {
    if (name === "init_pair") pairs[first] = [second, third];
    else if (name === "wmove") [y, x] = [second, third];
    else if (name === "werase") canvas.erase();
    else if (name === "wrefresh") canvas.show();
    else if (name === "waddstr") canvas.put(y, x, String(second), undefined);
    else if (name === "waddch") {
      canvas.put(y, x, String.fromCharCode(second & 0xff), pairs[second >> 8 & 0xff]);
      if (++x === trace.columns) [y, x] = [y + 1, 0];
    }
  }
  const result = { milliseconds: performance.now() - start, bytes };
  canvas.close();
  return result;
}
