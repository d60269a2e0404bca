/** Input, sizes and output on a real pty, on each runtime. */
import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { napms } from "../../mod.ts";
import { decode, encode } from "../support/bytes.ts";
import { runScript, RUNTIMES, scriptCommand, testOn } from "../support/scripts.ts";
import { testWith } from "../support/tools.ts";

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, ["python3"]);
  const START = `c.initscr(); c.noecho(); c.keypad(c.stdscr, true); say("ready");`;

  test("keys, characters and mouse reports typed a byte at a time give one event each", async () => {
    const source = `c.initscr(); c.mousemask(c.BUTTON4_PRESSED); ${START} const got = [];
      while (got.length < 3) got.push(await c.get_wch()); say(got); await c.getch();`;
    // A real terminal never answers a query in the middle of a key.
    await using pty = runScript(source, { runtime, answers: false });
    await pty.shows("ready");
    for (const byte of encode("\x1b[1;5A😀\x1b[<64;250;3M")) {
      pty.type(Uint8Array.of(byte));
      await napms(3);
    }
    await pty.shows("571,😀,409");
  });

  test("across 1,000 timeouts mixed with typing, every byte arrives once and in order", async () => {
    const source = `${START} let [text, timeouts] = ["", 0];
      while (timeouts < 1000 || !text.endsWith(".")) {
        c.timeout(timeouts % 2);
        const key = await c.getch();
        if (key === c.ERR) timeouts++; else text += String.fromCharCode(key);
      }
      c.endwin(); console.log(text);`;
    await using pty = runScript(source, { runtime });
    await pty.shows("ready");
    const pieces = [...Array.from({ length: 150 }, (_, i) => `${i},`), "."];
    for (const piece of pieces) {
      pty.type(piece);
      await napms(2);
    }
    await pty.finished();
    assertStringIncludes(pty.output, `l\x1b[23;0;0t${pieces.join("")}\r\n`);
  });

  test("a 10 MB bracketed paste arrives whole, in three events", async () => {
    const source = `c.initscr(); c.bracketed_paste(true); ${START} let text = "";
      for (let i = 0; i < 3; i++) text += (await c.getevent()).text;
      say("got " + text.length + (text === "0123456789".repeat(1e6))); await c.getch();`;
    await using pty = runScript(source, { runtime });
    await pty.shows("ready");
    pty.type(`\x1b[200~${"0123456789".repeat(1e6)}\x1b[201~`);
    await pty.shows("got 10000000true");
  });

  test("a resize gives KEY_RESIZE, with new LINES and COLS", async () => {
    await using pty = runScript(`${START} say([await c.getch(), c.LINES, c.COLS]); await c.getch()`, { runtime });
    await pty.shows("ready");
    pty.resize(30, 100);
    await pty.shows("410,30,100");
  });

  test("flushinp throws away what the tty holds", async () => {
    await using pty = runScript(
      `${START} await c.napms(1000); c.flushinp(); await c.napms(200); say("flushed"); say("got " + await c.getch()); await c.getch()`,
      { runtime },
    );
    await pty.shows("ready");
    pty.type("old");
    await pty.shows("flushed");
    pty.type("n");
    await pty.shows("got 110");
  });

  test("a 1 MB frame to a slow reader arrives whole", async () => {
    const source = `c.initscr(); c.start_color(); c.use_default_colors(); c.timeout(0); await c.getch();
      for (let pair = 1; pair < 200; pair++) c.init_pair(pair, 20 + pair, 255 - pair);
      for (let i = 0; i < 150 * 400; i++) c.addch(i % 26 + 97 | c.COLOR_PAIR(i % 199 + 1));
      c.refresh(); c.timeout(-1); await c.getch();`;
    await using pty = runScript(source, { runtime, lines: 150, columns: 400 });
    pty.setReading(false);
    await napms(700);
    pty.setReading(true);
    const expected = Array.from({ length: 150 * 400 }, (_, i) => String.fromCharCode(i % 26 + 97)).join("");
    await pty.until(() => pty.emulator.line(149).length === 400);
    assert(pty.output.length > 1e6 && pty.emulator.lines.join("") === expected);
  });

  test("with input piped, keys come from the controlling terminal", async () => {
    const options = { runtime, flags: ["--allow-read=/dev/tty"], shell: 'echo piped | "$@"' };
    await using pty = runScript(
      `${START} const key = await c.getch(); c.endwin(); console.log("got " + key);`,
      options,
    );
    await pty.shows("ready");
    pty.type("\x1bOA");
    assertEquals([await pty.finished(), pty.emulator.text], [0, "got 259"]);
    await pty.assertRestored();
  });

  test("with output piped, the size comes from LINES and COLUMNS, then from terminfo", async () => {
    const source = "c.initscr(); c.refresh(); c.endwin(); console.error(`${c.LINES}x${c.COLS}`)";
    const shell = 'LINES=7 COLUMNS=33 "$@" | wc -c >/dev/null; "$@" >/dev/null; TERM=linux "$@" >/dev/null';
    await using pty = runScript(source, { runtime, flags: ["--allow-env"], lines: 40, columns: 100, shell });
    await pty.finished();
    assertEquals(pty.emulator.lines, ["7x33", "24x80", "24x80"]);
  });

  test("a closed pipe makes refresh give ERR", async () => {
    const source =
      `c.initscr(); let i = 0; do { c.mvaddstr(0, 0, String(i++)); await c.napms(1); } while (c.refresh() === c.OK); console.error("failed");`;
    await using pty = runScript(source, { runtime, shell: '"$@" | true' });
    assertEquals([await pty.finished(), pty.emulator.text], [0, "failed"]);
  });

  test("replies to queries add features, and never reach getch", async () => {
    const source =
      `c.initscr(); c.noecho(); say("ready"); say("got " + [await c.getch(), c.term_features().synchronizedOutput, c.term_features().hyperlinks]); await c.getch();`;
    await using pty = runScript(source, { runtime, flags: ["-A"], answers: false });
    await pty.until(() => pty.output.includes("\x1b[c"));
    assert(pty.output.indexOf("ready") < pty.output.indexOf("\x1b[c"));
    pty.type("\x1b[?62c");
    await pty.until(() => pty.output.includes("\x1b[>0q"));
    pty.type("\x1bP>|WezTerm 2024\x1b\\\x1b[?2026;2$y\x1b[?62ck");
    await pty.shows("got 107,true,true");
  });
}

testWith(["python3"], "without the permission to open the terminal, keys come from the pipe", async () => {
  const source =
    `c.initscr(); const keys = [await c.getch(), await c.getch()]; c.endwin(); console.log("got " + keys);`;
  await using pty = runScript(source, { shell: 'printf a | "$@"' });
  assertEquals([await pty.finished(), pty.emulator.text], [0, "got 97,-1"]);
});

testWith(["python3"], "with no permissions it draws, and never prompts", async () => {
  const source =
    `c.initscr(); c.timeout(0); await c.getch(); say([c.scr_dump("dump"), c.scr_restore("dump")]); c.endwin();`;
  await using pty = runScript(source);
  assertEquals(await pty.finished(), 0);
  assertMatch(pty.output, /-1,-1/);
  assertNotMatch(pty.output, /prompt|requests|allow-/i);
});

testWith(["python3"], "NO_COLOR turns colours off, and COLORTERM turns true colour on", async () => {
  const source = "c.initscr(); c.endwin(); console.log(`${c.has_colors()} ${c.term_features().truecolor}`)";
  await using plain = runScript(source, { env: { NO_COLOR: "1" } });
  await using rich = runScript(source, { env: { COLORTERM: "truecolor" }, flags: ["--allow-env"] });
  await plain.shows("false false");
  await rich.shows("true true");
});

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, []);

  test("with no terminal at all, an open pipe does not keep the process alive", async () => {
    const source = `c.initscr(); c.timeout(20); const key = await c.getch(); c.endwin(); console.error(key);`;
    const [program, ...args] = scriptCommand(source, { runtime });
    const child = new Deno.Command(program!, {
      args,
      stdin: "piped",
      stdout: "null",
      stderr: "piped",
      env: { NO_COLOR: "1" },
    }).spawn();
    assertEquals(decode((await child.output()).stderr), "-1\n");
    await child.stdin.close();
  });
}
