/**
 * A file's name is any bytes, but the rest of the program has strings. So a byte that is no part of a UTF-8 character is
 * kept as one of Unicode's last code points. Deno has no way to name such a file.
 */
import { Buffer, isUtf8 } from "node:buffer";
import { unctrl } from "../../mod.ts";
import { codeOf, reasonFor } from "../shared/errors.ts";

const FIRST_STAND_IN = 0x10ff00;
const STAND_IN = /([\u{10ff80}-\u{10ffff}])/u;
/** In a string of bytes: what may be one character, or any other byte beyond ASCII. */
const CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** `bytes` has one in each character, as the encoding `latin1` gives them. */
export function nameOf(bytes: string): string {
  return bytes.replace(CHARACTER, (part) => {
    const buffer = Buffer.from(part, "latin1");
    const isText = isUtf8(buffer) && !STAND_IN.test(buffer.toString());
    return isText ? buffer.toString() : String.fromCodePoint(...[...buffer].map((byte) => FIRST_STAND_IN + byte));
  });
}

/** Converts the runs of text in a name, and the bytes between them. */
function mapParts<T>(name: string, ofText: (text: string) => T, ofByte: (byte: number) => T): T[] {
  return name.split(STAND_IN).map((part, i) => i % 2 ? ofByte(part.codePointAt(0)! - FIRST_STAND_IN) : ofText(part));
}

/** A path as the functions of `node:fs` must be given it. */
export function onDisk(path: string): string | Buffer {
  return STAND_IN.test(path)
    ? Buffer.concat(mapParts(path, (text) => Buffer.from(text), (byte) => Buffer.of(byte)))
    : path;
}

/** A name can hold anything, even a line's end. */
export function printable(name: string): string {
  const visible = (text: string): string => text.replace(/[\t\n\r]/g, (control) => unctrl(control)!);
  return mapParts(name, visible, (byte) => `\\x${byte.toString(16)}`).join("");
}

export function whyUnreadable(path: string, error: unknown): string {
  const isMangled = codeOf(error) === "ENOENT" && path.includes("\ufffd");
  return isMangled ? "Its name is not UTF-8, so only Node and Bun can open it" : `Cannot be read: ${reasonFor(error)}`;
}

/** What `spawn` needs to run `words` in `folder`. It takes only UTF-8, so a shell has to spell out any other bytes. */
export function commandIn(folder: string, words: string[]): { program: string; args: string[]; cwd?: string } {
  if (!STAND_IN.test(folder + words.join(" "))) return { program: words[0]!, args: words.slice(1), cwd: folder };
  const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
  const spelled = (word: string): string =>
    mapParts(word, quoted, (byte) => `"$(printf '\\${byte.toString(8)}')"`).join("");
  return { program: "sh", args: ["-c", `cd ${spelled(folder)} && exec ${words.map(spelled).join(" ")}`] };
}
