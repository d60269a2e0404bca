/** Keys from a Windows console, on Node and on Deno. */
import { builtIn, node, type NodeInput } from "./_node_api.ts";
import { type Demand, nodeStreamSource, type Receiver, type Source } from "./_sources.ts";
import type { ModeSwitch } from "./platform.ts";
import { afterTurn } from "./time.ts";

const [CTRL_H, DELETE] = [0x08, 0x7f];

let controllingConsole: NodeInput | undefined;

/** Windows' counterpart of `/dev/tty`, for keys. May throw. */
export function windowsConsoleInput(): NodeInput {
  const open = (): number => builtIn("node:fs").openSync("\\\\.\\CONIN$", "r+");
  return controllingConsole ??= new (builtIn("node:tty").ReadStream)(open());
}

/** A paused stream reads on for a while or, unless it is standard input, for ever. This is how Node stops that one. */
function stopReading(stream: NodeInput): void {
  const { _handle: handle, _readableState: state } = stream;
  if (!handle?.reading || !state) return;
  handle.reading = state.reading = false;
  handle.readStop?.();
}

export function consoleModeSwitch(stream: NodeInput): ModeSwitch {
  return (mode) => {
    const isRaw = mode !== "cooked";
    // A read under way would become one of a whole line, which takes the keys that are typed next.
    if (!isRaw) stopReading(stream);
    // Deno's standard input would go on reading whole lines, unless its own handle is told.
    if ("Deno" in globalThis && stream._handle?.setRawMode) stream._handle.setRawMode(isRaw);
    else stream.setRawMode(isRaw);
    afterTurn(() => stream.readableFlowing && stream.read(0));
    return isRaw ? "raw" : mode;
  };
}

/** Whether the runtime asks the console for the bytes that a terminal would send. Node does since 22.17 and 24.2. */
function asksForTerminalInput(versions: Record<string, string | undefined>): boolean {
  const [major = 0, minor = 0] = (versions.node ?? "").split(".").map(Number);
  return Boolean(versions.deno || versions.bun) || major > 24 || major === 24 && minor >= 2 ||
    major === 22 && minor >= 17;
}

/**
 * Makes Backspace DEL and Ctrl+Backspace Ctrl+H, as from a terminal. Left to itself, a console has them the other way
 * round. So has Wine's, whatever it is asked for.
 */
export function asFromTerminal(
  bytes: Uint8Array,
  versions: Record<string, string | undefined>,
  isWine: boolean,
): Uint8Array {
  if (asksForTerminalInput(versions) && !isWine) return bytes;
  return Uint8Array.from(bytes, (byte) => byte === CTRL_H ? DELETE : byte === DELETE ? CTRL_H : byte);
}

export function consoleSource(stream: () => NodeInput, receive: Receiver, isWine = false): Source {
  const source = nodeStreamSource(
    stream,
    (bytes) => receive(bytes && asFromTerminal(bytes, node.process.versions, isWine)),
  );
  let isReading = false;
  return {
    setDemand(demand: Demand): void {
      source.setDemand(demand);
      if (isReading && demand === "none") stopReading(stream());
      isReading = demand !== "none";
    },
  };
}
