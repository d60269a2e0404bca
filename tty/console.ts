/** Diverts what `console` and the runtime's warnings would write to a terminal that a screen has. */
import { Deno } from "./_deno_api.ts";
import { builtIn, listenToProcess, node } from "./_node_api.ts";
import { substitute, type Undo, undoAll } from "./platform.ts";
import { runtime } from "./runtime.ts";

export interface ConsoleListener {
  /** Whether it wants the text meant for standard output (1) or error (2). */
  wants(descriptor: number): boolean;
  take(text: string): void;
}

type Method = (...values: unknown[]) => void;

const ERROR_METHODS = "warn error trace assert";
const METHODS = `${ERROR_METHODS} log info debug dir dirxml table count countReset group groupCollapsed groupEnd time \
timeLog timeEnd clear`;

/** Deno's console numbers its levels: debug, info, warning, error. */
const LAST_OUTPUT_LEVEL = 1;

const listeners = new Set<ConsoleListener>();
let stopDiverting: Undo | null = null;

function listenerFor(descriptor: number): ConsoleListener | undefined {
  return [...listeners].findLast((listener) => listener.wants(descriptor));
}

/** False if nobody wants the text. */
function offer(descriptor: number, text: string): boolean {
  const listener = listenerFor(descriptor);
  listener?.take(text);
  return listener !== undefined;
}

/** Stands in for a standard stream, before a `Console` of Node's. */
function divertedStream(descriptor: number): { write(text: string): boolean } {
  const real = (): typeof node.process.stdout => descriptor === 1 ? node.process.stdout : node.process.stderr;
  const write = (text: string): boolean => offer(descriptor, text) || real().write(text as never);
  return new Proxy({ write }, {
    get(_, key: string): unknown {
      const value = key === "write" ? write : Reflect.get(real(), key);
      return typeof value === "function" ? value.bind(real()) : value;
    },
  });
}

/** Node's console writes to streams that can be exchanged, which also catches methods that were copied from it. */
function divertStreams(): Undo {
  const streams = console as unknown as Record<"_stdout" | "_stderr", object>;
  return undoAll([
    substitute(streams, "_stdout", divertedStream(1)),
    substitute(streams, "_stderr", divertedStream(2)),
  ]);
}

/** On Deno, Node's class would format in another way, and ask for the environment. */
function divertedConsole(): Record<string, Method> {
  const [stdout, stderr] = [divertedStream(1), divertedStream(2)];
  const DenoConsole = Deno?.[Deno.internal]?.Console;
  return DenoConsole
    ? new DenoConsole((text, level) => (level > LAST_OUTPUT_LEVEL ? stderr : stdout).write(text))
    : new (builtIn("node:console").Console)({ stdout, stderr, ignoreErrors: false, colorMode: !runtime.noColor() });
}

let formatter: Record<string, Method> | undefined;

/** Those of Deno and Bun write by themselves. A method that the program has replaced is left to it. */
function divertMethods(): Undo {
  const methods = console as unknown as Record<string, Method>;
  const isOriginal = (name: string): boolean => /\[native code\]|this\.#|= this\./.test(String(methods[name]));
  return undoAll(
    METHODS.split(" ").filter(isOriginal).map((name) => {
      const original = methods[name]!;
      return substitute(methods, name, (...values) => {
        if (!listenerFor(ERROR_METHODS.includes(name) ? 2 : 1)) return original.apply(console, values);
        (formatter ??= divertedConsole())[name]!(...values);
      });
    }),
  );
}

/** The runtime's own listener prints a warning to `process.stderr`, which is diverted for just that long. */
function divertWarnings(): Undo {
  const { process } = node;
  let restore: Undo | undefined;
  const before = (): void => {
    const { stderr } = process;
    const write = stderr.write.bind(stderr);
    restore ??= substitute(stderr, "write", (text) => typeof text === "string" && offer(2, text) || write(text));
    queueMicrotask(after);
  };
  const after = (): void => {
    restore?.();
    restore = undefined;
  };
  process.prependListener("warning", before);
  return undoAll([() => process.off("warning", before), listenToProcess("warning", after)]);
}

/** Offers the console's text to `listener`, until the returned function is called. */
export function captureConsole(listener: ConsoleListener): Undo {
  listeners.add(listener);
  stopDiverting ??= "Deno" in globalThis || "Bun" in globalThis
    ? undoAll([divertMethods(), runtime.withProcess(divertWarnings)])
    : divertStreams();
  return () => {
    if (!listeners.delete(listener) || listeners.size > 0) return;
    stopDiverting?.();
    stopDiverting = null;
  };
}
