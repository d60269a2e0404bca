/** The runtimes that are measured, and running programs on them. */
import { cpus, type } from "node:os";

export const TERM = "xterm-256color";
/** The runs before those that count as warm. */
export const WARM_UPS = 8;

/** The command that runs a script. */
export const RUNTIMES = {
  Deno: [Deno.execPath(), "run", "-RWEq", "--no-config"],
  Node: ["node"],
  Bun: ["bun"],
};
export type Runtime = keyof typeof RUNTIMES;
export const RUNTIME_NAMES = Object.keys(RUNTIMES) as Runtime[];

/** What a command prints. Throws if it is missing or fails. */
export function outputOf([program, ...args]: string[], options: Deno.CommandOptions = {}): string {
  const { success, stdout } = new Deno.Command(program!, { args, stderr: "inherit", ...options }).outputSync();
  if (!success) throw new Error(`This failed: ${program} ${args.join(" ")}`);
  return new TextDecoder().decode(stdout).trim();
}

/** The versions and the machine, as a sentence. */
export function conditions(): string {
  const version = (...command: string[]) => outputOf(command).match(/\d+\.\d+(\.\d{1,3}\b)?/)![0];
  const runtimes = RUNTIME_NAMES.map((name) => `${name} ${version(RUNTIMES[name][0]!, "--version")}`).join(", ");
  const machine = `${navigator.hardwareConcurrency} cores (${cpus()[0]!.model.trim()})`;
  return `Measured with ${runtimes} and ncurses ${version("tput", "-V")}, on ${type()} with ${machine}.`;
}
