/** A private tmux server with one pane. */
import { scratchFolder } from "./tools.ts";
import { assert } from "@std/assert";
import { napms } from "../../mod.ts";
import { decode } from "./bytes.ts";

export class Tmux {
  readonly #folder = scratchFolder();

  constructor(command: string[]) {
    this.run(
      "-f",
      "/dev/null",
      "set",
      "-g",
      "default-terminal",
      "tmux-256color",
      ";",
      "new",
      "-d",
      "-x",
      "80",
      "-y",
      "24",
      "env",
      "-u",
      "NO_COLOR",
      ...command,
    );
  }

  run(...args: string[]): string {
    const command = new Deno.Command("tmux", { args: ["-u", "-S", `${this.#folder.path}/socket`, ...args] });
    return decode(command.outputSync().stdout);
  }

  async shows(text: string): Promise<void> {
    for (let tries = 0; !this.run("capture-pane", "-p").includes(text); tries++) {
      assert(tries < 600, `Waited in vain for ${text}:\n${this.run("capture-pane", "-p")}`);
      await napms(50);
    }
  }

  [Symbol.dispose](): void {
    this.run("kill-server");
    this.#folder[Symbol.dispose]();
  }
}
