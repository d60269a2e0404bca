/** Standard output on Deno, so that each byte goes out once even where the descriptor has O_NONBLOCK. */
import { LINE_FEED } from "../text/unicode.ts";
import { Deno } from "./_deno_api.ts";
import { node, type NodeOutput, ttyClass, writeToStream } from "./_node_api.ts";
import { attempt } from "./platform.ts";
import { wouldBlock, writeAll } from "./transfer.ts";

/** Deno's standard output collects writes shorter than this in a buffer. */
const LINE_BUFFER_SIZE = 1024;

/** What a tty has room for when a program starts, however slow its reader. */
let roomAtStart = 4096;
/** Null where the terminal cannot be opened again, as after `su`. */
let ownStream: NodeOutput | null | undefined;

/** A stream of Node's opens the terminal afresh, without the flag, and writes a whole frame before it returns. */
function openOwnStream(): NodeOutput | null {
  if (!Deno.stdout.isTerminal()) return null;
  const stream = new (ttyClass("WriteStream", node.process.stdout))(1);
  stream.on("error", () => ownStream = null);
  return stream;
}

/**
 * Writes the first piece of `bytes`. When a tty with O_NONBLOCK is full, Deno throws without saying how much its line
 * buffer took. That is known only for a line feed alone, and for bytes with none.
 */
function writePiece(bytes: Uint8Array): number {
  const lineEnd = bytes.indexOf(LINE_FEED);
  const piece = lineEnd < 0 ? bytes : bytes.subarray(0, lineEnd || 1);
  try {
    return Deno.stdout.writeSync(piece);
  } catch (error) {
    if (!wouldBlock(error) || lineEnd === 0 || piece.length >= LINE_BUFFER_SIZE) throw error;
    // The buffer has taken it all, and an empty write sends that on.
    if (!writeAll({ writeSync: () => (Deno.stdout.writeSync(new Uint8Array(0)), piece.length) }, piece)) throw error;
    return piece.length;
  }
}

/** Returns how many bytes were taken. Node's modules are used only once something else has paid for loading them. */
export function writeToStandardOutput(bytes: Uint8Array): number {
  if (ownStream === undefined && Deno[Deno.internal]?.__nodeProcessBootstrapped) {
    ownStream = attempt(openOwnStream, null);
  }
  if (ownStream?.writable) return writeToStream(ownStream, bytes);
  roomAtStart -= bytes.length;
  return roomAtStart >= 0 ? Deno.stdout.writeSync(bytes) : writePiece(bytes);
}
