/** Reads that go wrong, and replies that must not reach the shell, on a real pty and on each runtime. */
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { napms } from "../../mod.ts";
import { Emulator } from "../support/emulator.ts";
import type { Pty } from "../support/pty.ts";
import { runScript, RUNTIMES, type ScriptOptions, testOn } from "../support/scripts.ts";

const START = `c.initscr(); c.noecho(); c.keypad(c.stdscr, true); say("ready");`;
/** Afterwards the shell reads a line, and shows what it got. */
const THEN_SHELL = `"$@"; echo prompt; read -r line; printf 'shell got [%s]\\n' "$line" | cat -v`;
const ROUND_TRIP_MS = 400;

/** Runs a program, and after it the shell, on a terminal whose replies take a while. */
function runOnSlowLink(source: string, options: ScriptOptions): [Pty, () => Promise<void>] {
  const pty = runScript(source, { flags: ["-A"], ...options, shell: THEN_SHELL, answers: false });
  const replies: Promise<void>[] = [];
  const reply = (text: string) => replies.push(napms(ROUND_TRIP_MS).then(() => pty.type(text))) > 0;
  const { terminal } = pty.emulator;
  terminal.onData(reply);
  terminal.parser.registerOscHandler(11, () => reply("\x1b]11;rgb:ffff/ffff/ffff\x1b\\"));
  // As VTE does, it tells the focus as soon as that is asked for.
  terminal.parser.registerCsiHandler({ prefix: "?", final: "h" }, ([mode]) => mode === 1004 && reply("\x1b[I"));
  return [pty, async () => {
    await pty.shows("prompt");
    await Promise.all(replies);
    pty.type("ls\n");
    await pty.shows("shell got");
    assertStringIncludes(pty.emulator.text, "shell got [ls]");
  }];
}

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, ["python3"]);

  for (const read of ["c.getch()", "c.get_wch()", "c.getevent()", "c.getstr()", 'c.scanw("%d")']) {
    test(`a loop that does not await ${read} throws, with the terminal restored`, async () => {
      await using pty = runScript(`${START} while (${read} !== 113);`, { runtime });
      assertEquals(await pty.finished(), 1);
      assertStringIncludes(pty.output.slice(pty.output.lastIndexOf("\x1b[?1049l")), "add await");
      await pty.assertRestored();
    });
  }

  for (const read of ["getch", "getevent"]) {
    test(`an exit just after the queries of ${read}, with 200 ms each way, leaves the shell no reply`, async () => {
      const [pty, assertShellIsClean] = runOnSlowLink(`${START} c.timeout(0); await c.${read}(); c.endwin();`, {
        runtime,
      });
      await using _ = pty;
      await assertShellIsClean();
      assertStringIncludes(pty.output, "\x1b[c");
    });
  }

  test("an exit while term_theme waits leaves the shell no reply", async () => {
    // The first call finds out that the terminal answers, so the second asks for the colours at once.
    const source = `${START} await c.term_theme(); c.term_theme(); process.exit(0);`;
    const [pty, assertShellIsClean] = runOnSlowLink(source, { runtime });
    await using _ = pty;
    await assertShellIsClean();
    assertEquals(pty.output.split("\x1b]11;?").length - 1, 2);
  });

  test("term_theme is answered on a slow link, with no permissions", async () => {
    const source = `${START} const theme = await c.term_theme(); c.endwin(); console.log("dark " + theme.dark);`;
    const [pty, assertShellIsClean] = runOnSlowLink(source, { runtime, flags: [] });
    await using _ = pty;
    await assertShellIsClean();
    assertStringIncludes(pty.emulator.text, "dark false");
  });

  test("term_theme gives null on a terminal that answers nothing", async () => {
    const source = `${START} const theme = await c.term_theme(); c.endwin(); console.log(String(theme));`;
    await using pty = runScript(source, { runtime, flags: ["-A"], answers: false });
    assertEquals([await pty.finished(), pty.emulator.text], [0, "null"]);
    await pty.assertRestored();
  });

  test("Ctrl+C on a Russian layout under the kitty protocol is SIGINT", async () => {
    const source = `c.initscr({ features: { kittyKeyboard: true } }); for await (const _ of c.events());`;
    await using pty = runScript(source, { runtime });
    await pty.until(() => pty.output.includes("\x1b[>5u"));
    pty.type("\x1b[1089::99;5u");
    assertEquals(await pty.finished(), "SIGINT");
    assert(pty.output.includes("\x1b[<u"));
    await pty.assertRestored();
  });

  test("Ctrl+C interrupts a paste that never ends", async () => {
    const source = `${START} c.bracketed_paste(true); say("pasting"); for await (const _ of c.events());`;
    await using pty = runScript(source, { runtime });
    await pty.shows("pasting");
    pty.type("\x1b[200~abc\x03");
    assertEquals(await pty.finished(), "SIGINT");
    await pty.assertRestored();
  });

  test("text drawn after the queries is in place on a terminal that takes one for restore-cursor", async () => {
    const source = `c.initscr(); c.attrset(c.A_BOLD); c.mvaddstr(5, 5, "a");
      while ((await c.getevent()).type !== "key"); c.addstr("b"); await c.getevent();`;
    await using pty = runScript(source, { runtime, flags: ["-A"], answers: false });
    await pty.until(() => pty.output.includes("\x1b[c"));
    pty.type("\x1b[?6ck");
    await pty.shows("b");
    assertStringIncludes(pty.output, "\x1b[?u");
    const likeSt = new Emulator(24, 80);
    likeSt.write(pty.output.replace("\x1b[?u", "\x1b[m\x1b[20;1H"));
    assertEquals([likeSt.line(5), likeSt.look(5, 6)], ["     ab", "b Bold"]);
  });
}
