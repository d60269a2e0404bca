/** The dashboard example, in xterm.js. All of it runs in the page. */
/// <reference lib="dom" />
import { FitAddon } from "@xterm/addon-fit";
import { Terminal } from "@xterm/xterm";
import { delscreen, newterm, resizeterm } from "../../mod.ts";
import { runDashboard, simulatedFigures } from "../dashboard/view.ts";

const terminal = new Terminal({
  fontFamily: '"DejaVu Sans Mono", Menlo, Consolas, monospace',
  fontSize: 14,
  scrollback: 0,
  theme: { background: "#101216" },
});
const fitter = new FitAddon();
terminal.loadAddon(fitter);
terminal.open(document.getElementById("terminal")!);
terminal.focus();
fitter.fit();
addEventListener("resize", () => fitter.fit());
terminal.onResize(({ rows, cols }) => resizeterm(rows, cols));
terminal.onTitleChange((title) => document.title = title);

// A write is done once xterm.js has parsed it, so frames are skipped if it falls behind.
const output = new WritableStream<Uint8Array>({ write: (bytes) => new Promise((done) => terminal.write(bytes, done)) });
const input = new ReadableStream<string>({ start: (keys) => void terminal.onData((text) => keys.enqueue(text)) });
const features = { truecolor: true, title: true };

while (true) {
  const screen = newterm("xterm-256color", output, input, { lines: terminal.rows, columns: terminal.cols, features });
  await runDashboard(simulatedFigures());
  delscreen(screen);
  const [writer, reader] = [output.getWriter(), input.getReader()];
  await writer.write(new TextEncoder().encode("\rThe dashboard has ended. Press Enter to start it again."));
  while ((await reader.read()).value !== "\r");
  writer.releaseLock();
  reader.releaseLock();
}
