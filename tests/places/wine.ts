/** The Windows builds of Node and Deno, in Wine's console on a private X server. */
import { assert } from "@std/assert";
import { Buffer } from "node:buffer";
import { decode } from "../support/bytes.ts";
import { ROOT } from "../support/tools.ts";
import { waitFor, within } from "../terminals/wait.ts";
import { XServer } from "../terminals/x_server.ts";
import { bundle } from "./bundle.ts";

const COMMANDS = { node: "node", deno: "deno run -qA" };
export type WindowsRuntime = keyof typeof COMMANDS;

async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(program, { args, cwd }).output();
  assert(success, `${program} failed: ${decode(stderr)}`);
  return decode(stdout);
}

/** Node's makers put no build on npm, so this is conda-forge's. */
async function unpackNode(folder: string): Promise<void> {
  const source = ["--override-channels", "--channel", "conda-forge", "--platform", "win-64", "--no-deps"];
  await run(folder, "micromamba", "create", "-qy", "--prefix", `${folder}/conda`, ...source, "nodejs=20.20.0");
  Deno.renameSync(`${folder}/conda/node.exe`, `${folder}/node.exe`);
  // Or it would stay on the user's list of environments.
  await run(folder, "micromamba", "env", "remove", "-qy", "--prefix", `${folder}/conda`);
}

/** npm installs no package for another system, but it fetches one, and keeps it in its cache. */
async function unpackDeno(folder: string): Promise<void> {
  const archive = (await run(folder, "npm", "pack", "--prefer-offline", "--silent", "@deno/win32-x64@2.9.6")).trim();
  await run(folder, "tar", "-xzf", archive, "--strip-components=1", "package/deno.exe");
}

/** Makes up for the two things that Deno needs and Wine 8 lacks. Neither concerns the console. */
async function adaptDeno(folder: string): Promise<void> {
  // A library of one function, which passes on to the older call for random bytes.
  Deno.writeTextFileSync(`${folder}/random.def`, "EXPORTS\nProcessPrng = advapi32.SystemFunction036\n");
  await run(folder, "ld", "-m", "i386pep", "--shared", "-e", "0", "random.def", "-o", "bcryptprimitives.dll");
  // Wine's VirtualAlloc2 has no placeholders. If V8 does not find it by name, it does without, as on an old Windows.
  const program = Buffer.from(Deno.readFileSync(`${folder}/deno.exe`).buffer);
  program.write("VirtualAlloc_", program.indexOf("VirtualAlloc2\0"));
  Deno.writeFileSync(`${folder}/deno.exe`, program);
}

/** Saves what the console holds, and its input mode. Wine's console keeps sequences as text, and wraps them. */
const INSPECT = `
  const call = (...parameters) => ({ parameters, result: "i32" });
  const { GetStdHandle, GetConsoleMode, ReadConsoleOutputCharacterW } = Deno.dlopen("kernel32.dll", {
    GetStdHandle: { parameters: ["i32"], result: "pointer" },
    GetConsoleMode: call("pointer", "buffer"),
    ReadConsoleOutputCharacterW: call("pointer", "buffer", "u32", "u32", "buffer"),
  }).symbols;
  const [cells, count, mode] = [new Uint16Array(80 * 150), new Uint32Array(1), new Uint32Array(1)];
  ReadConsoleOutputCharacterW(GetStdHandle(-11), cells, cells.length, 0, count);
  GetConsoleMode(GetStdHandle(-10), mode);
  const text = String.fromCharCode(...cells.subarray(0, count[0])).trimEnd();
  Deno.writeTextFileSync("result.json", JSON.stringify({ text, mode: mode[0], status: Number(Deno.args[0]) }));`;

/** Ctrl+C as a signal, whole lines and echo: what a shell expects of the console. */
const COOKED = 0b111;

export interface Outcome {
  /** All that was written to the console. */
  text: string;
  isCooked: boolean;
  status: number;
}

export class Wine {
  readonly x: XServer;
  /** The root of drive C. Programs run there, since on drive Z they would find Linux's `\dev\tty`. */
  readonly drive: string;
  readonly #env = { WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe,winedbg.exe=", WINEDEBUG: "-all" };

  private constructor(x: XServer) {
    this.x = x;
    this.drive = `${x.home}/.wine/drive_c`;
  }

  static async start(): Promise<Wine> {
    const wine = new Wine(await XServer.start());
    try {
      await wine.#launch("wine", "wineboot", "-i").status;
      await wine.#launch("wine", "winecfg", "-v", "win10").status;
      await Promise.all([unpackNode(wine.drive), unpackDeno(wine.drive).then(() => adaptDeno(wine.drive))]);
      Deno.writeTextFileSync(`${wine.drive}/inspect.js`, INSPECT);
      return wine;
    } catch (error) {
      await wine[Symbol.asyncDispose]();
      throw error;
    }
  }

  /**
   * Runs `source` in a new console, by the command `line`, in which `PROGRAM` stands for it. The program has the
   * package, and `log` to write a line for {@linkcode logs}. `use` is called once the console has the keyboard.
   */
  async run(runtime: WindowsRuntime, source: string, use: () => Promise<void>, line = "PROGRAM"): Promise<Outcome> {
    const log = `import { appendFileSync } from "node:fs";
      const log = (...values) => appendFileSync("log.txt", values.join(" ") + "\\n");`;
    const command = line.replace("PROGRAM", `${COMMANDS[runtime]} program.mjs`);
    const files = {
      "program.mjs": await bundle(log + source, "--platform=node", `--alias:@tscurses/curses=${ROOT}/mod.ts`),
      "run.bat": ["@echo off", "cd /d C:\\", command, "deno run -qA inspect.js %errorlevel%", ""].join("\r\n"),
      "log.txt": "",
      "result.json": "",
    };
    for (const [name, text] of Object.entries(files)) Deno.writeTextFileSync(`${this.drive}/${name}`, text);
    const { status } = this.#launch("wine", "wineconsole", "cmd", "/c", "C:\\run.bat");
    try {
      await this.x.focus();
      await use();
      await within("the console to close", status).catch((cause) => assert(false, `${cause}. Log: ${this.log}`));
      await waitFor("its window to go", async () => !await this.x.xdotool("search", "--onlyvisible", "--class", "."));
    } catch (error) {
      await this.#stop();
      throw error;
    }
    const { mode, ...outcome } = JSON.parse(Deno.readTextFileSync(`${this.drive}/result.json`));
    return { ...outcome, isCooked: (mode & COOKED) === COOKED };
  }

  get log(): string[] {
    return Deno.readTextFileSync(`${this.drive}/log.txt`).split("\n").slice(0, -1);
  }

  /** Waits until the program has logged this line. */
  async logs(line: string): Promise<void> {
    await waitFor(() => `${line} in the log: ${this.log}`, () => this.log.includes(line));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#stop();
    await this.x[Symbol.asyncDispose]();
  }

  /** Ends the programs of this prefix, and no others. */
  async #stop(): Promise<void> {
    await this.#launch("wineserver", "-k").status;
    await this.#launch("wineserver", "-w").status;
  }

  #launch(...command: string[]): Deno.ChildProcess {
    return this.x.launch(command, this.#env);
  }
}
