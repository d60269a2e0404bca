/** Reads and writes the editor's file, so that whatever was not edited keeps its bytes. */
import { Buffer, isUtf8 } from "node:buffer";
import { closeSync, constants, fstatSync, ftruncateSync, openSync, readFileSync, writeSync } from "node:fs";
import { codeOf } from "../shared/errors.ts";

export interface Line {
  readonly text: string;
  /** LF, CR LF or CR; nothing for the last line. */
  readonly end: string;
}

export interface Contents {
  lines: Line[];
  readonly encoding: "utf-8" | "utf-16le" | "utf-16be";
  /** The byte-order mark, or nothing. */
  readonly mark: string;
}

function bytesIn(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return Buffer.alloc(0);
    throw error;
  }
}

function decode(bytes: Buffer, encoding: Contents["encoding"]): string {
  if (encoding !== "utf-8") {
    if (bytes.length % 2 === 1) throw new Error("it ends in the middle of a UTF-16 character");
    return (encoding === "utf-16be" ? bytes.swap16() : bytes).toString("utf16le");
  }
  if (bytes.includes(0)) throw new Error("it has zero bytes, so it is binary, or UTF-16 without a byte-order mark");
  if (isUtf8(bytes)) return bytes.toString();
  const bad = bytes.toString("latin1").split(/\r\n?|\n/).findIndex((line) => !isUtf8(Buffer.from(line, "latin1")));
  throw new Error(`line ${bad + 1} is not UTF-8 text; convert the file, as with iconv -f WINDOWS-1252 -t UTF-8`);
}

/** A file that does not exist is empty. Throws for one whose encoding could only be guessed. */
export function load(path: string): Contents {
  const bytes = bytesIn(path);
  const start = bytes.toString("hex", 0, 2);
  const encoding = start === "fffe" ? "utf-16le" : start === "feff" ? "utf-16be" : "utf-8";
  const text = decode(bytes, encoding);
  const mark = text.startsWith("\ufeff") ? "\ufeff" : "";
  const parts = text.slice(mark.length).split(/(\r\n?|\n)/);
  const lines = parts.flatMap((text, i) => i % 2 === 0 ? { text, end: parts[i + 1] ?? "" } : []);
  return { lines, encoding, mark };
}

function encode({ lines, encoding, mark }: Contents): Buffer {
  let [text, previousEnd] = [mark, ""];
  for (const line of lines) {
    // A CR and an LF with nothing between them would be read as one line end.
    previousEnd = previousEnd === "\r" && line.text === "" && line.end === "\n" ? "\r\n" : line.end;
    text += line.text + previousEnd;
  }
  const bytes = Buffer.from(text, encoding === "utf-8" ? "utf8" : "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

/** Writes in place, which keeps the file's mode and links. It grows first, so that a full disk leaves it as it was. */
export function save(path: string, contents: Contents): void {
  const bytes = encode(contents);
  const file = openSync(path, constants.O_WRONLY | constants.O_CREAT);
  const write = (from: number, to: number): void => {
    while (from < to) from += writeSync(file, bytes, from, to - from, from);
  };
  try {
    const { size } = fstatSync(file);
    try {
      write(size, bytes.length);
    } catch (error) {
      ftruncateSync(file, size);
      throw error;
    }
    write(0, Math.min(size, bytes.length));
    ftruncateSync(file, bytes.length);
  } finally {
    closeSync(file);
  }
}
