/**
 * Everything that the library replaces in the runtime; docs/signals.md lists the same. Nothing is replaced at import.
 * Each replacement is made for its first user and undone after its last, and only passes calls on to its newest user.
 */
import { Deno, type DenoStream } from "./_deno_api.ts";
import { type Listener, node, type NodeOutput } from "./_node_api.ts";
import { attempt, type Undo, undoAll } from "./platform.ts";

/** Makes a replacement for `user`, until the returned function is called. */
type Replacement<User> = (user: User) => Undo;

/** `install` gets a way to find the newest user. There is none if somebody has kept a replaced function for longer. */
function counted<User>(install: (newest: () => User | undefined) => Undo): Replacement<User> {
  const uses: { user: User }[] = [];
  let uninstall: Undo;
  return (user) => {
    const use = { user };
    if (uses.push(use) === 1) uninstall = install(() => uses.at(-1)?.user);
    return () => {
      if (!uses.includes(use)) return;
      uses.splice(uses.indexOf(use), 1);
      if (uses.length === 0) uninstall();
    };
  };
}

/** Puts `value` in the place of a property. Undoing leaves alone what somebody else has put there since. */
function substitute<Owner extends object, Key extends keyof Owner>(owner: Owner, key: Key, value: Owner[Key]): Undo {
  const original = Object.getOwnPropertyDescriptor(owner, key);
  const enumerable = original?.enumerable ?? false;
  Reflect.defineProperty(owner, key, { value, enumerable, writable: true, configurable: true });
  return () => {
    if (owner[key] !== value) return;
    if (original) Reflect.defineProperty(owner, key, original);
    else Reflect.deleteProperty(owner, key);
  };
}

// Signals

/** The number changes whenever one copy of the package could no longer use another's guard. */
const SHARED_GUARD = /* @__PURE__ */ Symbol.for("@tscurses/curses guard 1");
const shared = globalThis as { [SHARED_GUARD]?: object };

/** Lets other copies of the package find the guard that is in use. */
export const shareGuard: Replacement<object> = /* @__PURE__ */ counted((guard) =>
  substitute(shared, SHARED_GUARD, guard())
);

export function sharedGuard(): object | undefined {
  return shared[SHARED_GUARD];
}

export interface ProcessWatcher {
  /** Listeners have been removed, for which Bun has no event. */
  removed(): void;
  killing(pid: number): void;
}

/** On Node and Bun: `process.kill` and `process.removeAllListeners`. */
export const watchProcess: Replacement<ProcessWatcher> = /* @__PURE__ */ counted((watcher) => {
  const { process } = node;
  const { kill, removeAllListeners } = process;
  return undoAll([
    substitute(process, "removeAllListeners", (...events) => {
      removeAllListeners.apply(process, events);
      watcher()?.removed();
      return process;
    }),
    substitute(process, "kill", (pid, signal) => {
      watcher()?.killing(pid);
      return kill.call(process, pid, signal);
    }),
  ]);
});

export type ListenerWatcher = (change: "added" | "removed", signal: string, listener: () => void) => void;

/** `Deno.addSignalListener` and `Deno.removeSignalListener`, since Deno tells nobody its listeners. */
export const watchDenoListeners: Replacement<ListenerWatcher> = /* @__PURE__ */ counted((watcher) => {
  const watch = (name: "addSignalListener" | "removeSignalListener", change: "added" | "removed"): Undo => {
    const original = Deno[name];
    return substitute(Deno, name, (signal, listener) => {
      original(signal, listener);
      watcher()?.(change, signal, listener);
    });
  };
  return undoAll([watch("addSignalListener", "added"), watch("removeSignalListener", "removed")]);
});

/** Exchanges listeners of `process` for ones that do nothing. The guard is the one user, so nothing is counted. */
export function muteListeners(signal: string, listeners: readonly Listener[]): Undo {
  const isListening = (listener: Listener): boolean => node.process.rawListeners(signal).includes(listener);
  const swap = (from: Listener, to: Listener): void => {
    if (!isListening(from)) return;
    node.process.off(signal, from);
    node.process.on(signal, to);
  };
  // Each names its original, so that the program can still remove that.
  const muted = listeners.map((original) => Object.assign(() => {}, { listener: original.listener ?? original }));
  listeners.forEach((original, i) => swap(original, muted[i]!));
  const unmute = (): void => listeners.forEach((original, i) => swap(muted[i]!, original));
  // Bun does not look at that name, so a removal is pointed at the stand-in.
  const redirect = (name: "off" | "removeListener"): Undo => {
    const remove = node.process[name];
    return substitute(node.process, name, (event, listener) => {
      const standIn = event === signal && muted.find((it) => it.listener === listener && isListening(it));
      return remove.call(node.process, event, standIn || listener);
    });
  };
  return node.Bun ? undoAll([unmute, redirect("off"), redirect("removeListener")]) : unmute;
}

// Output

let awaitingProcess: Set<() => void> | undefined;

const watchProcessGetter: Replacement<null> = /* @__PURE__ */ counted(() => {
  const lazy = Object.getOwnPropertyDescriptor(globalThis, "process")!;
  const get = (): unknown => {
    for (const action of [...awaitingProcess!]) action();
    return lazy.get!.call(globalThis);
  };
  Object.defineProperty(globalThis, "process", { ...lazy, get });
  return () => {
    if (Object.getOwnPropertyDescriptor(globalThis, "process")?.get !== get) return;
    Object.defineProperty(globalThis, "process", lazy);
  };
});

/** On Deno: the getter of the global `process`, to call `action` when something first loads that. */
export function onFirstUseOfProcess(action: () => Undo): Undo {
  const unwatch = watchProcessGetter(null);
  let undo: Undo = () => void (awaitingProcess!.delete(start), unwatch());
  const start = (): void => {
    if (!awaitingProcess!.has(start)) return;
    undo();
    undo = action();
  };
  (awaitingProcess ??= new Set()).add(start);
  return () => undo();
}

/** Is offered what is written to standard output (1) or error (2). False to let it through. */
export type Diversion = (descriptor: number, chunk: string | Uint8Array) => boolean;

/** Stands in for a standard stream, before a `Console` of Node's. */
export function divertedStream(descriptor: number, divert: Diversion): { write(text: string): boolean } {
  const real = (): NodeOutput => descriptor === 1 ? node.process.stdout : node.process.stderr;
  const write = (text: string, ...rest: []): boolean =>
    divert(descriptor, text) || real().write(text as never, ...rest);
  return new Proxy({ write }, {
    get(_, key: string): unknown {
      const value = key === "write" ? write : Reflect.get(real(), key);
      return typeof value === "function" ? value.bind(real()) : value;
    },
  });
}

/** On Node: the streams that `console` writes to, which also catches methods that were copied from it. */
export const divertConsoleStreams: Replacement<Diversion> = /* @__PURE__ */ counted((diversion) => {
  const divert: Diversion = (descriptor, text) => diversion()?.(descriptor, text) ?? false;
  return undoAll((["_stdout", "_stderr"] as const).map((name, i) => {
    // These are accessors, which keep the stream where the console's methods look for it.
    const streams = console as unknown as Record<typeof name, object>;
    const [original, standIn] = [streams[name], divertedStream(i + 1, divert)];
    attempt(() => streams[name] = standIn, null);
    return () => void (streams[name] === standIn && (streams[name] = original));
  }));
});

export type ConsoleMethod = (...values: unknown[]) => void;
/** Is called in place of a method. `name` is the runtime's own name for it. */
export type MethodDiversion = (name: string, values: unknown[], original: () => void) => void;

const CONSOLE_METHODS = "log info debug dir dirxml table count countReset group groupCollapsed groupEnd time timeLog \
timeEnd clear warn error trace assert";

/** A bound function reads as native code too, but says in its name that it is bound. */
function builtInName(key: string, method: ConsoleMethod): string | null {
  if (!/\[native code\]|this\.#|= this\./.test(String(method))) return null;
  if (CONSOLE_METHODS.split(" ").includes(method.name)) return method.name;
  return /^bound (?!.*call_?console)./i.test(method.name) ? null : key;
}

/** On Deno and Bun: the methods of `console`, which write by themselves. The program's own are left to it. */
export const divertConsoleMethods: Replacement<MethodDiversion> = /* @__PURE__ */ counted((diversion) => {
  const methods = console as unknown as Record<string, ConsoleMethod>;
  return undoAll(
    CONSOLE_METHODS.split(" ").map((key) => {
      const method = methods[key]!;
      const name = builtInName(key, method);
      return name === null ? null : substitute(methods, key, (...values) => {
        const original = (): void => method.apply(console, values);
        const divert = diversion();
        return divert ? divert(name, values, original) : original();
      });
    }),
  );
});

type StreamWrite = (chunk: unknown, encoding?: unknown, written?: unknown) => boolean;

/** `write` of `process.stdout` and `process.stderr`. */
export const divertProcessWrites: Replacement<Diversion> = /* @__PURE__ */ counted((diversion) =>
  undoAll([node.process.stdout, node.process.stderr].map((output, i) => {
    const stream = output as unknown as { write: StreamWrite };
    const { write } = stream;
    return substitute(stream, "write", (...values) => {
      const [chunk, encoding, written = encoding] = values;
      const isEncoded = typeof chunk === "string" && typeof encoding === "string";
      const data = isEncoded ? node.Buffer.from(chunk, encoding) : chunk;
      const isText = typeof data === "string" || data instanceof Uint8Array;
      if (!isText || !diversion()?.(i + 1, data)) return write.apply(stream, values);
      if (typeof written === "function") queueMicrotask(() => written());
      return true;
    });
  }))
);

/** `write`, `writeSync` and `writable` of `Deno.stdout` and `Deno.stderr`. */
export const divertDenoWrites: Replacement<Diversion> = /* @__PURE__ */ counted((diversion) =>
  undoAll([Deno.stdout, Deno.stderr].flatMap((stream: DenoStream, i) => {
    const { write, writeSync } = stream;
    const isTaken = (bytes: Uint8Array): boolean => bytes instanceof Uint8Array && Boolean(diversion()?.(i + 1, bytes));
    const writeWhole = async (bytes: Uint8Array): Promise<void> => {
      for (let done = 0; done < bytes.length;) done += await stream.write(bytes.subarray(done));
    };
    return [
      substitute(stream, "writeSync", (bytes) => isTaken(bytes) ? bytes.length : writeSync.call(stream, bytes)),
      substitute(
        stream,
        "write",
        (bytes) => isTaken(bytes) ? Promise.resolve(bytes.length) : write.call(stream, bytes),
      ),
      substitute(stream, "writable", new WritableStream({ write: writeWhole })),
    ];
  }))
);
