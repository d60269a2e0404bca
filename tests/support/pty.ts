/** Runs a program in a real pty, with an emulator at the other end. Tests that use it need python3. */
import { assert, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { Emulator } from "./emulator.ts";
import { IMPORT_MAP_FLAGS, ROOT } from "./tools.ts";

const PATIENCE_MS = Number(Deno.env.get("TEST_PATIENCE_MS") ?? 30_000);
/** Variables that would tell a program about the terminal that the tests run in. */
const HOST_VARIABLES =
  `NO_COLOR FORCE_COLOR COLORTERM TERM_PROGRAM LINES COLUMNS ESCDELAY VTE_VERSION WT_SESSION TMUX ZELLIJ STY NVIM
  VIM_TERMINAL INSIDE_EMACS DVTM NCURSES_NO_UTF8_ACS TERMINAL_EMULATOR ALACRITTY_WINDOW_ID KONSOLE_VERSION MLTERM
  XTERM_VERSION LC_ALL LC_CTYPE LANG npm_lifecycle_event`.split(/\s+/);

export interface PtyOptions {
  lines?: number;
  columns?: number;
  env?: Record<string, string>;
  cwd?: string;
  /** Whether the emulator answers queries, as it does by default. */
  answers?: boolean;
  /** The program leads its session, as under `ssh -t`, so that no shell can continue it. */
  leader?: boolean;
}

export interface TtyModes {
  /** Everything that `stty -g` would print. */
  all: string;
  echo: boolean;
  icanon: boolean;
  isig: boolean;
}

/** The command that runs a Deno script with the same import map as the tests. */
export function denoRun(...args: string[]): string[] {
  return [
    Deno.execPath(),
    "run",
    "-q",
    "--config",
    `${ROOT}/deno.json`,
    ...IMPORT_MAP_FLAGS,
    ...args,
  ];
}

let python: string | undefined;

/** `python3` may be a version manager's script, which is slow and changes the environment. */
function realPython(): string {
  const args = ["-c", "import sys; print(sys.executable)"];
  return python ??= Buffer.from(new Deno.Command("python3", { args }).outputSync().stdout).toString().trim();
}

export class Pty {
  readonly emulator: Emulator;
  /** Everything written so far, one byte in each character. */
  output = "";
  /** An exit code, the name of a fatal signal, or "stopped". */
  status: number | string | undefined;
  #initial: TtyModes | undefined;
  #modes: TtyModes | undefined;
  readonly #answers;
  readonly #requests;
  readonly #closed;

  constructor(command: string[], options: PtyOptions = {}) {
    const { lines = 24, columns = 80, env = {}, cwd = ROOT, answers = true, leader = false } = options;
    this.emulator = new Emulator(lines, columns);
    this.#answers = answers;
    if (answers) this.emulator.terminal.onData((reply) => this.type(reply));
    const inherited = Object.entries(Deno.env.toObject()).filter(([name]) => !HOST_VARIABLES.includes(name));
    const relay = new Deno.Command(realPython(), {
      args: [
        "-S",
        `${ROOT}/tests/support/pty_relay.py`,
        `${lines}`,
        `${columns}`,
        leader ? "leader" : "job",
        ...command,
      ],
      cwd,
      clearEnv: true,
      env: { ...Object.fromEntries(inherited), TERM: "xterm-256color", ...env },
      stdin: "piped",
      stdout: "piped",
    }).spawn();
    this.#requests = relay.stdin.getWriter();
    this.#closed = Promise.all([this.#listen(relay.stdout), relay.status]);
  }

  type(text: string | Uint8Array): void {
    this.#request("type", Buffer.from(text).toString("latin1"));
  }

  resize(lines: number, columns: number): void {
    this.emulator.terminal.resize(columns, lines);
    this.resizeDevice(lines, columns);
  }

  /** Tells the program of a size, and leaves the lines as they are, like a terminal that does not rewrap. */
  resizeDevice(lines: number, columns: number): void {
    this.#request("resize", lines, columns);
  }

  /** Signals the program's process group. */
  signal(name: Deno.Signal): void {
    this.status = undefined;
    this.#request("signal", name);
  }

  /** Stops or resumes taking the program's output, as a slow terminal would. */
  setReading(reading: boolean): void {
    this.#request("reading", reading);
  }

  async modes(): Promise<TtyModes> {
    this.#modes = undefined;
    this.#request("modes");
    await this.until(() => this.#modes);
    return this.#modes!;
  }

  async until(condition: () => unknown, what = String(condition)): Promise<void> {
    const deadline = Date.now() + PATIENCE_MS;
    while (!condition()) {
      assert(
        Date.now() < deadline,
        `Waited in vain for ${what}. Status ${this.status}; screen:\n${this.emulator.text}`,
      );
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
  }

  /** Waits until the screen shows `text`. */
  shows(text: string): Promise<void> {
    return this.until(() => this.emulator.text.includes(text), JSON.stringify(text));
  }

  /** Waits until the program has sent its last round of queries, so that the next key comes after the replies. */
  queried(): Promise<void> {
    return this.until(() => this.output.includes(this.#answers ? "$p" : "\x1b[c"), "the queries");
  }

  /** Waits until the program ends or stops, and gives its status. */
  async finished(): Promise<number | string> {
    await this.until(() => this.status !== undefined, "the program to end");
    return this.status!;
  }

  /** Asserts that the tty and the terminal are as the shell would want them. */
  async assertRestored(): Promise<void> {
    assertEquals((await this.modes()).all, this.#initial!.all, "the tty's modes");
    const { emulator } = this;
    const { rows, cols, modes } = emulator.terminal;
    const fresh = new Emulator(rows, cols);
    assertEquals({ ...modes }, { ...fresh.terminal.modes }, "the terminal's modes");
    assertEquals([emulator.alternate, emulator.cursorHidden, emulator.margins], [false, false, fresh.margins]);
    emulator.write("\rq");
    assertEquals(emulator.look(emulator.cursor[0]!, 0), "q", "the look of new text");
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#requests.close();
    await this.#closed;
  }

  #request(...request: unknown[]): void {
    // The emulator may answer a query after the test has finished.
    this.#requests.write(Buffer.from(`${JSON.stringify(request)}\n`)).catch(() => {});
  }

  async #listen(events: ReadableStream<Uint8Array>): Promise<void> {
    let unfinished = "";
    for await (const chunk of events) {
      const lines = (unfinished + Buffer.from(chunk).toString()).split("\n");
      unfinished = lines.pop()!;
      for (const { output, status, initial, modes } of lines.map((line) => JSON.parse(line))) {
        if (output) this.emulator.write(Buffer.from(output, "latin1"));
        this.output += output ?? "";
        this.status = status ?? this.status;
        this.#initial ??= initial;
        this.#modes ??= modes;
      }
    }
  }
}
