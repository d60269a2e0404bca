/** Features of the hand-over used together, in a real pty on each runtime. */
import { assert, assertEquals, assertMatch } from "@std/assert";
import { libraryFor, runScript, RUNTIMES, secondCopy, testOn } from "../support/scripts.ts";

const CHILDREN = `import { execSync, spawn, spawnSync } from "node:child_process"; import { once } from "node:events";
  const child = (text) => once(spawn("sh", ["-c", text], { stdio: "inherit" }), "exit");`;

/** The model test plays the races; `TEST_REPEATS=20` tries them on the real runtimes too. */
const RUNS = Number(Deno.env.get("TEST_REPEATS") ?? 1);

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, ["python3"]);
  const run = (source: string) => runScript(`${CHILDREN} ${source}`, { runtime, flags: ["-A"] });
  const racy = (name: string, body: () => Promise<void>) =>
    test(name, async () => {
      for (let n = 0; n < RUNS; n++) await body();
    });

  racy("a child gets all of a line, though a read began just before suspend", async () => {
    await using pty = run(`await c.wrapper(async () => {
      const key = c.getch(); await c.suspend(() => child('echo child; read a; echo "[$a]"; read b'));
      say("back"); say("got " + await key); await c.getch(); });`);
    await pty.shows("child");
    pty.type("hi\r");
    await pty.shows("[hi]");
    pty.type("\r");
    await pty.shows("back");
    pty.type("k");
    await pty.shows("got 107");
  });

  for (const ending of ["", "c.endwin();"]) {
    racy(`after two suspends of which the first ends first, Ctrl+C works${ending && " after endwin"}`, async () => {
      await using pty = run(`process.on("SIGINT", () => process.exit(9)); c.initscr();
        await Promise.all([c.suspend(() => c.napms(10)), c.suspend(() => c.napms(80))]);
        ${ending} process.stdout.write("both" + " ended"); await c.napms(60000);`);
      await pty.shows("both ended");
      pty.type("\x03");
      assertEquals(await pty.finished(), 9);
      await pty.assertRestored();
    });
  }

  test("a listener that is removed during suspend stays removed", async () => {
    await using pty = run(`const listener = () => {}; process.on("SIGINT", listener); c.initscr();
      await c.suspend(() => process.off("SIGINT", listener)); say("back"); await c.getch();`);
    await pty.shows("back");
    pty.type("\x03");
    assertEquals(await pty.finished(), "SIGINT");
  });

  const inner = (library: string) => `${library}.wrapper(() => (${library}.addstr("inner"), ${library}.getch()))`;
  const NESTINGS = {
    "wrapper inside suspend": () => `c.suspend(() => ${inner("c")})`,
    "initscr inside suspend": () =>
      `c.suspend(async () => { c.initscr(); c.noecho(); c.addstr("inner"); const key = await c.getch(); c.endwin(); return key; })`,
    "wrapper inside wrapper": () => inner("c"),
    "a second copy inside suspend": () =>
      `c.suspend(async () => { const d = await import("${secondCopy()}"); return ${inner("d")}; })`,
    "a second copy inside wrapper": () => `import("${secondCopy()}").then((d) => ${inner("d")})`,
  };
  for (const [name, nesting] of Object.entries(NESTINGS)) {
    racy(`${name} has the screen, the keys and Ctrl+C, and the outer screen comes back`, async () => {
      await using pty = run(`await c.wrapper(async (outer) => {
        say("outer"); setInterval(() => (c.touchwin(outer), c.wrefresh(outer)), 5); const key = c.getch();
        say("first " + await ${nesting()}); say("then " + await key); await c.getch(); await ${nesting()}; });`);
      const showsOnly = (text: string) => pty.until(() => pty.emulator.text === text, text);
      await showsOnly("inner");
      pty.type("a");
      await showsOnly("outer\nfirst 97");
      pty.type("b");
      await showsOnly("outer\nfirst 97\nthen 98");
      pty.type("c");
      await showsOnly("inner");
      pty.type("\x03");
      assertEquals(await pty.finished(), "SIGINT");
      await pty.assertRestored();
    });
  }

  if (runtime === "deno") {
    test("a screen in a worker has the keys, and Ctrl+C", async () => {
      await using pty = run(`if (!globalThis.WorkerGlobalScope) new Worker(import.meta.url, { type: "module" });
        else await c.wrapper(async () => { say("ready"); say("got " + await c.getch()); await c.getch(); });`);
      await pty.shows("ready");
      pty.type("k");
      await pty.shows("ready\ngot 107");
      pty.type("\x03");
      assertEquals(await pty.finished(), "SIGINT");
      await pty.assertRestored();
    });
  } else {
    test("a screen in a worker throws and says why, and a plain one runs", async () => {
      await using pty = run(`import { isMainThread, parentPort, Worker } from "node:worker_threads";
        if (isMainThread) console.log(String(await once(new Worker(new URL(import.meta.url)), "message"))), process.exit();
        await c.wrapper(() => say("plain"), { plain: true });
        await c.wrapper(() => {}).catch((error) => parentPort.postMessage(error.code + " " + error.message));`);
      assertEquals(await pty.finished(), 0);
      assertMatch(pty.emulator.text, /^plain\nERR_CURSES_WORKER A worker cannot/);
      await pty.assertRestored();
    });
  }

  racy("Textbox.edit on a window with a timeout goes on during suspend", async () => {
    const textpad = libraryFor(runtime).replace(/mod\.(.s)$/, "textpad/mod.$1");
    await using pty = run(`import { Textbox } from "${textpad}"; console.log(await c.wrapper(async () => {
      const win = c.newwin(1, 20, 2, 0); c.wtimeout(win, 5); const text = new Textbox(win).edit();
      await c.suspend(() => c.napms(60)); say("back"); return "[" + (await text).trim() + "]"; }));`);
    await pty.shows("back");
    pty.type("hi\r");
    await pty.shows("[hi]");
  });

  for (const pause of ["await c.napms(50)", "c.napmsSync(50)"]) {
    racy(`Ctrl+C overtakes 200 keys that are taken with ${pause} each`, async () => {
      await using pty = run(
        `let keys = 0; process.on("SIGINT", () => (c.endwin(), console.log("keys " + keys), process.exit()));
        c.initscr(); c.noecho(); say("ready"); for (;; keys++) { await c.getch(); if (keys === 1) say("taking"); ${pause}; }`,
      );
      await pty.shows("ready");
      await pty.queried();
      pty.type("k".repeat(200));
      await pty.shows("taking");
      pty.type("\x03");
      await pty.finished();
      assert(Number(/keys (\d+)/.exec(pty.emulator.text)![1]) < 40, pty.emulator.text);
    });
  }

  const STEPS = `say("first"); try { execSync("printf 'child\\\\n' > /dev/tty; sleep 0.5"); } catch {} say("second");`;
  const BLOCKING = {
    wrapper: `await c.wrapper(() => { ${STEPS} });`,
    "initscr and endwin": `c.initscr(); ${STEPS} c.endwin();`,
    "no refresh before endwin": `c.initscr(); ${STEPS.replace('say("second");', "")} c.endwin();`,
    "a screen without input": `c.initscr({ inline: 3, input: false }); ${STEPS} c.endwin();`,
    "a plain screen": `await c.wrapper(() => { ${STEPS} }, { plain: true });`,
  };
  for (const [name, source] of Object.entries(BLOCKING)) {
    racy(`Ctrl+C during execSync ends the program: ${name}`, async () => {
      // The child waits for a file, so that the key cannot come too late.
      const gate = Deno.makeTempFileSync();
      await using pty = run(source.replace("sleep 0.5", `sleep 0.15; while test -e ${gate}; do sleep 0.05; done`));
      await pty.shows("child");
      pty.type("\x03");
      // A tty that signals does so in its own time, and thereby ends the child.
      const { isig } = await pty.modes();
      if (!isig) Deno.removeSync(gate);
      assertEquals(await pty.finished(), "SIGINT");
      if (isig) Deno.removeSync(gate);
      if (runtime !== "deno" && /^(wrapper|initscr)/.test(name)) assert(!pty.output.includes("second"));
      await pty.assertRestored();
    });
  }

  test("type-ahead stays for the shell, though a refresh comes between reads that have long timed out", async () => {
    const gate = Deno.makeTempFileSync();
    // Once the clock crawls, the wait for the keys is as short as a game's frame, however busy the machine is.
    const source = `import { existsSync, writeSync } from "node:fs";
      await c.wrapper(async () => {
        await c.getch(); c.timeout(150); await c.getch();
        const [now, start] = [performance.now.bind(performance), performance.now()];
        performance.now = () => start + (now() - start) / 1000;
        c.timeout(0); await c.getch();
        writeSync(1, "ready"); while (existsSync("${gate}"));
        say("next"); c.timeout(-1); await c.getch();
      });`;
    const shell = `"$@"; read line; echo "[$line]"`;
    await using pty = runScript(source, { runtime, flags: ["-A"], shell });
    await pty.queried();
    pty.type("k");
    await pty.shows("ready");
    pty.type("qls\n");
    await pty.modes();
    Deno.removeSync(gate);
    await pty.shows("[ls]");
  });

  test("the console shows in the shell's mode, and is held again in the program's", async () => {
    await using pty = run(`c.initscr(); say("ready"); c.reset_shell_mode(); console.log("shown");
      c.reset_prog_mode(); console.log("held"); c.move(5, 0); say("back"); await c.getch(); c.endwin();`);
    await pty.shows("back");
    assertEquals(pty.emulator.lines, ["ready", "shown", "", "", "", "back"]);
    pty.type("k");
    await pty.shows("held");
  });

  test("a logger in the place of console.log is used, and timers run on into a screen and out of it", async () => {
    await using pty = run(`const logger = { lines: [], info(text) { this.lines.push(text); } };
      console.time("early"); await c.napms(110);
      await c.wrapper(async () => { console.timeEnd("early"); console.time("late"); say("ready"); await c.getch(); });
      console.timeEnd("late"); console.log = logger.info.bind(logger); await c.wrapper(() => console.log("logged"));
      console.info("[" + logger.lines + "]");`);
    await pty.shows("ready");
    assertEquals(pty.emulator.text, "ready");
    pty.type("k");
    await pty.finished();
    assertMatch(
      pty.emulator.text,
      /^(early: (\d{3,}[\d.]*ms|[\d.]+s)|\[(\d{3,}[\d.]*ms|[\d.]+s)\] early)\nlate: [\d.]+m?s\n\[logged\]$/,
    );
  });

  test("nothing in the runtime is replaced at import, or after the end", async () => {
    const source = `const owners = [globalThis, console, process, process.stdout, process.stderr];
      if (globalThis.Deno) owners.push(Deno, Deno.stdout, Deno.stderr);
      // A runtime makes some of its globals at their first use.
      process.stdin, process.getBuiltinModule("node:console"), process.on("warning", Object), MessageChannel, MessagePort;
      WritableStream, TextDecoder, TextEncoder, performance, setImmediate, Buffer;
      const look = () => new Map([
        ...owners.flatMap((owner, n) => Reflect.ownKeys(owner).map((key) => [n + String(key), Object.getOwnPropertyDescriptor(owner, key).value]))
          .filter(([key, value]) => typeof value === "function" || /curses/.test(key)),
        ...process.eventNames().map((name) => [name, process.listenerCount(name)]),
      ]);
      const before = look(), changes = (now = look()) => [...before.keys(), ...now.keys()].filter((key) => before.get(key) !== now.get(key));
      const d = await import("${secondCopy()}"), atImport = changes();
      const during = await d.wrapper(async () => (await d.suspend(() => {}), changes()), { captureOutput: true });
      console.log(JSON.stringify([atImport, during.length > 0, changes()]));`;
    await using pty = run(source);
    await pty.finished();
    assertEquals(pty.emulator.text, "[[],true,[]]");
  });

  test("SIGWINCH with the same size repaints, and gives KEY_RESIZE", async () => {
    await using pty = run(`c.initscr(); say("ready"); say("got " + await c.getch()); await c.getch();`);
    await pty.shows("ready");
    pty.emulator.write("\x1b7\x1b[Hfragments of another program\x1b8");
    pty.signal("SIGWINCH");
    await pty.shows("got 410");
    assertEquals(pty.emulator.text, "ready\ngot 410");
  });
}

testOn("deno", ["python3"])(
  "the first frame loads no timers, and the first key none of Node's modules by name",
  async () => {
    await using pty = runScript(`const used = [], { getOwnPropertyDescriptor, defineProperty } = Object;
    const undo = ["setTimeout", "clearTimeout", "setImmediate", "setInterval"].map((name) => {
      const original = getOwnPropertyDescriptor(globalThis, name), value = globalThis[name];
      defineProperty(globalThis, name, { get: () => (used.push(name), value), configurable: true });
      return () => defineProperty(globalThis, name, original);
    });
    await c.wrapper(async () => {
      say("ready");
      undo.forEach((restore) => restore());
      const { getBuiltinModule } = process;
      process.getBuiltinModule = (name) => (used.push(name), getBuiltinModule(name));
      await c.getch();
      say("key");
      say("used: [" + used + "]");
      await c.getch();
    });`);
    await pty.shows("ready");
    pty.type("k");
    await pty.shows("used: [");
    await pty.shows("]");
    assertEquals(pty.emulator.lines.at(-1), "used: []");
  },
);
