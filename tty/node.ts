/** The platform on Node and Bun. */
import { node, type NodeFileSystem, type NodeInput } from "./node_api.ts";
import { type AnySignal, attempt, type Descriptor, type ModeSwitch, type Platform, replaceFile } from "./platform.ts";
import { readInto } from "./transfer.ts";
import type { DeviceMode, Size } from "./tty.ts";

function fs(): NodeFileSystem {
  return node.process.getBuiltinModule("node:fs");
}

function nodeModeSwitch(stream: NodeInput): ModeSwitch {
  return (mode: DeviceMode): DeviceMode => {
    stream.setRawMode(mode !== "cooked");
    return mode === "cooked" ? mode : "raw";
  };
}

function readStart(path: string, limit: number): Uint8Array | null {
  const status = fs().statSync(path);
  if (!status.isFile()) return null;
  const descriptor = fs().openSync(path, 0);
  try {
    return readInto(new Uint8Array(Math.min(status.size, limit)), (rest) => fs().readSync(descriptor, rest));
  } finally {
    fs().closeSync(descriptor);
  }
}

function listen(event: string, listener: (reason: unknown) => void): () => void {
  node.process.on(event, listener);
  return () => node.process.off(event, listener);
}

function throwIfUnhandled(reason: unknown): void {
  if (node.process.listenerCount("unhandledRejection") === 1) throw reason;
}

export const nodePlatform: Platform = {
  env: (name) => node.process.env[name] ?? "",
  noColor: () => nodePlatform.env("NO_COLOR") !== "",
  mayRead: () => true,
  readFile: (path, limit) => attempt(() => readStart(path, limit), null),
  writeFile: (path, bytes) =>
    replaceFile(path, {
      write: (to) => fs().writeFileSync(to, bytes),
      rename: fs().renameSync,
      remove: fs().unlinkSync,
    }),
  descriptorOf(stream: unknown): Descriptor | null {
    const { process } = node;
    return stream === process.stdout ? 1 : stream === process.stderr ? 2 : stream === process.stdin ? 0 : null;
  },
  isTerminal: (descriptor) => node.process.getBuiltinModule("node:tty").isatty(descriptor),
  write: (descriptor, bytes) => fs().writeSync(descriptor, bytes),
  size(descriptor: Descriptor): Size | null {
    const stream = descriptor === 2 ? node.process.stderr : node.process.stdout;
    // The stream's own fields lag until it has seen the signal, which a stopped process never gets.
    const size = [stream.columns ?? 0, stream.rows ?? 0];
    stream._handle?.getWindowSize?.(size);
    return { lines: size[1]!, columns: size[0]! };
  },
  switchInputMode: (mode) => nodeModeSwitch(node.process.stdin)(mode),
  openControllingTerminal: () =>
    attempt(() => {
      const { ReadStream } = node.process.getBuiltinModule("node:tty");
      return nodeModeSwitch(new ReadStream(fs().openSync("/dev/tty", 0)));
    }, null),
  onSignal: (signal, listener) =>
    node.process.platform === "win32" && signal !== "SIGINT" ? null : attempt(() => listen(signal, listener), null),
  raise(signal: AnySignal, group: boolean): void {
    attempt(() => node.process.kill(group ? 0 : node.process.pid, signal), null);
  },
  onExit(exiting: () => void, failing: () => void): () => void {
    const stops = [listen("exit", exiting), listen("uncaughtExceptionMonitor", failing)];
    // Bun would print a rejection without telling the monitor. Node turns it into an exception by itself.
    if (node.process.versions.bun) stops.push(listen("unhandledRejection", throwIfUnhandled));
    return () => stops.forEach((stop) => stop());
  },
};
