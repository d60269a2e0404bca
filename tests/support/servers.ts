/** Programs that listen on a port of this machine, and clients for them. */
import { Emulator } from "./emulator.ts";
import { ROOT } from "./tools.ts";
import { until } from "./until.ts";

export class Server {
  /** What it has printed, on either stream. */
  output = "";
  port = 0;
  hasEnded = false;
  readonly #child: Deno.ChildProcess;
  readonly #closed: Promise<unknown>;

  private constructor([program, ...args]: string[]) {
    this.#child = new Deno.Command(program!, { args, cwd: ROOT, stdin: "null", stdout: "piped", stderr: "piped" })
      .spawn();
    const collect = async (stream: ReadableStream<Uint8Array<ArrayBuffer>>) => {
      for await (const text of stream.pipeThrough(new TextDecoderStream())) this.output += text;
    };
    const { stdout, stderr, status } = this.#child;
    this.#closed = Promise.all([collect(stdout), collect(stderr), status.then(() => this.hasEnded = true)]);
  }

  /** Waits until the program has printed its address. */
  static async start(command: string[]): Promise<Server> {
    const server = new Server(command);
    const port = () => Number(/127\.0\.0\.1:(\d+)\D/.exec(server.output)?.[1]);
    await until(() => port() || server.hasEnded).catch(() => {});
    if (port()) return Object.assign(server, { port: port() });
    await server[Symbol.asyncDispose]();
    throw new Error(`The server did not start: ${server.output}`);
  }

  connect(): Promise<Deno.TcpConn> {
    return Deno.connect({ hostname: "127.0.0.1", port: this.port });
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (!this.hasEnded) this.#child.kill();
    await this.#closed;
  }
}

/** A terminal at the end of a socket. */
export class Viewer extends Emulator {
  readonly connection: Deno.Conn;
  received = 0;

  constructor(connection: Deno.Conn, lines = 24, columns = 80) {
    super(lines, columns);
    this.connection = connection;
  }

  /** Reads until the screen shows `text` or, without one, to the end. */
  async read(text?: string): Promise<void> {
    const buffer = new Uint8Array(1 << 16);
    while (text === undefined || !this.text.includes(text)) {
      const count = await this.connection.read(buffer);
      if (count === null && text === undefined) return;
      if (count === null) throw new Error(`The server hung up before ${text}:\n${this.text}`);
      this.received += count;
      this.write(buffer.slice(0, count));
    }
  }

  async type(text: string): Promise<void> {
    await this.connection.write(new TextEncoder().encode(text));
  }

  [Symbol.dispose](): void {
    this.connection.close();
  }
}
