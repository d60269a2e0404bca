/** Screens on other descriptors and terminals than the usual, and on a tty in an unusual state. */
import { assert, assertEquals, assertMatch } from "@std/assert";
import { napms } from "../../mod.ts";
import { Pty } from "../support/pty.ts";
import { REPEATS, runScript, RUNTIMES, testOn } from "../support/scripts.ts";
import { testWith } from "../support/tools.ts";

const FLAGS = `python3 -c 'import os; print("blocking:", os.get_blocking(0), os.get_blocking(1))'`;
const UNBLOCK = "python3 -c 'import os; os.set_blocking(1, False)'";
/** Eight frames, each of one letter that no sequence has. */
const FRAMES = `c.initscr(); c.noecho(); say("ready"); await wait();
  for (const letter of "&*+_{}|~") { for (let y = 0; y < 60; y++) c.mvaddstr(y, 0, (letter + ".").repeat(99)); c.clearok(c.stdscr, true); c.refresh(); }
  c.endwin();`;

async function assertEachByteOnce(pty: Pty, blocking: string): Promise<void> {
  await pty.shows("ready");
  pty.setReading(false);
  pty.type("k");
  await napms(300);
  pty.setReading(true);
  await pty.shows("blocking:");
  assertEquals([..."&*+_{}|~"].map((letter) => pty.output.split(letter).length - 1), Array(8).fill(60 * 99));
  await pty.shows(`blocking: ${blocking} ${blocking}`);
}

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, ["python3"]);

  const PIPELINES = [
    ["standard error", `x=$(ls / | "$@")`, ["--allow-read=/dev/tty"]],
    ["standard error, with no permission", `x=$(ls / | "$@")`, []],
    ["the controlling terminal", `x=$(ls / | "$@" 2>/dev/null)`, ["-A"]],
  ] as const;
  for (const [place, pipeline, flags] of PIPELINES) {
    test(`in a pipeline, output: "tty" draws on ${place}`, async () => {
      await using pty = runScript(
        `let piped = ""; for await (const chunk of process.stdin) piped += chunk;
        const key = await c.wrapper(() => (say("size " + [c.LINES, c.COLS]), console.log("first"), c.getch()), { output: "tty" });
        console.log(String([key, piped.includes("dev")]));`,
        { runtime, flags: [...flags], lines: 20, columns: 70, shell: `${pipeline}; echo "[$x]"` },
      );
      await pty.shows("size 20,70");
      pty.type("\x1bOA");
      await pty.finished();
      assertEquals(pty.emulator.text, "[first\n259,true]");
      await pty.assertRestored();
    });
  }

  for (const start of [`c.initscr({ output: "stderr" })`, "c.newterm(null, process.stderr, process.stdin)"]) {
    test(`${start} leaves standard output to the program`, async () => {
      await using pty = runScript(
        `${start}; say("size " + [c.LINES, c.COLS]); const key = await c.getch(); c.endwin(); console.log(String(key));`,
        { runtime, lines: 20, columns: 70, shell: `x=$("$@"); echo "[$x]"` },
      );
      await pty.shows("size 20,70");
      pty.type("k");
      await pty.finished();
      assertEquals(pty.emulator.text, "[107]");
      await pty.assertRestored();
    });
  }

  test("a writer that says it is a terminal stands for the process's own", async () => {
    await using pty = runScript(
      `const writeSync = (bytes) => (process.stdout.write(bytes.slice()), bytes.length);
      c.newterm(null, { writeSync, isTerminal: () => true }, process.stdin); console.log("held"); say("size " + c.COLS); await c.getch();`,
      { runtime, columns: 70 },
    );
    await pty.shows("size 70");
    pty.type("\x03");
    assertEquals([await pty.finished(), pty.emulator.text], ["SIGINT", "held"]);
    await pty.assertRestored();
  });

  const OPENERS = [
    `const tty = await import("node:tty"), fs = await import("node:fs"), open = () => fs.openSync(path, fs.constants.O_RDWR | fs.constants.O_NOCTTY);
    const [output, input] = [new tty.WriteStream(open()), new tty.ReadStream(open())];`,
  ];
  if (runtime === "deno") {
    OPENERS.push("const output = Deno.openSync(path, { read: true, write: true }), input = output;");
  }
  for (const [n, open] of OPENERS.entries()) {
    test(`a screen on another tty, opened as ${n ? "a file" : "streams"}, has that one's size and modes`, async () => {
      await using other = new Pty(["sh", "-c", "tty; exec sleep 60"], { lines: 10, columns: 40 });
      await other.until(() => other.output.includes("\n"));
      await using pty = runScript(
        `const path = "${other.output.trim()}"; ${open} c.newterm("xterm", output, input);
        say("size " + [c.LINES, c.COLS]); console.log("not held"); say("got " + await c.getch()); await c.getch(); process.exit();`,
        { runtime, flags: ["-A"] },
      );
      await other.shows("size 10,40");
      await pty.shows("not held");
      assertEquals([(await other.modes()).icanon, (await pty.modes()).icanon], [false, true]);
      other.type("k");
      await other.shows("got 107");
      other.type("k");
      await pty.finished();
      await other.until(() => !other.emulator.alternate);
      await other.assertRestored();
    });
  }

  test("with O_NONBLOCK inherited, each byte goes out once, and the flag stays", async () => {
    await using pty = runScript(`const wait = c.getch; ${FRAMES}`, {
      runtime,
      lines: 60,
      columns: 200,
      shell: `${UNBLOCK}; "$@"; ${FLAGS}`,
    });
    // Bun clears the flag by itself, as soon as anything looks at its standard output.
    await assertEachByteOnce(pty, runtime === "bun" ? "True" : "False");
  });

  test("what is typed after the last key is left for the shell", async () => {
    for (let n = 0; n < REPEATS; n++) {
      const flags = n % 4 < 2 ? [] : ["-A"];
      const read = n % 2 ? "(await c.getevent()).text !== 'q'" : "await c.getch() !== 113";
      await using pty = runScript(`await c.wrapper(async () => { say("ready"); while (${read}) say("other"); });`, {
        runtime,
        flags,
        shell: `"$@"; echo shell; read line; echo "[$line]"`,
      });
      await pty.shows("ready");
      if (runtime !== "deno" || flags.length > 0) await pty.queried();
      pty.type("y");
      await pty.shows("other");
      pty.type("x\x1bOAéqls");
      await pty.shows("shell");
      pty.type("\r");
      await pty.shows("[ls]");
    }
  });
}

testWith(["python3"], "deno: with O_NONBLOCK inherited, so does each byte of a program that never reads", async () => {
  const shell = `${UNBLOCK}; "$@"; ${FLAGS}`;
  await using pty = runScript(`const wait = () => c.napms(100); ${FRAMES}`, { lines: 60, columns: 200, shell });
  await assertEachByteOnce(pty, "False");
});

testWith(["python3", "root"], "deno: on another user's tty, as after su, each byte goes out once", async () => {
  // Without these capabilities, even root cannot open the tty again.
  const drop = "setpriv --bounding-set -dac_override,-dac_read_search --inh-caps -dac_override,-dac_read_search";
  const shell = `chown nobody $(tty); chmod 600 $(tty); ${drop} "$@"; ${FLAGS}`;
  await using pty = runScript(`const wait = c.getch; ${FRAMES}`, { lines: 60, columns: 200, shell });
  await assertEachByteOnce(pty, "True");
});

testWith(["python3", "setsid"], 'with no terminal at all, output: "tty" says so', async () => {
  await using pty = runScript(`c.initscr({ output: "tty" })`, { shell: `setsid -w "$@" 2>&1 </dev/null | cat` });
  await pty.finished();
  assertMatch(pty.emulator.text, /There is no terminal/);
  assert(!pty.emulator.alternate);
});
