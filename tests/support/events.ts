/** Events in short, for tests of input. */
import { ERR, getch, getevent, napms, type TerminalEvent, timeout } from "../../mod.ts";

const MODIFIERS = ["shift", "alt", "ctrl", "super", "hyper", "meta"] as const;

/** A key as in `shift+a=A`, a mouse event as in `press 1 at 2,3`, and any other as JSON. */
export function describe(event: TerminalEvent | null): string {
  if (event?.type === "mouse") return `${event.action} ${event.button} at ${event.y},${event.x}`;
  if (event?.type !== "key") return JSON.stringify(event);
  const key = [...MODIFIERS.filter((name) => event[name]), event.name].join("+");
  return key + (event.text && `=${event.text}`) + (event.action ? ` ${event.action}` : "");
}

/** Waits for so many events. */
export async function nextEvents(count: number): Promise<string[]> {
  const seen = [];
  while (seen.length < count) seen.push(describe(await getevent()));
  return seen;
}

/** Waits for so many key codes. */
export async function nextCodes(count: number): Promise<number[]> {
  const codes = [];
  while (codes.length < count) codes.push(await getch());
  return codes;
}

/** The events of all that has been typed. */
export async function allEvents(): Promise<string[]> {
  const seen = [];
  timeout(0);
  for (let event; (event = await getevent());) seen.push(describe(event));
  timeout(-1);
  return seen;
}

/** The key codes of all that has been typed. */
export async function allCodes(): Promise<number[]> {
  const codes = [];
  timeout(0);
  for (let code; (code = await getch()) !== ERR;) codes.push(code);
  timeout(-1);
  return codes;
}

/** Lets at least this much time pass, and then the library's timers run, however late a busy machine makes them. */
export async function pause(milliseconds: number): Promise<void> {
  for (const part of [1, milliseconds, 1, 1, 1]) await napms(part);
}
