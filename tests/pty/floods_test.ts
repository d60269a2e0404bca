/** Whatever a client sends costs only that client. Each server runs under a cap on its memory. */
import { assert, assertEquals } from "@std/assert";
import { encode } from "../support/bytes.ts";
import { RUNTIMES, scriptCommand, testOn } from "../support/scripts.ts";
import { Server, Viewer } from "../support/servers.ts";
import { until } from "../support/until.ts";

/** Over what the server had at its start. */
const MAX_GROWTH_MB = 150;

/** The first key chooses what the server does. It prints what a client has cost once that has gone. */
const SERVER = `
  import { createServer } from "node:net";
  import process from "node:process";
  const start = process.memoryUsage().rss;
  let most = start;
  setInterval(() => (most = Math.max(most, process.memoryUsage().rss)) > start + ${MAX_GROWTH_MB}e6 &&
    (console.log("over the cap"), process.exit(1)), 5);
  const MODES = {
    async p(own) {
      own.bracketed_paste(true);
      const lengths = [];
      for await (const event of own.events()) if (event.type === "paste") lengths.push(event.text.length);
      return lengths;
    },
    async k(own) {
      own.keypad(own.stdscr, true);
      own.mousemask(own.BUTTON3_PRESSED);
      while (await own.getch() !== own.ERR);
    },
    async e(own) {
      own.addstr("served");
      await own.getch();
    },
  };
  const server = createServer(async (socket) => {
    const screen = c.newterm("xterm-256color", socket, socket);
    const own = c.bind_screen(screen, c);
    own.noecho();
    console.log(JSON.stringify(await MODES[await own.get_wch()](own)) ?? "done");
    c.delscreen(screen);
    socket.destroySoon();
  }).listen(0, "127.0.0.1", () => console.log("127.0.0.1:" + server.address().port));`;

async function send(connection: Deno.Conn, text: string): Promise<void> {
  for (let rest = encode(text); rest.length > 0;) rest = rest.subarray(await connection.write(rest));
}

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, []);
  const start = () => Server.start(scriptCommand(SERVER, { runtime, flags: ["-N"] }));

  test("a paste of 40 MB comes as several events, in bounded memory", async () => {
    await using server = await start();
    using client = await server.connect();
    await send(client, `p\x1b[200~${"0123456789".repeat(4_000_000)}\x1b[201~`);
    await client.closeWrite();
    await until(() => server.output.includes("]") || server.hasEnded);
    assertEquals(server.output.split("\n")[1], JSON.stringify([...Array(9).fill(4_194_304), 2_251_264]));
  });

  test("others are served during a flood that never ends", async () => {
    await using server = await start();
    for (const piece of ["a", "\x1b[<35;9;9M", `\x1b[${"$".repeat(5000)}`]) {
      const flooder = await server.connect();
      let [isFlooding, sent] = [true, 0];
      const flood = (async () => {
        await send(flooder, "k");
        for (const chunk = piece.repeat(65536 / piece.length); isFlooding; sent++) await send(flooder, chunk);
      })().catch(() => {});
      await until(() => sent > 8);
      using other = new Viewer(await server.connect());
      await other.type("e");
      await other.read("served");
      isFlooding = false;
      flooder.close();
      await flood;
    }
    assert(!server.hasEnded, server.output);
  });
}

/** Pastes 19 MB into a pty, and wakes the program once that takes no more. Prints what it had taken, and the status. */
const PASTER = `
import os, pty, select, signal, sys
pid, master = pty.fork()
if pid == 0: os.execvpe(sys.argv[1], sys.argv[1:], {**os.environ, "TERM": "xterm-256color"})
shown = b""
while b"ready" not in shown: shown += os.read(master, 4096)
os.set_blocking(master, False)
paste = memoryview(b"\\x1b[200~" + b"a" * 19_000_000 + b"\\x1b[201~q")
sent, unasked = 0, None
while sent < len(paste):
    if select.select([], [master], [], 1)[1]:
        try: sent += os.write(master, paste[sent:sent + 65536])
        except BlockingIOError: pass
    elif unasked is None:
        unasked = sent
        os.kill(pid, signal.SIGUSR2)
if unasked is None: os.kill(pid, signal.SIGUSR2)
print(sent if unasked is None else unasked, os.waitpid(pid, 0)[1])`;

// Deno leaves Ctrl+C to the tty, so it takes in nothing unasked.
for (const runtime of ["node", "bun"] as const) {
  testOn(runtime, ["python3"])("the watch for Ctrl+C takes in 16 MB at most, and loses none of the rest", async () => {
    const source = `await c.wrapper(async () => {
      c.bracketed_paste(true);
      const alive = setInterval(() => {}, 1000);
      await new Promise((wake) => (process.once("SIGUSR2", wake), say("ready")));
      clearInterval(alive);
      let length = 0;
      for (let event; (event = await c.getevent()).type === "paste";) length += event.text.length;
      process.exitCode = length === 19_000_000 ? 0 : 1;
    });`;
    const args = ["-c", PASTER, ...scriptCommand(source, { runtime })];
    const { stdout } = await new Deno.Command("python3", { args, signal: AbortSignal.timeout(120_000) }).output();
    const [unasked, status] = new TextDecoder().decode(stdout).split(" ").map(Number);
    assert(unasked! < 18_000_000, `It took in ${unasked} bytes.`);
    assertEquals(status, 0);
  });
}
