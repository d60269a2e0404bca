/** Bytes beside the system's ncurses, with `idlok` and without. */
import * as ncurses from "../tests/ncurses/ncurses.ts";
import * as player from "../tests/ncurses/player.ts";
import type { Trace } from "../tests/ncurses/trace.ts";
import { count, table } from "./markdown.ts";
import { TERM } from "./processes.ts";
import { geometricMean } from "./statistics.ts";

type Sent = { ours: number; theirs: number; ratio: number };
/** What was sent with `idlok` on, and with it off. */
export type Traffic = { name: string; on: Sent; off: Sent };

function sent(trace: Trace): Sent {
  const [ours = 0, theirs = 0] = [player, ncurses].map(({ observe }) => observe(trace, TERM).steps.at(-1)!.bytes);
  return { ours, theirs, ratio: ours / theirs };
}

/** Plays the trace as it is, and then without its calls of `idlok`. */
export function countBytes(trace: Trace): Traffic {
  const calls = trace.calls.filter(([name]) => name !== "idlok");
  return { name: trace.name, on: sent(trace), off: sent({ ...trace, calls }) };
}

export function meanBytes(traffic: Traffic[], idlok: "on" | "off"): number {
  return geometricMean(traffic.map((load) => load[idlok].ratio));
}

export function bytesTable(traffic: Traffic[]): string {
  const cells = ({ ours, theirs, ratio }: Sent) => [count(ours), count(theirs), ratio.toFixed(2)];
  const mean = (idlok: "on" | "off") => ["", "", `**${meanBytes(traffic, idlok).toFixed(2)}**`];
  return table(["Load", "With `idlok`", "ncurses", "Ratio", "Without", "ncurses", "Ratio"], [
    ...traffic.map(({ name, on, off }) => [name, ...cells(on), ...cells(off)]),
    ["**Geometric mean**", ...mean("on"), ...mean("off")],
  ]);
}
