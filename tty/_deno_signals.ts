/** Signals on Deno, whose listeners also carry those of `process.on`. */
import { Deno, granted, isAtLeast } from "./_deno_api.ts";
import { imitationOnProcess, node } from "./_node_api.ts";
import { type AnySignal, attempt, type SignalName, type Signals, substitute, type Undo, undoAll } from "./platform.ts";

/** How long `--watch` lets a program go on after calling its SIGTERM listeners, and a little more. */
const WATCHER_PATIENCE_MS = 520;

/** Deno has one resource for each signal with listeners. */
function countSignalsInUse(): number | null {
  const resources = attempt(() => Deno[Deno.internal]?.core?.resources?.(), null);
  return resources ? Object.values(resources).filter((name) => name === "signal").length : null;
}

function mayBeWatched(): boolean {
  const path = "/proc/self/cmdline";
  const command = granted({ name: "read", path }) ? attempt(() => Deno.readTextFileSync(path), null) : null;
  return command === null || /\0--(watch|unstable-hmr|hmr)/.test(command);
}

/** Deno tells nobody its listeners, and on Windows cannot send SIGINT to them. So they are noted as they are added. */
function noteInterruptListeners(listeners: Set<() => void>): void {
  const { addSignalListener, removeSignalListener } = Deno;
  substitute(Deno, "addSignalListener", (signal, listener) => {
    addSignalListener(signal, listener);
    if (signal === "SIGINT") listeners.add(listener);
  });
  substitute(Deno, "removeSignalListener", (signal, listener) => {
    removeSignalListener(signal, listener);
    if (signal === "SIGINT") listeners.delete(listener);
  });
}

export function denoSignals(isWindows: boolean): Signals {
  const interruptListeners = new Set<() => void>();
  if (isWindows) noteInterruptListeners(interruptListeners);
  const removeListener = Deno.removeSignalListener;
  const standIns = new Map<SignalName, () => void>();
  /** The signals that have lost a listener during the dispatch under way, as they do with `process.once`. */
  const justLeft = new Set<string>();
  let stopNoting: Undo | null = null;

  function listen(signal: AnySignal, listener: () => void): Undo | null {
    return attempt(() => (Deno.addSignalListener(signal, listener), () => removeListener(signal, listener)), null);
  }

  function noteRemoval(signal: string, listener: () => void): void {
    justLeft.add(signal);
    queueMicrotask(() => justLeft.delete(signal));
    removeListener(signal, listener);
  }

  /** Listeners cannot be counted, but whether the signal stays in use without the stand-in can be seen. */
  function isHandled(signal: SignalName): boolean | null {
    const standIn = standIns.get(signal);
    const before = countSignalsInUse();
    if (!standIn || before === null) return null;
    removeListener(signal, standIn);
    const after = countSignalsInUse();
    Deno.addSignalListener(signal, standIn);
    return after === before;
  }

  function replaceDefault(signal: SignalName, action: () => void): Undo | null {
    const standIn = (): void => {
      if (justLeft.has(signal)) return;
      // The listeners after this one have yet to run. Any removal that they make is still noted then.
      queueMicrotask(() => justLeft.has(signal) || isHandled(signal) || action());
    };
    const stop = listen(signal, standIn);
    if (!stop) return null;
    standIns.set(signal, standIn);
    stopNoting ??= substitute(Deno, "removeSignalListener", noteRemoval);
    return undoAll([stop, () => {
      if (standIns.get(signal) === standIn) standIns.delete(signal);
      if (standIns.size > 0) return;
      stopNoting?.();
      stopNoting = null;
    }]);
  }

  return {
    // Once SIGTSTP has had a listener, Deno turns it into SIGSTOP, which stops even a job that nobody can continue.
    stop: "SIGTTIN",
    listen,
    replaceDefault,
    listenersOf: (signal) => isHandled(signal) === false ? [] : node.process.rawListeners(signal),
    imitation(signal: SignalName): (() => void) | null {
      const noted = signal === "SIGINT" ? [...interruptListeners].filter((it) => it !== standIns.get(signal)) : [];
      return noted.length > 0 ? () => noted.forEach((listener) => listener()) : imitationOnProcess(signal);
    },
    isHandled,
    send(signal: AnySignal, group: boolean): boolean {
      const mayRun = granted({ name: "run" });
      // On Windows any signal ends the process outright.
      if (isWindows || !mayRun && !isAtLeast(2, 9)) return false;
      return attempt(() => (Deno.kill(group && mayRun ? 0 : Deno.pid, signal), true), false);
    },
    restartDelay: (signal) => signal === "SIGTERM" && mayBeWatched() ? WATCHER_PATIENCE_MS : 0,
  };
}
