/** Tells what kind of stream a program has given, and how a device uses it. */
import type { DenoFile } from "./_deno_api.ts";
import { denoModeSwitch, sizerOfOtherTerminal } from "./_deno.ts";
import { builtIn, type NodeInput, type NodeOutput } from "./_node_api.ts";
import { nodeModeSwitch, sizeOfStream } from "./_node.ts";
import { blockingSink, NodeSink, type Sink, WebSink, WriterSink } from "./_sinks.ts";
import {
  givenStreamSource,
  nodeStreamSource,
  ReaderSource,
  type Receiver,
  type Source,
  WebSource,
} from "./_sources.ts";
import { controllingTerminalSource, standardInput, standardTerminalSource } from "./_terminal_input.ts";
import { consoleSource, windowsConsoleInput } from "./_windows_console.ts";
import { attempt, type ModeSwitch } from "./platform.ts";
import { runtime } from "./runtime.ts";
import type { Reader, Size, WriterSync } from "./tty.ts";

/** Nothing is done to a stream until `open` is called. */
export interface Output {
  /** The number of a standard stream; `controlling` for the process's terminal, opened by name. */
  readonly place: number | "controlling" | "elsewhere";
  readonly isTerminal: boolean;
  readonly writesAtOnce: boolean;
  size(): Size | null;
  open(drained: () => void): Sink;
}

export interface Input {
  /** Null unless it is a terminal. */
  readonly switchMode: ModeSwitch | null;
  /** Whether it is the process's own terminal. */
  readonly isOwnTerminal?: boolean;
  readonly open: (receive: Receiver) => Source;
}

function has(stream: unknown, ...methods: string[]): boolean {
  return methods.every((name) => typeof Object(stream)[name] === "function");
}

/** Whether it says that it is a terminal, as a `Deno.FsFile` can, or a program's wrapper around a standard stream. */
function isTerminalFile(stream: unknown): stream is DenoFile {
  return has(stream, "isTerminal") && attempt(() => (stream as DenoFile).isTerminal(), false);
}

function terminalOutput(place: Output["place"], writer: WriterSync, size: () => Size | null): Output {
  return { place, isTerminal: true, writesAtOnce: true, size, open: () => blockingSink(writer) };
}

function streamOutput(open: Output["open"]): Output {
  return { place: "elsewhere", isTerminal: false, writesAtOnce: false, size: () => null, open };
}

export function standardOutput(descriptor: number): Output {
  const writer: WriterSync = { writeSync: (bytes) => runtime.write(descriptor, bytes) };
  const isTerminal = runtime.isTerminal(descriptor);
  return { ...terminalOutput(descriptor, writer, () => isTerminal ? runtime.size(descriptor) : null), isTerminal };
}

let controllingOutput: ReturnType<typeof runtime.openControllingOutput> = null;

/** The first of standard output, standard error and the controlling terminal that is a terminal. */
export function anyTerminalOutput(): Output | null {
  const descriptor = [1, 2].find(runtime.isTerminal);
  if (descriptor) return standardOutput(descriptor);
  controllingOutput ??= runtime.openControllingOutput();
  return controllingOutput && terminalOutput("controlling", controllingOutput.writer, controllingOutput.size);
}

/** Null if a screen cannot write to it. */
export function outputFor(stream: unknown): Output | null {
  const descriptor = runtime.descriptorOf(stream);
  if (descriptor !== null) return descriptor === 0 ? null : standardOutput(descriptor);
  if (has(stream, "writeSync") && isTerminalFile(stream)) {
    const size = sizerOfOtherTerminal(stream);
    return terminalOutput(size ? "elsewhere" : "controlling", stream, size ?? (() => runtime.size(1)));
  }
  if (has(stream, "writeSync")) {
    return { ...streamOutput((drained) => new WriterSink(stream as WriterSync, drained)), writesAtOnce: true };
  }
  if (has(stream, "write", "on", "off")) {
    const writable = stream as NodeOutput;
    const output = streamOutput((drained) => new NodeSink(writable, drained));
    const isTerminal = writable.isTTY === true && has(writable, "getWindowSize");
    return isTerminal ? { ...output, isTerminal, size: () => sizeOfStream(writable) } : output;
  }
  const web = has(stream, "getWriter") || has(stream, "write", "releaseLock") ? stream : Object(stream).writable;
  const isFree = has(web, "getWriter") ? !web.locked : has(web, "write", "releaseLock");
  return isFree ? streamOutput((drained) => new WebSink(web, drained)) : null;
}

/** Programs cannot close it, so one is shared rather than leaking one for each screen. */
let controllingModes: ModeSwitch | null | undefined;

/** Whether the controlling terminal can be read without the event loop. */
export function mayPoll(): boolean {
  return runtime.hasGentleReads && (controllingModes ??= runtime.openControllingTerminal()) !== null;
}

function polledInput(switchMode: ModeSwitch): Input {
  return { switchMode, isOwnTerminal: true, open: controllingTerminalSource };
}

function terminalInput(descriptor: number, stream: () => NodeInput, switchMode: ModeSwitch): Input {
  if (!runtime.canWaitOn(descriptor)) return polledInput(switchMode);
  const open = (receive: Receiver): Source =>
    runtime.hasGentleReads
      ? standardTerminalSource(descriptor, stream, mayPoll, receive)
      : runtime.isWindows
      ? consoleSource(stream, receive, runtime.env("WINELOADER") !== "")
      : nodeStreamSource(stream, receive);
  return { switchMode, isOwnTerminal: true, open };
}

/** Standard input or, if that is piped while `output` is a terminal, the controlling terminal. */
export function processInput(output: Output): Input {
  if (runtime.isTerminal(0)) return terminalInput(0, standardInput, runtime.switchInputMode);
  const switchMode = output.isTerminal && (controllingModes ??= runtime.openControllingTerminal());
  if (switchMode && runtime.isWindows) return terminalInput(-1, windowsConsoleInput, switchMode);
  if (switchMode && mayPoll()) return polledInput(switchMode);
  return { switchMode: null, open: (receive) => nodeStreamSource(standardInput, receive) };
}

const outputsAsInput = new Map<number, NodeInput>();

/** A shell opens its terminal for reading too, so keys can come from an output, with no permission. */
export function inputBehind({ place }: Output): Input | null {
  if (typeof place !== "number" || !runtime.hasGentleReads) return null;
  const stream = outputsAsInput.get(place) ?? attempt(() => new (builtIn("node:tty").ReadStream)(place), null);
  if (!stream) return null;
  outputsAsInput.set(place, stream);
  return terminalInput(place, () => stream, nodeModeSwitch(stream));
}

/** Null if a screen cannot read it. */
export function inputFor(stream: unknown, output: Output): Input | null {
  if (runtime.descriptorOf(stream) === 0) return processInput(output);
  if (has(stream, "on", "off", "pause", "resume")) {
    const readable = stream as NodeInput;
    const switchMode = readable.isTTY && has(readable, "setRawMode") ? nodeModeSwitch(readable) : null;
    if (switchMode && readable.fd !== undefined && !runtime.canWaitOn(readable.fd)) return polledInput(switchMode);
    return { switchMode, open: (receive) => givenStreamSource(readable, receive) };
  }
  if (has(stream, "getReader") || has(stream, "read", "releaseLock")) {
    const web = stream as ReadableStream<Uint8Array>;
    const isUsable = !web.locked && Object(web)[Symbol.toStringTag] !== "ReadableStreamBYOBReader";
    return isUsable ? { switchMode: null, open: (receive) => new WebSource(web, receive) } : null;
  }
  if (stream !== null && !has(stream, "read")) return null;
  const switchMode = has(stream, "setRaw") && isTerminalFile(stream) ? denoModeSwitch(stream) : null;
  return { switchMode, open: (receive) => new ReaderSource(stream as Reader | null, receive) };
}
