/** Keys from a Windows console, on Node and on Deno. */
import { builtIn, type NodeInput } from "./_node_api.ts";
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

export function consoleSource(stream: () => NodeInput, receive: Receiver): Source {
  // The console sends Ctrl+H for Backspace, which from a terminal means Ctrl+Backspace.
  const source = nodeStreamSource(stream, (bytes) => receive(bytes && bytes.map((it) => it === CTRL_H ? DELETE : it)));
  let isReading = false;
  return {
    setDemand(demand: Demand): void {
      source.setDemand(demand);
      if (isReading && demand === "none") stopReading(stream());
      isReading = demand !== "none";
    },
  };
}
