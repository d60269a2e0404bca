/** Reads as much of a file as it takes to give an idea of it. */
import { constants } from "node:fs";
import { open, stat } from "node:fs/promises";
import { setTimeout } from "node:timers/promises";
import { codeOf } from "../shared/errors.ts";
import { formatBytes } from "../shared/format.ts";
import { TextFile } from "../shared/text_file.ts";
import { type Entry, Folder } from "./folder.ts";
import { onDisk, whyUnreadable } from "./names.ts";
import { formatOf, loadPicture, type Picture } from "./picture.ts";

export type Preview =
  | { kind: "note"; text: string }
  | { kind: "folder"; folder: Folder }
  | { kind: "text"; lines: string[]; description: string }
  /** Text with escape sequences, as a tool wrote it to a terminal. */
  | { kind: "output"; text: string; description: string }
  | { kind: "bytes"; bytes: Uint8Array; description: string }
  | { kind: "picture" } & Picture;

const MAX_READ = 256 * 1024;
const MAX_PICTURE_FILE = 100 * 1024 * 1024;
/** While a key repeats, no worker is started for the pictures that go by. */
const PICTURE_DELAY_MS = 40;

export function note(text: string): Preview {
  return { kind: "note", text };
}

async function readStart(path: string): Promise<Uint8Array> {
  // Some of the kernel's files wait for something to say.
  const file = await open(onDisk(path), constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const bytes = new Uint8Array(MAX_READ);
    return bytes.subarray(0, (await file.read(bytes, 0, MAX_READ, 0)).bytesRead);
  } finally {
    await file.close();
  }
}

function previewOfBytes(bytes: Uint8Array, isWhole: boolean): Preview {
  const file = new TextFile();
  file.append(bytes);
  const lines = [...file.lines.slice(0, -1), ...file.openLine ? [file.openLine] : []];
  const text = lines.join("\n");
  const part = isWhole ? "" : `, first ${formatBytes(bytes.length)}`;
  // A stray control character or two does not make a log binary.
  if ((text.match(/[\0-\x06\x0e-\x1a]/g)?.length ?? 0) > 2 + text.length / 100) {
    return { kind: "bytes", bytes, description: `binary${part}` };
  }
  if (!text.includes("\x1b[")) return { kind: "text", lines, description: file.encoding + part };
  // The lines have lost their carriage returns, with which progress bars redraw themselves.
  return {
    kind: "output",
    text: file.encoding === "utf-8" ? new TextDecoder().decode(bytes) : text,
    description: `output${part}`,
  };
}

export async function loadPreview(entry: Entry, showsHidden: boolean, signal: AbortSignal): Promise<Preview> {
  if (entry.isFolder) return { kind: "folder", folder: await Folder.read(entry.path, showsHidden) };
  try {
    const stats = await stat(onDisk(entry.path));
    // Opening a pipe or a device can wait for ever, or set something off.
    if (!stats.isFile()) return note("A device, a pipe or a socket");
    const bytes = await readStart(entry.path);
    if (bytes.length === 0) return note("Empty");
    if (!formatOf(bytes)) return previewOfBytes(bytes, stats.size <= bytes.length);
    if (stats.size > MAX_PICTURE_FILE) return note(`The picture is larger than ${formatBytes(MAX_PICTURE_FILE)}`);
    await setTimeout(PICTURE_DELAY_MS, undefined, { signal });
    const picture = await loadPicture(entry.path, signal);
    return typeof picture === "string" ? note(picture) : { kind: "picture", ...picture };
  } catch (error) {
    if (codeOf(error) === "ENOENT" && entry.isLink) return note("A link that leads nowhere");
    return note(whyUnreadable(entry.path, error));
  }
}
