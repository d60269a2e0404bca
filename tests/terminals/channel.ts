/** JSON values over a socket, one to a line. */

export class Channel {
  readonly #connection: Deno.Conn;
  readonly #decoder = new TextDecoder();
  #text = "";

  constructor(connection: Deno.Conn) {
    this.#connection = connection;
  }

  async send(value: unknown): Promise<void> {
    const bytes = new TextEncoder().encode(`${JSON.stringify(value)}\n`);
    for (let sent = 0; sent < bytes.length;) sent += await this.#connection.write(bytes.subarray(sent));
  }

  /** Null once the other side has gone. */
  async receive(): Promise<unknown> {
    const buffer = new Uint8Array(1 << 16);
    while (!this.#text.includes("\n")) {
      const count = await this.#connection.read(buffer);
      if (count === null) return null;
      this.#text += this.#decoder.decode(buffer.subarray(0, count), { stream: true });
    }
    const [line, ...rest] = this.#text.split("\n");
    this.#text = rest.join("\n");
    return JSON.parse(line!);
  }

  close(): void {
    this.#connection.close();
  }
}
