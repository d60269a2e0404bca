/** The puppet on a real runtime, in a real pty. It takes its commands from one file, and reports in another. */
import { napms } from "../../mod.ts";
import type { Pty } from "../support/pty.ts";
import { libraryFor, runScript, type RuntimeName, secondCopy } from "../support/scripts.ts";
import { scratchFolder } from "../support/tools.ts";
import type { Command, World } from "./model.ts";

function program(runtime: RuntimeName): string {
  return `import fs from "node:fs"; import { spawn } from "node:child_process"; import { once } from "node:events";
    import { puppet } from "${import.meta.dirname}/puppet.mjs";
    const load = async (path) => ({ c: await import(path), ...await import(path.replace(/mod\\.(.s)$/, "textpad/mod.$1")) });
    const report = (text) => fs.appendFileSync("reports", text + "\\n");
    const perform = puppet({
      copies: [await load("${
    libraryFor(runtime)
  }"), await load("${secondCopy()}")], global: globalThis, process, console, report,
      async readLine() {
        await once(spawn("sh", ["-c", 'read line; printf %s "$line" > line'], { stdio: "inherit" }), "exit");
        return fs.readFileSync("line", "utf8");
      },
      block() {
        fs.writeFileSync("blocked", "");
        do c.napmsSync(150); while (fs.existsSync("blocked"));
      },
    });
    let taken = 0;
    setInterval(() => {
      for (const line of fs.readFileSync("commands", "utf8").split("\\n").slice(taken, -1)) taken++, perform(...JSON.parse(line));
    }, 3);`;
}

export class RealPty implements World {
  readonly #folder = scratchFolder();
  readonly #pty: Pty;

  constructor(runtime: RuntimeName) {
    for (const name of ["commands", "reports"]) Deno.writeTextFileSync(this.#path(name), "");
    this.#pty = runScript(program(runtime), { runtime, flags: ["-A"], cwd: this.#folder.path, columns: 60 });
  }

  get emulator() {
    return this.#pty.emulator;
  }

  get output() {
    return this.#pty.output;
  }

  get status() {
    return this.#pty.status;
  }

  get reports() {
    return Deno.readTextFileSync(this.#path("reports")).split("\n").slice(0, -1);
  }

  send(number: number, commands: Command[]): void {
    Deno.writeTextFileSync(this.#path("commands"), `${JSON.stringify([number, commands])}\n`, { append: true });
  }

  type(text: string): void {
    this.#pty.type(text);
  }

  signal(name: Deno.Signal): void {
    this.#pty.signal(name);
  }

  resize(lines: number, columns: number): void {
    this.#pty.resize(lines, columns);
  }

  hangUp(): void {
    this.#pty.signal("SIGHUP");
  }

  async interruptBlock(): Promise<void> {
    await this.until(() => [...Deno.readDirSync(this.#folder.path)].some(({ name }) => name === "blocked"), "a block");
    this.type("\x03");
    await this.rest();
    Deno.removeSync(this.#path("blocked"));
  }

  until(condition: () => unknown, what: string): Promise<void> {
    return this.#pty.until(condition, what);
  }

  /** The relay types between two answers. The pause only gives a fault its chance. */
  async rest(): Promise<void> {
    await this.#pty.modes();
    await napms(20);
    await this.#pty.modes();
  }

  async isCooked(): Promise<boolean> {
    return (await this.#pty.modes()).icanon;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#pty[Symbol.asyncDispose]();
    this.#folder[Symbol.dispose]();
  }

  #path(name: string): string {
    return `${this.#folder.path}/${name}`;
  }
}
