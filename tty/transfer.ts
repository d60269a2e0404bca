/** Moving whole buffers through calls that may take a part. */
import { sleepSync } from "./time.ts";
import type { WriterSync } from "./tty.ts";

/** A writer that takes nothing for this long, without saying that it would block, counts as broken. */
export const STALL_LIMIT_MS = 1000;

/** Whether an error only means "not now". */
export function wouldBlock(error: unknown): boolean {
  const { code, name } = Object(error);
  return code === "EAGAIN" || code === "EINTR" || name === "WouldBlock" || name === "Interrupted";
}

/** False if the writer failed. */
export function writeAll(writer: WriterSync, bytes: Uint8Array): boolean {
  for (let rest = bytes, stalls = 0; rest.length > 0;) {
    try {
      const taken = writer.writeSync(rest);
      if (taken >= rest.length) break;
      stalls = taken > 0 ? 0 : stalls + 1;
      if (stalls > STALL_LIMIT_MS) return false;
      if (stalls > 1) sleepSync(1);
      if (taken > 0) rest = rest.subarray(taken);
    } catch (error) {
      if (!wouldBlock(error)) return false;
      sleepSync(1);
    }
  }
  return true;
}

/** Fills `buffer` until `read` has no more, and returns the part filled. */
export function readInto(buffer: Uint8Array, read: (rest: Uint8Array) => number | null): Uint8Array {
  let filled = 0;
  for (let count; filled < buffer.length && (count = read(buffer.subarray(filled)));) filled += count;
  return buffer.subarray(0, filled);
}
