/** Signals on Deno, whose listeners also carry those of `process.on`. */
import { Deno, granted, isAtLeast } from "./_deno_api.ts";
import { imitationOnProcess, listenToProcess, node } from "./_node_api.ts";
import { type AnySignal, attempt, type SignalName, type Signals, type Undo, undoAll } from "./platform.ts";
import { type ListenerWatcher, watchDenoListeners } from "./replacements.ts";

/** How long `--watch` lets a program go on after calling its SIGTERM listeners, and a little more. */
const WATCHER_PATIENCE_MS = 520;

/** Deno has one resource for each signal with listeners. */
function countSignalsInUse(): number | null {
  const resources = attempt(() => Deno[Deno.internal]?.core?.resources?.(), null);
  return resources ? Object.values(resources).filter((name) => name === "signal").length : null;
}

/** Deno shows `--watch` nowhere, so only Linux's copy of the command line can tell. */
function mayBeWatched(): boolean {
  const path = "/proc/self/cmdline";
  const command = granted({ name: "read", path }) ? attempt(() => Deno.readTextFileSync(path), null) : null;
  return command === null || /\0--(watch|unstable-hmr|hmr)/.test(command);
}

export function denoSignals(isWindows: boolean): Signals {
  /** The program's SIGINT listeners on Windows, where Deno cannot send that signal. */
  const interruptListeners = new Set<() => void>();
  const removeListener = Deno.removeSignalListener;
  const standIns = new Map<SignalName, () => void>();
  /** The signals that have lost a listener during the dispatch under way, as they do with `process.once`. */
  const justLeft = new Set<string>();

  function listen(signal: AnySignal, listener: () => void): Undo | null {
    const isAdded = attempt(() => (Deno.addSignalListener(signal, listener), true), false);
    // It has been noted as if it were the program's.
    interruptListeners.delete(listener);
    return isAdded ? () => removeListener(signal, listener) : null;
  }

  const noteChange: ListenerWatcher = (change, signal, listener) => {
    if (change === "added") return void (isWindows && signal === "SIGINT" && interruptListeners.add(listener));
    if (signal === "SIGINT") interruptListeners.delete(listener);
    justLeft.add(signal);
    queueMicrotask(() => justLeft.delete(signal));
  };

  /** Listeners cannot be counted, but whether the signal stays in use without the stand-in can be seen. */
  function isHandled(signal: SignalName): boolean | null {
    const standIn = standIns.get(signal);
    const before = countSignalsInUse();
    if (!standIn || before === null) return null;
    removeListener(signal, standIn);
    const after = countSignalsInUse();
    listen(signal, standIn);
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
    const forget = (): void => void (standIns.get(signal) === standIn && standIns.delete(signal));
    return undoAll([stop, watchDenoListeners(noteChange), forget]);
  }

  return {
    // Once SIGTSTP has had a listener, Deno turns it into SIGSTOP, which stops even a job that nobody can continue.
    stop: "SIGTTIN",
    keepsPending: true,
    listen,
    replaceDefault,
    listenersOf: (signal) => isHandled(signal) === false ? [] : node.process.rawListeners(signal),
    imitation(signal: SignalName): (() => void) | null {
      const noted = signal === "SIGINT" ? [...interruptListeners] : [];
      const onProcess = imitationOnProcess(signal);
      if (noted.length === 0) return onProcess;
      return () => {
        // One of them may be how `process` hears the signal.
        let isEmitted = false;
        const stop = onProcess && listenToProcess(signal, () => isEmitted = true);
        noted.forEach((listener) => listener());
        stop?.();
        if (!isEmitted) onProcess?.();
      };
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
