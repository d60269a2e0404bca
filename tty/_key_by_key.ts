/**
 * Takes no more from a terminal than the key that a read waits for. Bytes cannot be put back, and what is typed after a
 * program's last key is meant for the shell.
 */
import type { Demand, Receiver, Source } from "./_sources.ts";
import type { Undo } from "./platform.ts";
import { inBackground, nextTurn } from "./time.ts";

/** Reads one byte, or null at the end of input, unless it is cancelled first. */
export type ByteRead = (deliver: (byte: number | null) => void) => Undo;

/** The start of an escape sequence or of a UTF-8 character. */
const UNFINISHED =
  /^(\x1b+(O[\d;]*|\[\[|\[[0-?]*[ -#%-/]*|\[\?[\d;]*\$|\[M.{0,2}|[P\]_][^\x07\x1b]*\x1b?)?|\x1b?([\xc2-\xdf]|[\xe0-\xef].?|[\xf0-\xf4].{0,2}))$/s;
const PASTE_START = "\x1b[200~";
/** Input that is always there when it is asked for is a flood, once it has lasted for this many bytes or this long. */
const [FLOOD_BYTES, FLOOD_MS] = [256, 500];
/** A flood is over after a pause this long. */
const PAUSE_MS = 20;
/** The rest of a key is looked for in this many turns of the event loop. */
const TURNS_FOR_REST = 3;

export class KeyByKey implements Source {
  readonly #readByte: ByteRead;
  readonly #bulk: Source;
  readonly #hasBuffered: () => boolean;
  readonly #receive: Receiver;
  #demand: Demand = "none";
  #cancel: Undo | null = null;
  /** The key so far, one byte in each character. */
  #key = "";
  #bytesRead = 0;
  #run: { start: number; bytes: number } | null = null;
  #floodEnd: ReturnType<typeof setTimeout> | null = null;

  /** `openBulk` makes a source of whatever has arrived, for floods, and `hasBuffered` tells if that holds some back. */
  constructor(
    readByte: ByteRead,
    openBulk: (receive: Receiver) => Source,
    hasBuffered: () => boolean,
    receive: Receiver,
  ) {
    this.#readByte = readByte;
    this.#hasBuffered = hasBuffered;
    this.#receive = receive;
    this.#bulk = openBulk((bytes) => {
      if (this.#floodEnd !== null) this.#flood();
      receive(bytes);
      this.#update();
    });
  }

  get isMidKey(): boolean {
    return this.#key !== "";
  }

  get holdsInput(): boolean {
    return this.#floodEnd !== null || this.#hasBuffered();
  }

  setDemand(demand: Demand): void {
    // A wait that ends with nothing read shows that the terminal has run dry.
    if (this.#cancel && demand !== "waiting") this.#run = null;
    this.#demand = demand;
    this.#update();
  }

  flush(): void {
    this.#stopReading();
    queueMicrotask(() => this.#update());
  }

  #stopReading(): void {
    this.#cancel?.();
    this.#cancel = null;
    this.#deliver();
  }

  #update(): void {
    const readsBytes = this.#demand === "waiting" && this.#floodEnd === null && !this.#hasBuffered();
    if (readsBytes) {
      this.#bulk.setDemand("none");
      const asked = performance.now();
      this.#cancel ??= this.#readByte((byte) => this.#take(byte, asked));
      return;
    }
    this.#stopReading();
    this.#bulk.setDemand(this.#demand);
  }

  #take(byte: number | null, asked: number): void {
    this.#cancel = null;
    if (byte === null) {
      this.#deliver();
      return this.#receive(null);
    }
    const now = performance.now();
    if (!this.#run || now - asked > PAUSE_MS) this.#run = { start: now, bytes: 0 };
    this.#key += String.fromCharCode(byte);
    this.#bytesRead++;
    if (++this.#run.bytes > FLOOD_BYTES || now - this.#run.start > FLOOD_MS || this.#key === PASTE_START) this.#flood();
    if (UNFINISHED.test(this.#key)) this.#giveUpOnRest(this.#bytesRead);
    else this.#deliver();
    // The read that was woken has ended its wait by then, and a stream takes no new request from its own callback.
    queueMicrotask(() => this.#update());
  }

  async #giveUpOnRest(bytesRead: number): Promise<void> {
    for (let turn = 0; turn < TURNS_FOR_REST && bytesRead === this.#bytesRead; turn++) await nextTurn();
    if (bytesRead === this.#bytesRead) this.#deliver();
  }

  #deliver(): void {
    const key = this.#key;
    this.#key = "";
    if (key !== "") this.#receive(Uint8Array.from(key, (character) => character.charCodeAt(0)));
  }

  #flood(): void {
    if (this.#floodEnd !== null) clearTimeout(this.#floodEnd);
    this.#floodEnd = inBackground(setTimeout(() => {
      this.#floodEnd = this.#run = null;
      this.#update();
    }, PAUSE_MS));
  }
}
