/** The user's shell in a pty: Bun's own, or node-pty's on Deno and Node. */
import process from "node:process";
import type { Terminal } from "@xterm/headless";

type Data = string | Uint8Array;

interface Pty {
  write(data: Data): void;
  resize(columns: number, lines: number): void;
  kill(): void;
}

declare const Bun: {
  spawn(command: string[], options: object): { terminal: Pty; kill(signal: string): void };
} | undefined;

/** Output that waits for the emulator beyond this many bytes makes the shell wait, so that Ctrl+C acts at once. */
const BACKLOG = 100_000;

/** Joins a new shell to `emulator`, and returns a function that hangs it up. */
export async function startShell(emulator: Terminal, onExit: () => void): Promise<() => void> {
  const shell = process.env.SHELL ?? "sh";
  // What describes the terminal outside would mislead the programs inside.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(TERM_|TMUX|KITTY|VTE|LINES|COLUMNS)/.test(name));
  const env = { ...Object.fromEntries(inherited), TERM: "xterm-256color", COLORTERM: "truecolor" };
  const size = { cols: emulator.cols, rows: emulator.rows };
  let pty: Pty;
  if (typeof Bun !== "undefined") {
    // This pty cannot be paused. But right after input, even empty, the emulator takes in its output at once.
    const data = (_: Pty, bytes: Uint8Array): void => (emulator.input(""), emulator.write(bytes.slice()));
    const child = Bun.spawn([shell], { env, terminal: { ...size, data }, onExit });
    const { terminal } = child;
    pty = {
      write: (data) => terminal.write(data),
      resize: (x, y) => terminal.resize(x, y),
      kill: () => child.kill("SIGHUP"),
    };
  } else {
    const child = (await import("node-pty")).spawn(shell, [], { env, ...size });
    let backlog = 0;
    child.onData((text) => {
      if ((backlog += text.length) > BACKLOG) child.pause();
      emulator.write(text, () => (backlog -= text.length) === 0 && child.resume());
    });
    child.onExit(onExit);
    // Deno refuses node-pty's own way of writing, to a descriptor that Deno has not opened.
    const input = ("Deno" in globalThis ? Reflect.get(child, "_socket") : child) as Pty;
    pty = { write: (data) => input.write(data), resize: (x, y) => child.resize(x, y), kill: () => child.kill() };
  }
  emulator.onData((text) => text !== "" && pty.write(text));
  emulator.onBinary((bytes) => pty.write(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))));
  emulator.onResize(({ cols, rows }) => pty.resize(cols, rows));
  return pty.kill;
}
