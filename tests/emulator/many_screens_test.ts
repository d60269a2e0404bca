/** Many screens in one process. */
import { assert, assertEquals } from "@std/assert";
import * as curses from "../../mod.ts";
import { encode } from "../support/bytes.ts";
import { Emulator } from "../support/emulator.ts";

Deno.test("200 screens over loopback keep their own sizes, modes, colours and pending reads", async () => {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const clients: { i: number; client: Deno.Conn; done: Promise<void> }[] = [];
  for (let i = 0; i < 200; i++) {
    const [client, connection] = await Promise.all([
      Deno.connect({ hostname: "127.0.0.1", port: listener.addr.port }),
      listener.accept(),
    ]);
    const screen = curses.newterm("xterm-256color", connection, connection, { lines: 2 + i % 5, columns: 20 + i });
    const c = curses.bind_screen(screen, curses);
    (i % 2 ? c.nl : c.nonl)();
    c.noecho();
    c.start_color();
    c.init_pair(1, i, 255 - i);
    const done = c.getch().then(async (key) => {
      c.attrset(c.COLOR_PAIR(1));
      c.printw("%d %dx%d", key, c.LINES, c.COLS);
      c.refresh();
      c.delscreen(screen);
      await connection.writable.close();
    });
    clients.push({ i, client, done });
  }
  for (const { client } of clients.toReversed()) await client.write(encode("\r"));
  for (const { i, client, done } of clients) {
    const emulator = new Emulator(2 + i % 5, 20 + i);
    const [shown, leaving] = (await new Response(client.readable).text()).split("\x1b[?1049l");
    emulator.write(shown!);
    assert(leaving !== undefined);
    assertEquals([emulator.text, emulator.look(0, 0)], [
      `${i % 2 ? 10 : 13} ${2 + i % 5}x${20 + i}`,
      `1 fg${i} bg${255 - i}`,
    ]);
    await done;
  }
});
