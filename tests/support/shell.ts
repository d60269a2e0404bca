/** An interactive bash in a pty, for what takes job control. */
import { Pty, type PtyOptions } from "./pty.ts";

const PROMPT = "shell>";

export function quoted(command: string[]): string {
  return command.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(" ");
}

export class Shell extends Pty {
  constructor(options: PtyOptions = {}) {
    super(["env", `PS1=${PROMPT} `, "HISTFILE=", "bash", "--norc", "--noprofile", "--noediting", "-i"], options);
  }

  /** Waits until the shell has prompted, and nothing has come since. */
  prompt(): Promise<void> {
    const { emulator } = this;
    return this.until(() => !emulator.alternate && emulator.line(emulator.cursor[0]!).endsWith(PROMPT), "a prompt");
  }

  /** Types a line at the prompt, and waits for its echo. */
  async enter(line: string): Promise<void> {
    await this.prompt();
    const start = this.output.length;
    this.type(`${line}\r`);
    await this.until(() => this.output.includes("\n", start), "the echo");
  }
}
