/** What the bytes of a frame can be seen to do. */

/** Sets margins, inserts or deletes lines, or scrolls by command or by reverse index. */
export const MOVES_LINES = /\x1b\[[\d;]*[rLMST]|\x1bM/;
export const SHIFTS_CHARACTERS = /\x1b\[\d*[@P]|\x1b\[4h/;
export const CLEARS = /\x1b\[H\x1b\[2?J/;

export const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
export const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** A different line of text for each number. */
export function sentence(n: number): string {
  return Array.from({ length: 18 }, (_, i) => String.fromCharCode(97 + (n * 7 + i * (n % 5 + 1)) % 26)).join("");
}
