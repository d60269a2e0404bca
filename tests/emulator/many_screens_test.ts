/** Many screens in one process. */
import { assertEquals } from "@std/assert";
import {
  COLOR_PAIR,
  delscreen,
  getmaxyx,
  init_pair,
  newterm,
  nl,
  noecho,
  nonl,
  start_color,
  stdscr,
  wattrset,
  wgetch,
  wprintw,
  wrefresh,
} from "../../mod.ts";
import { encode } from "../support/bytes.ts";
import { Emulator } from "../support/emulator.ts";
import { writeAll } from "@std/io";

Deno.test("200 screens over loopback keep their own sizes, modes, colours and pending reads", async () => {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const clients: { i: number; client: Deno.Conn; done: Promise<void> }[] = [];
  for (let i = 0; i < 200; i++) {
    const [client, connection] = await Promise.all([
      Deno.connect({ hostname: "127.0.0.1", port: listener.addr.port }),
      listener.accept(),
    ]);
    let sent = Promise.resolve();
    const writeSync = (bytes: Uint8Array) => {
      const copy = bytes.slice();
      sent = sent.then(() => writeAll(connection, copy));
      return copy.length;
    };
    const screen = newterm("xterm-256color", { writeSync }, connection, { lines: 2 + i % 5, columns: 20 + i });
    const win = stdscr;
    (i % 2 ? nl : nonl)();
    noecho();
    start_color();
    init_pair(1, i, 255 - i);
    const done = wgetch(win).then(async (key) => {
      wattrset(win, COLOR_PAIR(1));
      wprintw(win, "%d %dx%d", key, ...getmaxyx(win));
      wrefresh(win);
      const drawn = sent;
      // What endwin writes is held back, or the client would see an empty screen.
      sent = new Promise(() => {});
      delscreen(screen);
      await drawn;
      connection.close();
    });
    clients.push({ i, client, done });
  }
  for (const { client } of clients.toReversed()) await client.write(encode("\r"));
  for (const { i, client, done } of clients) {
    const emulator = new Emulator(2 + i % 5, 20 + i);
    emulator.write(new Uint8Array(await new Response(client.readable).arrayBuffer()));
    assertEquals([emulator.text, emulator.look(0, 0)], [
      `${i % 2 ? 10 : 13} ${2 + i % 5}x${20 + i}`,
      `1 fg${i} bg${255 - i}`,
    ]);
    await done;
  }
});
