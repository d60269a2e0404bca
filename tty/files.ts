/** Reading and writing files. Nothing here throws or asks for a permission, and a browser has no files. */
import { attempt } from "./platform.ts";
import { readInto, writeAll } from "./transfer.ts";

interface FileStatus {
  readonly isFile: boolean;
  readonly size: number;
}

/** `create` fails if the name is taken. `write` takes the file as it is, or makes it. */
type Access = "read" | "create" | "write";

interface OpenFile {
  /** Null if it has no positions, like a pipe or a terminal. */
  size(): number | null;
  read(buffer: Uint8Array): number | null;
  /** Writes some of `bytes`, and says how many. */
  write(bytes: Uint8Array, position: number | null): number;
  truncate(size: number): void;
  close(): void;
}

/** All but `allows` may throw. */
interface FileSystem {
  allows(name: "read" | "write", path: string): boolean;
  status(path: string): FileStatus | undefined;
  open(path: string, access: Access): OpenFile;
  remove(path: string): void;
}

const FROM_START = 0;
const FROM_END = 2;

/** The parts of Deno's API in use, declared here so that the library also compiles where they are missing. */
interface DenoFiles {
  permissions: { querySync(permission: object): { state: string } };
  statSync(path: string): FileStatus;
  removeSync(path: string): void;
  openSync(path: string, options: object): {
    seekSync(offset: number, from: typeof FROM_START | typeof FROM_END): number;
    readSync(buffer: Uint8Array): number | null;
    writeSync(bytes: Uint8Array): number;
    truncateSync(size: number): void;
    close(): void;
  };
}

interface NodeStatus {
  isFile(): boolean;
  size: number;
}

interface NodeFiles {
  constants: { O_WRONLY: number; O_CREAT: number };
  statSync(path: string, options: { throwIfNoEntry: false }): NodeStatus | undefined;
  unlinkSync(path: string): void;
  openSync(path: string, flags: string | number): number;
  fstatSync(descriptor: number): NodeStatus;
  readSync(descriptor: number, buffer: Uint8Array): number;
  writeSync(descriptor: number, bytes: Uint8Array, offset: number, length: number, position: number | null): number;
  ftruncateSync(descriptor: number, size: number): void;
  closeSync(descriptor: number): void;
}

function onDeno(deno: DenoFiles): FileSystem {
  const options = {
    read: { read: true },
    create: { write: true, createNew: true },
    write: { write: true, create: true },
  };
  return {
    allows: (name, path) => attempt(() => deno.permissions.querySync({ name, path }).state === "granted", false),
    status: (path) => deno.statSync(path),
    remove: (path) => deno.removeSync(path),
    open(path: string, access: Access): OpenFile {
      const file = deno.openSync(path, options[access]);
      return {
        // The status of an open file would need the permission to read it.
        size: () => attempt(() => file.seekSync(0, FROM_END), null),
        read: (buffer) => file.readSync(buffer),
        write(bytes: Uint8Array, position: number | null): number {
          if (position !== null) file.seekSync(position, FROM_START);
          return file.writeSync(bytes);
        },
        truncate: (size) => file.truncateSync(size),
        close: () => file.close(),
      };
    },
  };
}

function onNode(fs: NodeFiles): FileSystem {
  const flags = { read: "r", create: "wx", write: fs.constants.O_WRONLY | fs.constants.O_CREAT };
  return {
    allows: () => true,
    status(path: string): FileStatus | undefined {
      const status = fs.statSync(path, { throwIfNoEntry: false });
      return status && { isFile: status.isFile(), size: status.size };
    },
    remove: (path) => fs.unlinkSync(path),
    open(path: string, access: Access): OpenFile {
      const descriptor = fs.openSync(path, flags[access]);
      return {
        size(): number | null {
          const status = fs.fstatSync(descriptor);
          return status.isFile() ? status.size : null;
        },
        read: (buffer) => fs.readSync(descriptor, buffer),
        write: (bytes, position) => fs.writeSync(descriptor, bytes, 0, bytes.length, position),
        truncate: (size) => fs.ftruncateSync(descriptor, size),
        close: () => fs.closeSync(descriptor),
      };
    },
  };
}

let found: FileSystem | null | undefined;

function fileSystem(): FileSystem | null {
  const host = globalThis as unknown as { Deno?: DenoFiles; process: { getBuiltinModule(name: string): NodeFiles } };
  // Deno comes first, since touching its `process` costs about 30 ms.
  return found ??= host.Deno
    ? onDeno(host.Deno)
    : attempt(() => onNode(host.process.getBuiltinModule("node:fs")), null);
}

function withFile<Result>(file: OpenFile, action: (file: OpenFile) => Result): Result {
  try {
    return action(file);
  } finally {
    file.close();
  }
}

/** The first `limit` bytes of a regular file, or null if there is none that may be read. */
export function readFile(path: string, limit: number): Uint8Array | null {
  const files = fileSystem();
  if (!files?.allows("read", path)) return null;
  return attempt(() => {
    const status = files.status(path);
    if (!status?.isFile) return null;
    return withFile(
      files.open(path, "read"),
      (file) => readInto(new Uint8Array(Math.min(status.size, limit)), file.read),
    );
  }, null);
}

function writeAt(file: OpenFile, bytes: Uint8Array, position: number | null): boolean {
  const positionOf = (rest: Uint8Array): number | null =>
    position === null ? null : position + bytes.length - rest.length;
  return writeAll({ writeSync: (rest) => file.write(rest, positionOf(rest)) }, bytes);
}

function overwrite(file: OpenFile, path: string, bytes: Uint8Array): boolean {
  const size = file.size();
  if (size === null) return writeAt(file, bytes, null);
  const old = readFile(path, bytes.length);
  // The end goes first, so that a full disk, a quota or a size limit shows while the old content is still whole.
  const split = Math.max(Math.min(size, bytes.length - 1), 0);
  const written = writeAt(file, bytes.subarray(split), split) && writeAt(file, bytes.subarray(0, split), 0);
  // A device may have positions, and yet no length to set.
  attempt(() => file.truncate(written ? bytes.length : size), null);
  if (!written && old) writeAt(file, old, 0);
  return written;
}

/**
 * Makes `bytes` the content of a file. It writes in place, so modes, owners, links, pipes and devices stay what they
 * are. After a failure, for which it gives false, a regular file has its old content, or is still missing.
 */
export function writeFile(path: string, bytes: Uint8Array): boolean {
  const files = fileSystem();
  if (!files?.allows("write", path)) return false;
  const created = attempt(() => files.open(path, "create"), null);
  const written = attempt(
    () => withFile(created ?? files.open(path, "write"), (file) => overwrite(file, path, bytes)),
    false,
  );
  if (created && !written) attempt(() => files.remove(path), null);
  return written;
}
