/** Systems without cbreak or signals, as Windows is, played through the tty layer's interfaces. */
import { Guard } from "../../tty/guard.ts";
import { runtime } from "../../tty/runtime.ts";
import { assertEquals } from "@std/assert";
import { napms } from "../../mod.ts";
import { runScript } from "../support/scripts.ts";
import { testWith } from "../support/tools.ts";
import { waitFor } from "../terminals/wait.ts";

Deno.test("where there is no resize signal, the size is polled, until the terminal is given back", async () => {
  const guard = new Guard({
    ...runtime,
    signals: { ...runtime.signals, listen: () => null, replaceDefault: () => null },
  });
  const { promise, resolve } = Promise.withResolvers<void>();
  let checks = 0;
  const terminal = {
    ownSignals: [],
    rank: null,
    hasKeys: true,
    lend: () => () => {},
    checkSize: () => (checks++, resolve()),
  };
  guard.add(terminal);
  await Promise.all([promise, napms(300)]);
  guard.remove(terminal);
  const before = checks;
  await napms(300);
  assertEquals(checks, before);
});

testWith(
  ["python3"],
  "without cbreak or most signals, a program starts, sees a resize, and stops at Ctrl+C",
  async () => {
    await using pty = runScript(`
    const { setRaw } = Object.getPrototypeOf(Deno.stdin), { addSignalListener } = Deno;
    Deno.stdin.setRaw = (raw, options) => { if (options?.cbreak) throw new Deno.errors.NotSupported(); setRaw.call(Deno.stdin, raw); };
    Deno.addSignalListener = (name, listener) => { if (name !== "SIGINT") throw new TypeError(); addSignalListener(name, listener); };
    c.initscr(); say("ready"); say([await c.getch(), c.COLS]); for (;;) await c.napms(5);`);
    await pty.shows("ready");
    assertEquals((await pty.modes()).isig, false);
    pty.resize(24, 60);
    await pty.shows("410,60");
    pty.type("\x03");
    assertEquals(await pty.finished(), "SIGINT");
    await pty.assertRestored();
  },
);

testWith(["python3"], "where a listener can be neither signalled nor called, a second Ctrl+C reaches it", async () => {
  await using pty = runScript(`
    const { setRaw } = Object.getPrototypeOf(Deno.stdin), wait = setTimeout;
    Deno.stdin.setRaw = (raw, options) => { if (options?.cbreak) throw new Deno.errors.NotSupported(); setRaw.call(Deno.stdin, raw); };
    Deno.kill = () => { throw new TypeError(); };
    // The loan lasts as long as the test needs.
    globalThis.setTimeout = (action, ms) => wait(action, ms === 2000 ? 60000 : ms);
    Deno.addSignalListener("SIGINT", () => say("heard"));
    c.initscr(); say("ready"); await c.getch(); c.endwin();`);
  await pty.shows("ready");
  pty.type("\x03");
  await waitFor("the loan", async () => (await pty.modes()).isig);
  pty.type("\x03");
  await pty.shows("ready\nheard");
  pty.type("k");
  assertEquals(await pty.finished(), 0);
  await pty.assertRestored();
});
