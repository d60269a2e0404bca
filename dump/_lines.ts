/** Reads the lines of a dump, and never past its end, since another may follow in the same file. */
import { toByteString } from "../terminfo/bytes.ts";
import type { ReaderSync } from "../tty/tty.ts";

const LINE_FEED = 0x0a;
/** A line that grows past this is looked at, and again each time that it has doubled. */
const FIRST_LOOK = 8192;
const LARGEST_READ = 65536;

export function check(condition: unknown): asserts condition {
  if (!condition) throw new Error("The dump is damaged.");
}

export class LineReader {
  readonly #reader: ReaderSync;
  #buffer = new Uint8Array(LARGEST_READ);
  /** What has been read and not yet given out. */
  #start = 0;
  #end = 0;

  constructor(reader: ReaderSync) {
    this.#reader = reader;
  }

  /**
   * `ahead` is how many bytes the dump is sure to have from this line's start on. `mayGoOn` is asked about the start of
   * a long line, so that one which never ends is refused soon.
   */
  next(ahead: number, mayGoOn: (start: string) => boolean): string {
    let length = 0;
    for (let lookAt = FIRST_LOOK;; length++) {
      if (this.#start + length === this.#end && !this.#read(ahead - length)) {
        // The last line may lack its newline.
        check(length > 0);
        break;
      }
      if (this.#buffer[this.#start + length] === LINE_FEED) break;
      if (length < lookAt) continue;
      check(mayGoOn(this.#text(length)));
      lookAt *= 2;
    }
    const line = this.#text(length);
    this.#start = Math.min(this.#start + length + 1, this.#end);
    // A dump that has been through Windows.
    return line.endsWith("\r") ? line.slice(0, -1) : line;
  }

  #text(length: number): string {
    return toByteString(this.#buffer.subarray(this.#start, this.#start + length));
  }

  /** Reads at least one byte, and no more than `wanted` if that is more. False at the end of the input. */
  #read(wanted: number): boolean {
    if (this.#end === this.#buffer.length) {
      const kept = this.#buffer.subarray(this.#start);
      this.#buffer = new Uint8Array(2 * kept.length + LARGEST_READ);
      this.#buffer.set(kept);
      [this.#start, this.#end] = [0, kept.length];
    }
    const count = this.#reader.readSync(this.#buffer.subarray(this.#end, this.#end + Math.max(wanted, 1))) ?? 0;
    this.#end += count;
    return count > 0;
  }
}
