/** Telling the user why a file cannot be used. */
import process from "node:process";
import { endwin } from "../../mod.ts";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

export function codeOf(error: unknown): string {
  return (error as { code?: string }).code ?? "";
}

export function reasonFor(error: unknown): string {
  return REASONS[codeOf(error)] ?? (error as Error).message;
}

/** Ends the program. A file's name in the message cannot act on the terminal. */
export function fail(message: string): never {
  endwin();
  console.error(message.replace(/\p{Cc}/gu, "?"));
  process.exit(1);
}
