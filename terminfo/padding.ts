/** Padding marks, such as `$<5>`, `$<2.5*>` and `$<100/>`: delays that a terminal needs. */
import { sleepSync } from "../tty/time.ts";
import { fromByteString } from "./bytes.ts";

const MARK = /\$<(\d+\.?\d*|\.\d*)([*/]*)>/g;

/** Drops the marks. Flow control does their work on every line in use today. */
export function stripPadding(text: string): string {
  return text.includes("$<") ? text.replace(MARK, "") : text;
}

/**
 * Splits `text` into what to send, as strings, and the delays between, as milliseconds. Only the delays marked as
 * mandatory are kept, unless `all` is set.
 */
function splitPadding(text: string, affectedLines: number, all: boolean): (string | number)[] {
  const parts: (string | number)[] = [];
  let start = 0;
  for (const { 0: mark, 1: amount, 2: flags = "", index } of text.matchAll(MARK)) {
    parts.push(text.slice(start, index));
    if (all || flags.includes("/")) parts.push(Number(`0${amount}`) * (flags.includes("*") ? affectedLines : 1));
    start = index + mark.length;
  }
  return [...parts, text.slice(start)];
}

/** The delays of one string end after this, so that a damaged entry cannot hang a program. */
const LONGEST_PADDING_MS = 2000;

/** Writes `text`, blocking for the delays that `splitPadding` keeps. False if a write fails. */
export function sendPadded(
  text: string,
  affectedLines: number,
  all: boolean,
  write: (bytes: Uint8Array) => boolean,
): boolean {
  let allowance = LONGEST_PADDING_MS;
  for (const part of splitPadding(text, affectedLines, all)) {
    if (typeof part === "string") {
      if (part !== "" && !write(fromByteString(part))) return false;
    } else {
      sleepSync(Math.min(part, allowance));
      allowance -= part;
    }
  }
  return true;
}
