/**
 * A screen for each connection, on this machine only. Start it with `deno run -N examples/server.ts [PORT]`, and
 * connect with `socat -,rawer tcp:127.0.0.1:2323`.
 */
import { writeAll } from "@std/io";
import {
  box,
  COLOR_PAIR,
  delscreen,
  ERR,
  init_pair,
  key_name,
  keyname,
  keypad,
  mvwprintw,
  newterm,
  noecho,
  raw,
  start_color,
  stdscr,
  use_default_colors,
  wattrset,
  wget_wch,
  wrefresh,
} from "../mod.ts";

/** A client that falls this far behind is dropped. */
const MAX_BACKLOG = 1 << 20;

/** Curses writes synchronously and sockets do not, so frames wait in a queue. */
function queuedWriter(connection: Deno.Conn) {
  let [sent, backlog, failed] = [Promise.resolve(), 0, false];
  return {
    flushed: () => sent,
    writeSync(bytes: Uint8Array): number {
      if (failed || backlog > MAX_BACKLOG) throw new Error("The client is gone.");
      const copy = bytes.slice();
      backlog += copy.length;
      sent = sent.then(() => writeAll(connection, copy)).then(
        () => void (backlog -= copy.length),
        () => void (failed = true),
      );
      return copy.length;
    },
  };
}

/** Another screen may be current after any `await`. So setting up comes first, and the rest names its window. */
async function converse(visitor: number): Promise<void> {
  const win = stdscr;
  raw();
  noecho();
  start_color();
  use_default_colors();
  init_pair(1, 1 + visitor % 6, -1);
  keypad(win, true);
  wattrset(win, COLOR_PAIR(1));
  box(win);
  mvwprintw(win, 1, 2, "Hello, visitor %d. Press keys; q leaves.", visitor);
  for (let key; (key = await wget_wch(win)) !== "q" && key !== ERR;) {
    mvwprintw(win, 3, 2, "You pressed %-16s", typeof key === "string" ? key_name(key) : keyname(key));
    if (wrefresh(win) === ERR) return;
  }
}

async function serve(connection: Deno.Conn, visitor: number): Promise<void> {
  const output = queuedWriter(connection);
  const screen = newterm("xterm-256color", output, connection, { lines: 24, columns: 80 });
  await converse(visitor);
  delscreen(screen);
  await output.flushed();
  connection.close();
}

const listener = Deno.listen({ hostname: "127.0.0.1", port: Number(Deno.args[0] ?? 2323) });
console.log(`Listening on 127.0.0.1:${listener.addr.port}`);
let visitors = 0;
for await (const connection of listener) serve(connection, ++visitors);
