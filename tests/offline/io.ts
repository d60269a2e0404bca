/** The part of `@std/io` in use, for machines that cannot reach JSR. */

export class Buffer {
  #bytes: number[];

  constructor(initial: ArrayLike<number> = []) {
    this.#bytes = Array.from(initial);
  }

  bytes(): Uint8Array {
    return Uint8Array.from(this.#bytes);
  }

  writeSync(bytes: Uint8Array): number {
    for (const byte of bytes) this.#bytes.push(byte);
    return bytes.length;
  }

  read(buffer: Uint8Array): Promise<number | null> {
    const taken = this.#bytes.splice(0, buffer.length);
    buffer.set(taken);
    return Promise.resolve(taken.length || null);
  }
}

export async function* iterateReader(
  reader: { read(buffer: Uint8Array): Promise<number | null> },
  options?: { bufSize?: number },
): AsyncIterableIterator<Uint8Array> {
  const buffer = new Uint8Array(options?.bufSize ?? 32768);
  for (let count; (count = await reader.read(buffer)) !== null;) yield buffer.slice(0, count);
}

export async function writeAll(
  writer: { write(bytes: Uint8Array): Promise<number> },
  bytes: Uint8Array,
): Promise<void> {
  for (let written = 0; written < bytes.length;) written += await writer.write(bytes.subarray(written));
}
