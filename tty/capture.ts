/** Keeps what the program prints by itself off a terminal that a screen has. */
import { Deno } from "./_deno_api.ts";
import { builtIn, listenToProcess, node } from "./_node_api.ts";
import { type Undo, undoAll } from "./platform.ts";
import {
  type ConsoleMethod,
  divertConsoleMethods,
  divertConsoleStreams,
  divertDenoWrites,
  divertedStream,
  divertProcessWrites,
} from "./replacements.ts";
import { runtime } from "./runtime.ts";

/** `console` stands for the runtime's warnings too. `direct` are writes to the standard streams. */
export type Origin = "console" | "direct";

export interface Captor {
  readonly origins: readonly Origin[];
  /** Whether it wants the text meant for standard output (1) or error (2). */
  wants(descriptor: number): boolean;
  take(descriptor: number, chunk: string | Uint8Array): void;
  /** Gives the terminal up for as long as `print` takes, which cannot be diverted. */
  stepAside(print: () => void): void;
  /** Is told that whole lines are about to be written to the terminal, which can be neither diverted nor waited for. */
  makeWay(): void;
}

const ERROR_METHODS = /^(warn|error|trace|assert)$/;
/** Deno's console numbers its levels: debug, info, warning, error. */
const LAST_OUTPUT_LEVEL = 1;

const captors: Captor[] = [];
let isOwnWrite = false;
let isFormatting = false;
let formatter: Record<string, ConsoleMethod> | undefined;
/** The timers that `formatter` has started. Each keeps the methods diverted until it ends, even after the screen. */
const timers = /* @__PURE__ */ new Map<string, Undo>();

/** Calls `write`, which sends a screen's own output, with nothing captured. */
export function uncaptured<Result>(write: () => Result): Result {
  const was = isOwnWrite;
  isOwnWrite = true;
  try {
    return write();
  } finally {
    isOwnWrite = was;
  }
}

function captorOf(origin: Origin, descriptor: number): Captor | undefined {
  return isOwnWrite ? undefined : captors.findLast((it) => it.origins.includes(origin) && it.wants(descriptor));
}

/** False if nobody wants it. */
function offer(origin: Origin, descriptor: number, chunk: string | Uint8Array): boolean {
  const captor = captorOf(origin, descriptor);
  captor?.take(descriptor, chunk);
  return captor !== undefined;
}

/** Treats `text` as if `console` had written it. False if no screen takes it. */
export function offerConsoleText(descriptor: number, text: string | Uint8Array): boolean {
  return offer("console", descriptor, text);
}

function offerDirectWrite(descriptor: number, chunk: string | Uint8Array): boolean {
  return offer("direct", descriptor, chunk);
}

/** On Deno, Node's class would format in another way, and ask for the environment. */
function newFormatter(): Record<string, ConsoleMethod> {
  const [stdout, stderr] = [divertedStream(1, offerConsoleText), divertedStream(2, offerConsoleText)];
  const DenoConsole = Deno?.[Deno.internal]?.Console;
  return DenoConsole
    ? new DenoConsole((text, level) => (level > LAST_OUTPUT_LEVEL ? stderr : stdout).write(text))
    : new (builtIn("node:console").Console)({ stdout, stderr, ignoreErrors: false, colorMode: !runtime.noColor() });
}

function descriptorOf(method: string): number {
  return ERROR_METHODS.test(method) ? 2 : 1;
}

function callMethod(name: string, values: unknown[], original: () => void): void {
  const captor = captorOf("console", descriptorOf(name));
  const label = name.startsWith("time") ? String(values[0] ?? "default") : null;
  if (label !== null && timers.has(label)) {
    if (name === "timeEnd") {
      timers.get(label)!();
      timers.delete(label);
    }
  } else if (!captor) return original();
  else if (name === "time") timers.set(label!, divertConsoleMethods(callMethod));
  // Only the runtime's console knows when an earlier timer began.
  else if (label !== null) return captor.stepAside(original);
  isFormatting = true;
  try {
    (formatter ??= newFormatter())[name]!(...values);
  } finally {
    isFormatting = false;
  }
}

/** A method that was copied from Bun's console writes by itself, but says so first. So does every other `Console`. */
function watchCopiedMethods(): Undo {
  const channels = builtIn("node:diagnostics_channel");
  return undoAll(["log", "info", "debug", "warn", "error"].map((name) => {
    const makeWay = (): void => isFormatting ? undefined : captorOf("direct", descriptorOf(name))?.makeWay();
    channels.subscribe(`console.${name}`, makeWay);
    return () => channels.unsubscribe(`console.${name}`, makeWay);
  }));
}

/** The runtime's own listener prints a warning to `process.stderr`, which is diverted for just that long. */
function divertWarnings(): Undo {
  const { process } = node;
  let restore: Undo | undefined;
  const before = (): void => {
    restore ??= divertProcessWrites(offerConsoleText);
    queueMicrotask(after);
  };
  const after = (): void => {
    restore?.();
    restore = undefined;
  };
  process.prependListener("warning", before);
  return undoAll([() => process.off("warning", before), listenToProcess("warning", after)]);
}

function divert(origin: Origin): Undo {
  if (origin === "direct") {
    return undoAll([
      divertProcessWrites(offerDirectWrite),
      Deno ? divertDenoWrites(offerDirectWrite) : null,
      node.Bun ? watchCopiedMethods() : null,
    ]);
  }
  if (!Deno && !node.Bun) return divertConsoleStreams(offerConsoleText);
  return undoAll([divertConsoleMethods(callMethod), runtime.withProcess(divertWarnings)]);
}

/** Offers `captor` what comes from its origins, until the returned function is called. */
export function capture(captor: Captor): Undo {
  captors.push(captor);
  return undoAll([() => captors.splice(captors.indexOf(captor), 1), ...captor.origins.map(divert)]);
}
