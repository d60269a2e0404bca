/**
 * A screen for each connection, on this machine only. Start it with `deno run -N examples/server.ts [PORT]`, and
 * connect with `socat -,rawer tcp:127.0.0.1:2323`.
 */
import { type AddressInfo, createServer, type Socket } from "node:net";
import process from "node:process";
import * as curses from "../mod.ts";

/** How long a client that has left may take to read the last bytes. */
const LINGER_MS = 10_000;

/** `c` has the routines of one screen, so no `await` can lead to another visitor's. */
async function converse(c: typeof curses, visitor: number): Promise<void> {
  c.raw();
  c.noecho();
  c.keypad(c.stdscr, true);
  c.wframe(c.stdscr, { style: "rounded", footer: "q leaves", foreground: 1 + visitor % 6 });
  c.mvprintw(1, 2, "Hello, visitor %d. Press keys.", visitor);
  for (let key; (key = await c.get_wch()) !== "q" && key !== c.ERR;) {
    c.mvprintw(3, 2, "You pressed %-16s", typeof key === "string" ? c.key_name(key) : c.keyname(key));
  }
}

async function serve(socket: Socket, visitor: number): Promise<void> {
  const screen = curses.newterm("xterm-256color", socket, socket, { lines: 24, columns: 80 });
  try {
    await converse(curses.bind_screen(screen, curses), visitor);
  } finally {
    curses.delscreen(screen);
    // What the client still types must be read, or its end would never be seen.
    socket.resume().end();
    setTimeout(() => socket.destroy(), LINGER_MS);
  }
}

let visitors = 0;
// A client that has nothing more to type may still be reading.
const server = createServer({ allowHalfOpen: true, noDelay: true }, (socket) => serve(socket, ++visitors));
server.listen(Number(process.argv[2] ?? 2323), "127.0.0.1", () => {
  console.log(`Listening on 127.0.0.1:${(server.address() as AddressInfo).port}`);
});
