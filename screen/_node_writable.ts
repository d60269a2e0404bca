/** Lets a plain object stand where Node's `pipe` and `pipeline` want a writable stream. */

interface Source {
  readonly readableEnded?: boolean;
  readonly destroyed?: boolean;
}

interface Emitter {
  on(name: string, listener: (source: Source) => void): unknown;
  emit(name: string): boolean;
  listenerCount(name: string): number;
  [method: string]: (...values: never[]) => unknown;
}

interface Host {
  process: { getBuiltinModule(name: "node:events"): new () => Emitter };
}

const METHODS = "on once off addListener prependListener prependOnceListener removeListener removeAllListeners " +
  "emit listeners rawListeners listenerCount eventNames setMaxListeners getMaxListeners";

/** The events of one stream. Node's `EventEmitter` is loaded only when someone asks for one, since Deno is slow at it. */
export class PipeEvents {
  readonly #sources = new Set<Source>();
  #emitter: Emitter | undefined;

  /** Whether a Node stream that is piped in has more to come. */
  get hasOpenSource(): boolean {
    return [...this.#sources].some((source) => source.readableEnded === false && !source.destroyed);
  }

  /** Gives `stream` the methods of an `EventEmitter`. */
  lendTo(stream: object): void {
    const forward = (method: string) => (...values: never[]): unknown => {
      const emitter = this.#emitter ??= this.#newEmitter();
      const result = emitter[method]!(...values);
      return result === emitter ? stream : result;
    };
    Object.setPrototypeOf(stream, Object.fromEntries(METHODS.split(" ").map((method) => [method, forward(method)])));
  }

  emitSoon(name: string): void {
    const emitter = this.#emitter;
    if (emitter?.listenerCount(name)) queueMicrotask(() => emitter.emit(name));
  }

  #newEmitter(): Emitter {
    const emitter = new ((globalThis as unknown as Host).process.getBuiltinModule("node:events"))();
    emitter.on("pipe", (source) => this.#sources.add(source));
    emitter.on("unpipe", (source) => this.#sources.delete(source));
    return emitter;
  }
}
