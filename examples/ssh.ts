/**
 * An SSH server that gives each client a screen. It asks for no password, so it listens on this machine only. Start it
 * with `deno run -A examples/ssh.ts [PORT]`, and connect with the command that it prints.
 */
import type { AddressInfo } from "node:net";
import process from "node:process";
import type * as Ssh2 from "npm:@types/ssh2@1.15.5";
import * as curses from "../mod.ts";

// Node and Bun need `npm install --no-save ssh2`. As a dependency, it would make each install from git compile C++.
const ssh2: typeof Ssh2 = (await import("Deno" in globalThis ? "npm:ssh2@1.17.0" : "ssh2")).default;

const SETTLING_MS = 20;

interface Terminal {
  term: string;
  rows: number;
  cols: number;
}

/** The routines of each visitor's screen. */
const visitors = new Set<typeof curses>();

function announce(): void {
  for (const c of visitors) c.post_event("visitors");
}

/** `c` has the routines of one screen, so neither an `await` nor another visitor's arrival can lead to another. */
async function converse(c: typeof curses, user: string): Promise<void> {
  let pressed = "nothing yet";
  c.raw();
  c.curs_set(0);
  // The loop also ends when the client disconnects.
  for await (const event of c.events()) {
    const chord = c.keyChord(event);
    if (chord === "q" || chord === "ctrl+c") return;
    pressed = chord || pressed;
    c.erase();
    // The name and TERM are the client's own words. Curses shows them as text, whatever is in them.
    c.wframe(c.stdscr, { title: `Hello, ${user}`, footer: "q leaves", foreground: c.COLOR_BLUE });
    const lines = [
      `Your terminal is ${c.termname()}, ${c.COLS} by ${c.LINES}.`,
      `Visitors: ${visitors.size}`,
      `You pressed ${pressed}`,
    ];
    lines.slice(0, c.LINES - 2).forEach((line, y) => c.mvaddtext(y + 1, 2, line, { width: c.COLS - 4 }));
  }
}

/** Each new size costs a repaint, and a client can announce thousands at once. Only the latest is followed. */
function followSize(session: Ssh2.Session, c: typeof curses): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  session.on("window-change", (_accept, _reject, { rows, cols }) => {
    clearTimeout(timer);
    timer = setTimeout(() => c.resizeterm(rows, cols), SETTLING_MS);
  });
}

function hangUp(channel: Ssh2.ServerChannel, status: number, complaint?: string): void {
  if (complaint) channel.stderr.write(`${complaint}\r\n`);
  channel.exit(status);
  channel.resume().end();
}

async function serve(session: Ssh2.Session, channel: Ssh2.ServerChannel, { term, rows, cols }: Terminal, user: string) {
  // A client that does not know its size says 0. With no name, `newterm` would take the server's own TERM.
  const screen = curses.newterm(term || "vt100", channel, channel, { lines: rows || 24, columns: cols || 80 });
  if (!screen) return hangUp(channel, 1, "This server cannot draw on a terminal of that type or size.");
  const c = curses.bind_screen(screen, curses);
  followSize(session, c);
  visitors.add(c);
  announce();
  try {
    await converse(c, user);
  } finally {
    visitors.delete(c);
    announce();
    curses.delscreen(screen);
    hangUp(channel, 0);
  }
}

function welcome(session: Ssh2.Session, user: string): void {
  let terminal: Terminal | undefined;
  session.on("pty", (accept, _, request) => (accept?.(), terminal = request as typeof request & Terminal));
  session.on("window-change", (accept, _, size) => (accept?.(), terminal &&= { ...terminal, ...size }));
  session.once("shell", (accept) => {
    if (terminal) serve(session, accept(), terminal, user);
    else hangUp(accept(), 1, "This server needs a terminal. Connect with ssh -t.");
  });
}

/** About one in 256 of the keys that ssh2 makes is one that it cannot read back. */
function newHostKey(): string {
  const key = ssh2.utils.generateKeyPairSync("ed25519").private;
  return ssh2.utils.parseKey(key) instanceof Error ? newHostKey() : key;
}

const server = new ssh2.Server({ hostKeys: [newHostKey()] }, (client) => {
  let user = "";
  client.on("authentication", (attempt) => (user = attempt.username, attempt.accept()));
  client.on("session", (accept) => welcome(accept(), user));
  // A broken connection closes its channels, which ends their input.
  client.on("error", () => {});
});
server.listen(Number(process.argv[2] ?? 2222), "127.0.0.1", () => {
  const { port } = server.address() as AddressInfo;
  const command = `ssh -p ${port} -o NoHostAuthenticationForLocalhost=yes 127.0.0.1`;
  console.log(`Listening on 127.0.0.1:${port}. The host key is new at each start, so connect with:\n${command}`);
});
