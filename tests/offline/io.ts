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
