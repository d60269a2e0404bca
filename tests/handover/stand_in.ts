/**
 * A tty and a runtime that are made up, with the library's real code above them. They stand in at the lowest level,
 * for `process` and Node's modules, so that the library's own `Tty` and `Platform` are under test too.
 */
// deno-lint-ignore-file no-explicit-any
import { assert } from "@std/assert";
import { Buffer } from "node:buffer";
import { Console } from "node:console";
import { EventEmitter } from "node:events";
import { build, stop } from "npm:esbuild@0.28.2";
import { Emulator } from "../support/emulator.ts";
import { ROOT } from "../support/tools.ts";
import { EventLoop } from "./event_loop.ts";
import { type Command, randomNumbers, type World } from "./model.ts";
import { puppet } from "./puppet.mjs";

const contents = `export * as c from "./mod.ts"; export { Textbox } from "./textpad/mod.ts";`;
const bundle = await build({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false, globalName: "copy" });
await stop();
const GLOBALS = "globalThis, console, setTimeout, setInterval, clearTimeout, clearInterval, performance, Atomics";
const loadCopy = new Function(`{ ${GLOBALS} }`, `${bundle.outputFiles![0]!.text}; return copy;`);

/** `bun on macOS` has `/dev/tty` for its standard input, which its event loop cannot wait on. */
export const FLAVOURS = ["node", "bun", "bun on macOS"] as const;
const PATIENCE_MS = 5000;
const SIGNAL_KEYS: Record<string, string> = { "\x03": "SIGINT", "\x1a": "SIGTSTP" };

export class StandIn implements World {
  readonly emulator = new Emulator(24, 60, { onlcr: true });
  output = "";
  readonly reports: string[] = [];
  status: string | undefined;
  readonly #loop: EventLoop;
  readonly #process: any = new EventEmitter();
  readonly #perform: (number: number, commands: Command[]) => Promise<void>;
  readonly #signals: string[] = [];
  readonly #commands: (() => void)[] = [];
  #input = "";
  #isRaw = false;
  #isHungUp = false;
  #failure: unknown;
  /** What a stopped program has gone on to do is put off until it is continued. */
  #whileStopped: (() => void)[] = [];

  constructor(flavour: typeof FLAVOURS[number], seed: number) {
    const loop = this.#loop = new EventLoop(randomNumbers(-seed));
    loop.sources.add(() => this.#commands.shift() ?? null);
    loop.sources.add(() => {
      const signals = this.#signals.splice(0);
      return signals.length === 0 ? null : () => signals.forEach((signal) => this.#process.emit(signal, signal));
    });
    this.emulator.terminal.onData((reply) => this.type(reply));
    const process = this.#fillProcess(flavour);
    const console = this.#console(flavour !== "node");
    const global: any = { ...loop.globals, process, console, Buffer };
    if (flavour !== "node") global.Bun = this.#bun(flavour === "bun on macOS");
    this.#perform = puppet({
      copies: [0, 1].map(() => loadCopy({ ...global, globalThis: global })),
      global,
      process,
      console,
      report: (text: string) => loop.isRunning && this.reports.push(text),
      readLine: () => Promise.resolve(this.#read(Infinity).trimEnd()),
      block: () => void (loop.now += 100, this.type("\x03"), loop.now += 100),
    });
  }

  send(number: number, commands: Command[]): void {
    this.#commands.push(() => this.#perform(number, commands).catch((error) => this.#failure = error));
  }

  type(text: string): void {
    for (const key of text) {
      if (this.#isRaw) this.#input += key;
      else if (key in SIGNAL_KEYS) (this.#input = "", this.#kill(SIGNAL_KEYS[key]!));
      else this.#input += key === "\r" ? "\n" : key;
    }
  }

  signal(name: string): void {
    if (name === "SIGCONT") {
      [this.status, this.#loop.isRunning] = [undefined, true];
      this.#whileStopped.splice(0).forEach((action) => action());
    }
    this.#kill(name);
  }

  resize(lines: number, columns: number): void {
    this.emulator.terminal.resize(columns, lines);
    this.#kill("SIGWINCH");
  }

  hangUp(): void {
    this.#isHungUp = true;
    this.#kill("SIGHUP");
  }

  interruptBlock(): Promise<void> {
    return Promise.resolve();
  }

  async until(condition: () => unknown, what: string): Promise<void> {
    const deadline = this.#loop.now + PATIENCE_MS;
    while (!condition()) {
      if (this.#failure) throw this.#failure;
      const mayGoOn = this.#loop.now < deadline && this.#loop.isRunning;
      assert(mayGoOn, `Waited in vain for ${what}. Status ${this.status}; screen:\n${this.emulator.text}`);
      await this.#loop.turn(deadline);
    }
  }

  async rest(): Promise<void> {
    for (const end = this.#loop.now + 150; this.#loop.now < end && this.#loop.isRunning;) await this.#loop.turn(end);
  }

  isCooked(): Promise<boolean> {
    return Promise.resolve(!this.#isRaw);
  }

  /** Nothing that a dead program does has an effect. */
  #effect(action: () => void): void {
    if (this.status === "stopped") this.#whileStopped.push(action);
    else if (this.status === undefined) action();
  }

  #kill(signal: string): void {
    if (this.#process.listenerCount(signal) > 0) this.#signals.push(signal);
    else if (!/WINCH|URG|CONT/.test(signal)) this.#halt(signal === "SIGTSTP" ? "stopped" : signal);
  }

  #halt(status: string): void {
    this.status ??= status;
    this.#loop.isRunning = false;
  }

  #write(data: Uint8Array | string): number {
    if (this.#isHungUp) throw Object.assign(new Error("hung up"), { code: "EIO" });
    const bytes = Buffer.from(data);
    this.#effect(() => (this.output += bytes.toString("latin1"), this.emulator.write(bytes)));
    return bytes.length;
  }

  get #readable(): number {
    return this.#isRaw ? this.#input.length : this.#input.indexOf("\n") + 1;
  }

  #read(limit: number): string {
    const text = this.#input.slice(0, Math.min(this.#readable, limit));
    this.#input = this.#input.slice(text.length);
    return text;
  }

  /** As in Node, resuming takes effect at once and again a tick later, and only standard input stops on a later tick too. */
  #readStream(onread?: { callback(count: number, buffer: Uint8Array): boolean }) {
    let isReading = false;
    const stream: any = Object.assign(new EventEmitter(), { isTTY: true, readableLength: 0, ref() {}, unref() {} });
    stream.setRawMode = (raw: boolean) => this.#effect(() => this.#isRaw = raw);
    stream.resume = () => (stream.flows = isReading = true, this.#loop.nextTick(() => isReading = true));
    stream.pause = () => {
      stream.flows = isReading = false;
      if (!onread) this.#loop.nextTick(() => isReading = stream.flows);
    };
    this.#loop.sources.add(() => {
      if (!isReading || !this.#isHungUp && this.#readable === 0) return null;
      if (this.#isHungUp) return () => (isReading = false, stream.emit("end"));
      const bytes = Buffer.from(this.#read(onread ? 1 : Infinity), "latin1");
      return () => onread ? isReading = onread.callback(1, bytes) : stream.emit("data", bytes);
    });
    return stream;
  }

  #bun(refusesToWait: boolean) {
    const results = new WeakMap<object, object>();
    const getReader = () => {
      const { promise, resolve, reject } = Promise.withResolvers<object>();
      const source = () => {
        if (!this.#isHungUp && this.#readable === 0) return null;
        results.set(promise, { value: this.#isHungUp ? undefined : Buffer.from(this.#read(1), "latin1") });
        this.#loop.sources.delete(source);
        return () => resolve(results.get(promise)!);
      };
      const whileOpen = () => this.#loop.sources.has(whileOpen) ? source() : null;
      if (refusesToWait) reject(new Error("EINVAL"));
      else this.#loop.sources.add(whileOpen);
      return { read: () => promise, cancel: () => Promise.resolve(this.#loop.sources.delete(whileOpen)) };
    };
    return {
      isMainThread: true,
      stdin: { slice: () => ({ stream: () => ({ getReader }) }) },
      peek: (promise: object) => results.get(promise) ?? promise,
    };
  }

  /** Bun's methods are native, and write past the streams of `process`. */
  #console(isNative: boolean) {
    const { stdout, stderr } = this.#process;
    if (!isNative) return new Console({ stdout, stderr, ignoreErrors: false });
    const direct: any = { write: (text: string) => this.#write(text) };
    const real: any = new Console({ stdout: direct, stderr: direct, ignoreErrors: false });
    const native = (name: string) => new Proxy({ [name]: (...values: unknown[]) => real[name](...values) }[name]!, {});
    return new Proxy({} as any, { get: (methods, name: string) => methods[name] ??= native(name) });
  }

  #fillProcess(flavour: string) {
    const size = (into: number[]) => into.splice(0, 2, this.emulator.terminal.cols, this.emulator.terminal.rows);
    const output = (fd: number) => ({
      fd,
      write: (data: string) => this.#write(data) > 0,
      _handle: { getWindowSize: size },
    });
    const readStream = (options?: any) => this.#readStream(options?.onread);
    const modules: Record<string, object> = {
      "node:console": { Console },
      "node:diagnostics_channel": { subscribe() {}, unsubscribe() {} },
      "node:tty": {
        isatty: () => true,
        ReadStream: function (_: number, options?: object) {
          return readStream(options);
        },
      },
      "node:fs": {
        constants: {},
        statSync() {},
        openSync: () => 3,
        closeSync() {},
        fstatSync: () => ({ rdev: flavour === "bun on macOS" ? 2 << 24 : 136 << 8 }),
        writeSync: (_: number, bytes: Uint8Array) => this.#write(bytes),
        readSync: (_: number, buffer: Uint8Array) => {
          if (this.#isHungUp || this.status !== undefined) return 0;
          if (this.#readable === 0) throw Object.assign(new Error("empty"), { code: "EAGAIN" });
          return Buffer.from(this.#read(buffer.length), "latin1").copy(buffer);
        },
      },
    };
    let prepended = 0;
    return Object.assign(this.#process, {
      pid: 100,
      // Listeners that fight for the first place would spin for ever.
      prependListener: (event: string, listener: () => void) => {
        if (++prepended > 10_000) return this.#halt("spinning");
        EventEmitter.prototype.prependListener.call(this.#process, event, listener);
      },
      platform: flavour === "bun on macOS" ? "darwin" : "linux",
      versions: flavour === "node" ? {} : { bun: "1.5.0" },
      env: { TERM: "xterm-256color" },
      stdin: readStream(),
      stdout: output(1),
      stderr: output(2),
      getBuiltinModule: (name: string) => modules[name],
      nextTick: (action: () => void) => this.#loop.nextTick(action),
      kill: (_: number, signal: string) => this.#effect(() => this.#kill(signal)),
      exit: (status: number) => this.#halt(String(status)),
    });
  }
}
