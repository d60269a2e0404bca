/** A command-line tool in a log, in a pipe, in the background and on a dumb terminal. */
import { assert, assertEquals, assertMatch } from "@std/assert";
import { runScript, RUNTIMES, scriptCommand, type ScriptOptions, testOn } from "../support/scripts.ts";
import { quoted, Shell } from "../support/shell.ts";
import { scratchFolder } from "../support/tools.ts";

const progress = (options = "") =>
  `await c.wrapper(async () => {
    c.curs_set(0); c.mousemask(c.ALL_MOUSE_EVENTS); c.bracketed_paste(true); c.set_title("tool"); c.beep();
    for (let step = 1; step <= 4; step++) {
      c.attrset(c.A_BOLD); c.mvaddstr(0, 0, "[" + "#".repeat(step).padEnd(4) + "]"); c.refresh(); await c.napms(5);
      if (step === 2) c.print_above("\\x1b[32mdone:\\x1b[0m half");
      if (step === 3) console.log("\\x1b[1mplain\\x1b[0m " + c.is_plain());
    }
  }, { inline: 1, ${options} });`;
const LOG = "done: half\nplain true\n[####]\n";
const QUESTIONS = `await c.wrapper(async () => {
  c.echo();
  for (const question of ["Name? ", "Sure? "]) {
    c.erase(); c.addstr(question); c.print_above("got " + await c.getstr());
  }
  c.erase(); c.refresh();
}, { inline: 2 });`;

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, ["python3", "bash"]);
  const run = (source: string, options: ScriptOptions = {}) =>
    runScript(source, { runtime, flags: ["--allow-env"], ...options });
  /** Gives what the terminal got, and what the file `log` did. */
  const outputsOf = async (source: string, shell: string, options: ScriptOptions = {}) => {
    using folder = scratchFolder();
    await using pty = run(source, { shell: `: > log; ${shell}`, cwd: folder.path, ...options });
    assertEquals(await pty.finished(), 0, pty.output);
    await pty.assertRestored();
    return [pty.output.replaceAll("\r\n", "\n"), Deno.readTextFileSync(`${folder.path}/log`)];
  };

  test("a log gets plain lines and the last frame, whatever TERM is", async () => {
    assertEquals(await outputsOf(progress(), `"$@" > log`, { flags: [] }), ["", LOG]);
    assertEquals(await outputsOf(progress(), `"$@" > log 2>&1 < /dev/null`, { env: { TERM: "unheard-of" } }), [
      "",
      LOG,
    ]);
  });

  test("a dumb terminal gets the same, and a full screen throws with a code", async () => {
    const source = `${progress()} try { c.initscr(); } catch (error) { console.log(error.code); }`;
    assertEquals(await outputsOf(source, `"$@"`, { env: { TERM: "dumb" } }), [`${LOG}ERR_CURSES_TERMINAL\n`, ""]);
  });

  test("a pipe leaves the terminal untouched, also when its reader goes away", async () => {
    assertEquals(await outputsOf(progress(), `"$@" | tee log`), [LOG, LOG]);
    const strictly = `c.use_strict(true); ${progress()}`;
    assertEquals(await outputsOf(strictly, `{ "$@"; echo $? > log; } | head -1`), ["done: half\n", "0\n"]);
  });

  test("an exit without endwin prints the last frame", async () => {
    const source = `c.initscr({ inline: 3 }); c.box(c.stdscr); c.mvaddstr(1, 1, "日本"); c.refresh(); process.exit();`;
    assertEquals(await outputsOf(source, `COLUMNS=7 "$@" > log`), ["", "┌─────┐\n│日本 │\n└─────┘\n"]);
  });

  test("with piped answers, each question is printed once, and its answer is read", async () => {
    assertEquals(await outputsOf(QUESTIONS, `yes | "$@" > log`), ["", "Name? y\ngot y\nSure? y\ngot y\n"]);
  });

  test("on a dumb terminal, the answer is typed beside its question", async () => {
    await using pty = run(QUESTIONS, { env: { TERM: "dumb" } });
    await pty.shows("Name?");
    assertEquals((await pty.modes()).icanon, true);
    pty.type("Adx\x7fa\r");
    await pty.shows("Sure?");
    pty.type("yes\r");
    await pty.finished();
    assertEquals(pty.emulator.lines, ["Name? Ada", "got Ada", "Sure? yes", "got yes"]);
    assert(!pty.output.includes("\x1b"));
  });

  test("without input, it runs in the background", async () => {
    await using shell = new Shell();
    await shell.enter(`${quoted(scriptCommand(progress("input: false"), { runtime }))} & wait $!; echo status$?`);
    await shell.shows("status0");
    assertMatch(shell.emulator.text, /done: half\nplain false\n\[####\]\n/);
  });

  test("without input, the tty is left alone: a child reads, type-ahead stays, and Ctrl+C ends it", async () => {
    const source = `import { spawn } from "node:child_process"; import { once } from "node:events";
      await c.wrapper(async () => {
        c.mousemask(c.ALL_MOUSE_EVENTS); c.bracketed_paste(true); c.key_releases(true); c.meta(c.stdscr, true); c.raw(); c.curs_set(0);
        c.print_above(String([await c.term_theme(), await c.getevent(), c.input_ended()]));
        await once(spawn("sh", ["-c", "read a; echo [$a]"], { stdio: "inherit" }), "exit"); await c.napms(60000);
      }, { inline: 1, input: false, features: { kittyKeyboard: true, focusEvents: true } });`;
    await using pty = run(source, {
      flags: ["-A"],
      shell: `trap : INT; stty noflsh; "$@"; echo status$?; read b; echo "[$b]"; stty -noflsh`,
    });
    await pty.shows(",,true");
    const { echo, icanon, isig } = await pty.modes();
    assertEquals([echo, icanon, isig], [true, true, true]);
    pty.type("child\rshell\r");
    await pty.shows("[child]");
    pty.type("\x03");
    await pty.shows("status130\n[shell]");
    assertEquals(pty.output.match(/\x1b\[\?(?!25|12|7|2026)\d+h|\x1b=|\x1b\[>?\d*[cnu]|\x1b\]1[01]/g), null);
    await pty.finished();
    await pty.assertRestored();
  });

  test("print_above prints before and after a screen, and takes bytes", async () => {
    const source = `c.use_strict(true); c.print_above("\\x1b[1mbefore\\x1b[m\\x1b]2;title\\x07");
      await c.wrapper(() => c.print_above(new TextEncoder().encode("bytés")), { inline: 1 }); c.print_above("after");`;
    assertEquals(await outputsOf(source, `"$@" > log`), ["", "before\nbytés\nafter\n"]);
    await using pty = run(source);
    await pty.finished();
    assertEquals([pty.emulator.lines, pty.emulator.look(0, 0)], [["before", "bytés", "after"], "b Bold"]);
  });
}
