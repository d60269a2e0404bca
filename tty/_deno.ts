/** The platform on Deno. */
import { Deno, type DenoFile, type DenoStream, granted, isAtLeast } from "./_deno_api.ts";
import { writeToStandardOutput } from "./_deno_output.ts";
import { denoSignals } from "./_deno_signals.ts";
import { builtIn, node } from "./_node_api.ts";
import { descriptorOfNodeStream, MACOS_DEV_TTY, openControllingOutput, sizeOfStream } from "./_node.ts";
import { consoleModeSwitch, windowsConsoleInput } from "./_windows_console.ts";
import { attempt, type ModeSwitch, type Platform, type Undo, undoAll } from "./platform.ts";
import { onFirstUseOfProcess } from "./replacements.ts";
import type { DeviceMode, Size } from "./tty.ts";

/** The device numbers of `/dev/tty` and `/dev/pts/0` on Linux, and of `/dev/ttys000` on macOS. */
const LINUX_DEV_TTY = 5 << 8;
const FIRST_LINUX_PTY = 136 << 8;
const FIRST_MACOS_PTY = 16 << 24;

/** The modes of a stream with Deno's `setRaw`. */
export function denoModeSwitch(stream: Pick<DenoStream, "setRaw">, allowsCbreak = true): ModeSwitch {
  return (mode: DeviceMode): DeviceMode => {
    // `setRaw` only ever takes flags away, so the way from raw to cbreak leads through cooked.
    if (mode === "cooked" || mode === "cbreak" && allowsCbreak) stream.setRaw(false);
    if (mode === "cooked") return mode;
    const cbreak = (): boolean => (stream.setRaw(true, { cbreak: true }), true);
    if (mode === "cbreak" && allowsCbreak && attempt(cbreak, false)) return mode;
    stream.setRaw(true);
    return "raw";
  };
}

/**
 * A tty signals the whole job at once, so a script runner stops or dies, and the shell prompts, before the terminal can
 * be restored. In raw mode the library restores first and signals then, which needs the permission to run.
 */
function leavesSignalsToTty(platform: Platform): boolean {
  return platform.env("npm_lifecycle_event") === "" || !granted({ name: "run" });
}

function consoleSize(): Size | null {
  const size = attempt(() => Deno.consoleSize(), null);
  return size && { lines: size.rows, columns: size.columns };
}

/** Deno tells only the size of the process's own terminal. Another is found by its device number, and opened again. */
export function sizerOfOtherTerminal(file: DenoFile): (() => Size | null) | null {
  const device = attempt(() => file.statSync().rdev, null);
  if (!device || device === (Deno.build.os === "darwin" ? MACOS_DEV_TTY : LINUX_DEV_TTY)) return null;
  const minor = device & 0xff | device >> 12 & 0xfff00;
  const paths = (device & 0xfff00) === FIRST_LINUX_PTY
    ? [`/dev/pts/${minor}`]
    : [`/dev/tty${minor}`, `/dev/ttys${String(device - FIRST_MACOS_PTY).padStart(3, "0")}`];
  const sizeAt = (path: string): Size | null => {
    const fs = builtIn("node:fs");
    const descriptor = fs.openSync(path, fs.constants.O_RDWR | fs.constants.O_NOCTTY);
    if (fs.fstatSync(descriptor).rdev !== device) return (fs.closeSync(descriptor), null);
    const stream = new (builtIn("node:tty").WriteStream)(descriptor);
    const size = sizeOfStream(stream);
    stream.destroy();
    attempt(() => fs.closeSync(descriptor), null);
    return size;
  };
  const allowed = paths.filter((path) => granted({ name: "read", path }) && granted({ name: "write", path }));
  return () => allowed.map((path) => attempt(() => sizeAt(path), null)).find(Boolean) ?? null;
}

function withProcess(action: () => Undo): Undo {
  const lazy = Object.getOwnPropertyDescriptor(globalThis, "process");
  if (!lazy?.get || Deno[Deno.internal]?.__nodeProcessBootstrapped || !isAtLeast(2, 9)) return action();
  return onFirstUseOfProcess(action);
}

function listenToGlobal(type: string, listener: (event: Event) => void): Undo {
  addEventListener(type, listener);
  return () => removeEventListener(type, listener);
}

export function denoPlatform(): Platform {
  const isWindows = Deno.build.os === "windows";
  const streams = [Deno.stdin, Deno.stdout, Deno.stderr];
  const mayOpenTerminal = (name: string): boolean => granted(isWindows ? { name } : { name, path: "/dev/tty" });
  const platform: Platform = {
    hasProcess: true,
    isWindows,
    hasPermissions: true,
    signals: denoSignals(isWindows),
    mayHaveTerminal: () => true,
    env: (name) => granted({ name: "env", variable: name }) ? Deno.env.get(name) ?? "" : "",
    noColor: () => Deno.noColor,
    descriptorOf: (stream) =>
      streams.includes(stream as DenoStream) ? streams.indexOf(stream as DenoStream) : descriptorOfNodeStream(stream),
    isTerminal: (descriptor) => attempt(() => streams[descriptor]!.isTerminal(), false),
    write: (descriptor, bytes) =>
      descriptor === 1 && !isWindows ? writeToStandardOutput(bytes) : streams[descriptor]!.writeSync(bytes),
    size: consoleSize,
    switchInputMode: (mode) =>
      (isWindows ? consoleModeSwitch(node.process.stdin) : denoModeSwitch(Deno.stdin, leavesSignalsToTty(platform)))(
        mode,
      ),
    openControllingTerminal(): ModeSwitch | null {
      if (!mayOpenTerminal("read")) return null;
      const open = (): ModeSwitch =>
        isWindows
          ? consoleModeSwitch(windowsConsoleInput())
          : denoModeSwitch(Deno.openSync("/dev/tty"), leavesSignalsToTty(platform));
      return isWindows && !mayOpenTerminal("write") ? null : attempt(open, null);
    },
    openControllingOutput: () =>
      mayOpenTerminal("read") && mayOpenTerminal("write")
        ? attempt(() => openControllingOutput(isWindows), null)
        : null,
    hasGentleReads: !isWindows && isAtLeast(2, 8),
    canWaitOn: () => true,
    withProcess,
    onExit(exiting: () => void, failing: () => void): Undo {
      const unhandled = (event: Event): void => event.defaultPrevented ? undefined : failing();
      const listeners = Object.entries({ unload: exiting, error: unhandled, unhandledrejection: unhandled });
      return undoAll(listeners.map(([type, listener]) => listenToGlobal(type, listener)));
    },
    exit: (status) => Deno.exit(status),
  };
  return platform;
}
