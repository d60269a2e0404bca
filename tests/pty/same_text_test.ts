/**
 * Every example, and every program in the docs, runs in strict mode and shows the same text on poorer terminals: at the
 * start, after some keys, and at the end if it gets there.
 */
import { assert, assertEquals } from "@std/assert";
import { globSync } from "node:fs";
import { basename } from "node:path";
import { exampleSource } from "../support/examples.ts";
import { denoRun, Pty } from "../support/pty.ts";
import { Server } from "../support/servers.ts";
import { ROOT, scratchFolder, testWith } from "../support/tools.ts";

/** The others are compared with the first. */
const TERMINALS = [{ TERM: "xterm-256color" }, { NO_COLOR: "1" }, { TERM: "xterm" }, { TERM: "vt100" }];
/** What a program shows counts once it has ended, has kept still for a moment, or has been moving for longer. */
const [STILL_MS, MOVING_MS] = [150, 1000];

const SAMPLE = "sample.ts";
/** An example that is not here is started with no arguments. */
const ARGUMENTS = { dashboard: ["--simulate"], editor: [SAMPLE], pager: [SAMPLE] };
/** How to reach the examples that show their screen to a client. */
const CLIENTS = {
  server: (port) => ["bash", "-c", `stty raw -echo; exec cat </dev/tcp/127.0.0.1/${port}`],
  ssh: (port) => ["ssh", ...SSH_OPTIONS, "-p", `${port}`, "127.0.0.1"],
};
const SSH_OPTIONS = ["-q", "-Fnone", "-oNoHostAuthenticationForLocalhost=yes", "-oPubkeyAuthentication=no"];
/** The page brings its own terminal, and shows the dashboard. */
const NOT_IN_A_TERMINAL = ["shared", "web"];

/** A program that asks what the terminal can do may well say so. It only has to run. */
const ASKS_THE_TERMINAL = /\b(set_clipboard|term_features|term_theme|has_colors|has_mouse)\(/;

const strictly = (...args) => denoRun("--preload", `${ROOT}/tests/support/strict_and_steady.ts`, ...args);

/** A digit and Down. They are pressed once the terminals agree on the opening screen. */
const KEYS = "1\x1bOB";
/** Where a clock or a child also writes, what keys leave depends on when they come. Such a program gets none. */
const [MOVING_EXAMPLES, MOVES] = [["dashboard", "demo", "mux"], /\b(napms|setInterval|setTimeout|w?timeout|spawn)\(/];

/** A program on one of the terminals, and the texts that it has shown since the keys. */
class Run extends Pty {
  text = "";
  shown = new Set();
  #read = 0;
  #startedAt = NaN;
  #changedAt = NaN;

  constructor(command, options) {
    super(command, options);
    // As on a vt100, there is no second screen. So a program's last frame stays, however soon it ends.
    for (const final of "hl") {
      this.emulator.terminal.parser.registerCsiHandler({ prefix: "?", final }, ([mode]) => mode === 1049);
    }
  }

  get isSettled() {
    const now = Date.now();
    return this.status !== undefined || now - this.#changedAt > STILL_MS || now - this.#startedAt > MOVING_MS;
  }

  observe() {
    if (this.output.length === this.#read) return;
    // Figures are left out, since some count bytes or time, and so are the blocks and dots of pictures and charts.
    const lines = this.emulator.history.map((line) =>
      line.replace(/xterm(-256color)?|vt100|\d[\d.,:]*/g, "#").replace(/[\s\u2580-\u259f▪\u2800-\u28ff]+/g, " ").trim()
    );
    [this.#read, this.text, this.#changedAt] = [this.output.length, lines.filter(Boolean).join("\n"), Date.now()];
    this.#startedAt ||= this.#changedAt;
    this.shown.add(this.text);
  }

  pressKeys() {
    this.type(KEYS);
    this.#startedAt = this.#changedAt = Date.now();
    this.shown = new Set([this.text]);
  }
}

async function assertAgree(runs: Run[], mayDiffer: boolean): Promise<void> {
  const [first, expected] = [runs[0], new Set()];
  const haveAgreed = () => {
    for (const run of runs) run.observe();
    if (first.isSettled) expected.add(first.text);
    if (!runs.every(({ isSettled }) => isSettled)) return false;
    if (mayDiffer || runs.every(({ text }) => text === first.text)) return true;
    // Programs that move are seldom in step.
    return [...expected].some((text) => text !== "" && runs.every(({ shown }) => shown.has(text)));
  };
  const hasFailed = () => runs.some(({ status }) => status);
  const timeout = await first.until(() => haveAgreed() || hasFailed()).catch((error) => error);
  for (const [i, { status, emulator, text }] of runs.entries()) {
    const where = JSON.stringify(TERMINALS[i]);
    assert(!status, `With ${where} it ended with ${status}:\n${emulator.history.join("\n")}`);
    if (timeout) assertEquals(text, first.text, `With ${where} it shows another text.`);
  }
  if (timeout) throw timeout;
}

async function assertSameText(command: string[], cwd: string, { moves, mayDiffer = false }): Promise<void> {
  await using stack = new AsyncDisposableStack();
  // The tty echoes nothing, or a key that comes just before or after the program's time would show on one terminal only.
  const unechoed = ["/bin/sh", "-c", 'stty -echo; exec "$@"', "sh", ...command];
  const runs = TERMINALS.map((env) =>
    stack.use(new Run(unechoed, { cwd, env: { SHELL: "/bin/sh", PS1: "$ ", ...env } }))
  );
  await assertAgree(runs, mayDiffer);
  if (moves || runs.some(({ status }) => status !== undefined)) return;
  for (const run of runs) run.pressKeys();
  await assertAgree(runs, mayDiffer);
}

function folderWithSample() {
  // The file manager lists the parent too, which must not change meanwhile.
  const parent = scratchFolder();
  const folder = { ...parent, path: `${parent.path}/sample` };
  Deno.mkdirSync(folder.path);
  Deno.writeTextFileSync(`${folder.path}/${SAMPLE}`, '// A sample\nconst word = "日本語";\n');
  return folder;
}

const examples = [...Deno.readDirSync(`${ROOT}/examples`)]
  .filter(({ name, isDirectory }) => isDirectory || name.endsWith(".ts"))
  .map(({ name }) => basename(name, ".ts")).filter((name) => !NOT_IN_A_TERMINAL.includes(name)).sort();

for (const name of examples) {
  const client = CLIENTS[name];
  testWith(["python3", ...client ? [client(0)[0]] : []], `the example ${name} shows the same text`, async () => {
    using folder = folderWithSample();
    const command = strictly("-A", exampleSource(name), ...client ? ["0"] : ARGUMENTS[name] ?? []);
    await using server = client && await Server.start(command);
    await assertSameText(server ? client(server.port) : command, folder.path, {
      moves: MOVING_EXAMPLES.includes(name),
    });
  });
}

for (const page of globSync(["README.md", "docs/*.md"], { cwd: ROOT }).sort()) {
  const blocks = Deno.readTextFileSync(`${ROOT}/${page}`).matchAll(/^```ts(?: no-run)?\n(.*?)^```/gms);
  // Other blocks are parts of programs, or bring their own terminal.
  const programs = [...blocks].map(([, code]) => code).filter((code) =>
    /\b(wrapper|initscr)\(/.test(code) && !code.includes("TestTerminal")
  );
  for (const [i, code] of programs.entries()) {
    testWith(["python3"], `program ${i + 1} of ${page} shows the same text`, async () => {
      using folder = folderWithSample();
      Deno.writeTextFileSync(`${folder.path}/program.ts`, code);
      for (const [, file, kind] of code.matchAll(/"([\w-]+\.(png|txt|log))"/g)) {
        const model = kind === "png" ? `${ROOT}/docs/dashboard.png` : `${folder.path}/${SAMPLE}`;
        Deno.copyFileSync(model, `${folder.path}/${file}`);
      }
      // Whatever it starts is a stand-in, and it gets no network.
      Deno.mkdirSync(`${folder.path}/bin`);
      for (const [, tool] of code.matchAll(/(?:spawn|Command|execFile)(?:Sync)?\([^,)]*"([\w-]+)"/g)) {
        Deno.writeTextFileSync(`${folder.path}/bin/${tool}`, `#!/bin/sh\necho "Output of ${tool}"\n`, { mode: 0o755 });
      }
      const command = strictly("-A", "--deny-net", "program.ts", SAMPLE);
      const confined = ["env", "-u", "EDITOR", "-u", "SHELL", `PATH=${folder.path}/bin`, ...command];
      const piped = /\bstdin\b/.test(code) ? ["sh", "-c", `cat ${SAMPLE} | "$@"`, "sh"] : [];
      await assertSameText([...piped, ...confined], folder.path, {
        moves: MOVES.test(code),
        mayDiffer: ASKS_THE_TERMINAL.test(code),
      });
    });
  }
}
