/** A screen's terminal modes, and its three places to save them. */
import type { DeviceMode } from "../tty/tty.ts";

export interface Modes {
  /** `cooked` is the shell's own mode. In `line` the device is in cbreak, and curses edits the line. */
  readonly input: "cooked" | "line" | "cbreak" | "raw";
  readonly echo: boolean;
  /** Return reads as a line feed. */
  readonly newline: boolean;
  /** In milliseconds; 0 when off. */
  readonly halfDelay: number;
}

export class ModeStore {
  /** What is in force. */
  current: Modes = { input: "cooked", echo: true, newline: true, halfDelay: 0 };
  /** Follows every change, so that a program resumes as it left off without calling `def_prog_mode`. */
  program: Modes = { ...this.current, input: "cbreak" };
  /** What `def_prog_mode` saved, until the program next leaves for the shell. */
  defined: Modes | null = null;
  shell: Modes["input"] = "cooked";
  saved: Modes | null = null;
}

export function deviceMode({ input }: Modes): DeviceMode {
  return input === "line" ? "cbreak" : input;
}
