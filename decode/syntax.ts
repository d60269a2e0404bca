/** Where the escape sequence or the UTF-8 character at the front of the input ends. */
import { ESC } from "../update/output.ts";
import { isPlainText } from "../window/cell.ts";
import type { ByteQueue } from "./byte_queue.ts";

/** More bytes could still complete it. */
export const UNFINISHED = -1;
/** An escape sequence is cut off after this many bytes. They are dropped, and what follows is read afresh. */
export const MAX_SEQUENCE = 4096;

const BELL = 0x07;
const STRING_INTRODUCERS = "]P_^X";

/** The length of the sequence that starts with the Escape at the front; 0 if it starts none. */
export function sequenceLength(queue: ByteQueue): number {
  if (queue.length < 2) return UNFINISHED;
  const introducer = String.fromCharCode(queue.at(1));
  if (introducer === "[" && queue.at(2) === 0x4d) return queue.length < 6 ? UNFINISHED : 6;
  // The keypad's space is the one sequence that ends in a space.
  if (introducer === "O" && queue.at(2) === 0x20) return 3;
  if (introducer === "[" || introducer === "O") return controlLength(queue);
  return startsString(queue) ? stringLength(queue) : 0;
}

/** Whether the Escape at the front starts a control string, which may hold any text. */
export function startsString(queue: ByteQueue): boolean {
  return STRING_INTRODUCERS.includes(String.fromCharCode(queue.at(1)));
}

function controlLength(queue: ByteQueue): number {
  for (let i = 2, isNumber = queue.at(1) === 0x5b; i < MAX_SEQUENCE; i++) {
    const byte = queue.at(i);
    if (byte < 0) return UNFINISHED;
    const followsNumber = isNumber && i > 2;
    isNumber &&= byte >= 0x30 && byte <= 0x39;
    // The Linux console's function keys have a second bracket.
    if (byte === 0x5b && i === 2 && queue.at(1) === 0x5b) continue;
    // rxvt ends its shifted keys with a dollar sign, which elsewhere comes before the final byte.
    if (byte >= 0x40 && byte < 0x7f || byte === 0x24 && followsNumber) return i + 1;
    // Broken off: Alt with a key, or else the remains of a sequence, which are no text.
    if (!isPlainText(byte)) return i === 2 ? 0 : i;
  }
  return MAX_SEQUENCE;
}

function stringLength(queue: ByteQueue): number {
  for (let i = 2; i < MAX_SEQUENCE; i++) {
    const byte = queue.at(i);
    if (byte < 0 || byte === ESC && queue.at(i + 1) < 0) return UNFINISHED;
    if (byte === BELL) return i + 1;
    if (byte === ESC && queue.at(i + 1) === 0x5c) return i + 2;
    if (byte < 0x20) return 0;
  }
  return MAX_SEQUENCE;
}

/**
 * The length of the UTF-8 character at the front or, if that is invalid, of the bytes that one U+FFFD stands for. With
 * `final`, a character that is cut short is invalid.
 */
export function characterLength(queue: ByteQueue, final: boolean): number {
  const lead = queue.at(0);
  if (lead < 0xc2 || lead > 0xf4) return 1;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // The second byte rules out overlong forms, surrogates and numbers past Unicode.
  let [low, high] = [
    lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80,
    lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf,
  ];
  for (let i = 1; i < length; i++, [low, high] = [0x80, 0xbf]) {
    const byte = queue.at(i);
    if (byte < 0 && !final) return UNFINISHED;
    if (byte < low || byte > high) return i;
  }
  return length;
}
