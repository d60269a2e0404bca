/** This machine's figures: from `/proc` on Linux, and elsewhere from what the runtime and `ps` tell. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statfsSync } from "node:fs";
import { cpus, freemem, hostname, platform, totalmem, uptime } from "node:os";
import { basename } from "node:path";
import type { Figures, FigureSource, ProcessFigures } from "./figures.ts";

/** `/proc` counts time in hundredths of a second. */
const TICKS_PER_SECOND = 100;

/** Empty if there is no such file: a process can end between being listed and being read. */
function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    return "";
  }
}

/** The size on a line such as `Cached: 12 kB`. */
function sizeIn(text: string, name: string): number | undefined {
  const found = new RegExp(`^${name}:\\s+(\\d+) kB`, "m").exec(text);
  return found ? 1024 * Number(found[1]) : undefined;
}

/** Turns totals that only grow into how fast they have grown since the last round. */
class Rates {
  #before = new Map<string, number>();
  #now = new Map<string, number>();
  #time = performance.now();
  #seconds = 1;

  startRound(): void {
    const time = performance.now();
    [this.#before, this.#now, this.#seconds, this.#time] = [this.#now, new Map(), (time - this.#time) / 1000, time];
  }

  of(name: string, total: number): number {
    this.#now.set(name, total);
    return Math.max(total - (this.#before.get(name) ?? total), 0) / this.#seconds;
  }
}

function cores(rates: Rates): number[] {
  return cpus().map(({ times: { user, nice, sys, irq, idle } }, core) => {
    const busy = rates.of(`busy ${core}`, user + nice + sys + irq);
    return busy / (busy + rates.of(`idle ${core}`, idle)) || 0;
  });
}

function memory(): Figures["memory"] {
  const [text, total] = [readProc("meminfo"), totalmem()];
  return { total, used: total - (sizeIn(text, "MemAvailable") ?? freemem()), cached: sizeIn(text, "Cached") ?? 0 };
}

function network(rates: Rates): Figures["network"] {
  const devices = readProc("net/dev").split("\n").map((line) => line.trim().split(/[:\s]+/))
    .filter(([name, received]) => name !== "lo" && /^\d+$/.test(received ?? ""));
  const sum = (column: number): number => devices.reduce((total, fields) => total + Number(fields[column]), 0);
  return devices.length > 0 ? { down: rates.of("down", sum(1)), up: rates.of("up", sum(9)) } : null;
}

function processesInProc(rates: Rates): ProcessFigures[] {
  return readdirSync("/proc").filter((name) => /^\d+$/.test(name)).flatMap((pid) => {
    const [, name, rest] = /\((.*)\) (.*)/s.exec(readProc(`${pid}/stat`)) ?? [];
    if (name === undefined) return [];
    const [user = 0, system = 0] = rest!.split(" ").slice(11, 13).map(Number);
    const cpu = rates.of(pid, user + system) / TICKS_PER_SECOND;
    return { pid: Number(pid), name, cpu, memory: sizeIn(readProc(`${pid}/status`), "VmRSS") ?? 0 };
  });
}

function processesByPs(): ProcessFigures[] {
  const { stdout } = spawnSync("ps", ["-A", "-o", "pid,pcpu,rss,comm"], { encoding: "utf8" });
  return Array.from((stdout ?? "").matchAll(/^ *(\d+) +([\d.,]+) +(\d+) +(.*)/gm), ([, pid, cpu, size, path]) => (
    { pid: Number(pid), name: basename(path!), cpu: Number(cpu!.replace(",", ".")) / 100, memory: 1024 * Number(size) }
  ));
}

/** The first figures need something to be compared with, which takes a moment. */
export async function systemFigures(): Promise<FigureSource> {
  const rates = new Rates();
  const read = (): Figures => {
    rates.startRound();
    const { blocks, bfree, bsize } = statfsSync("/");
    return {
      host: hostname(),
      uptimeSeconds: uptime(),
      cores: cores(rates),
      memory: memory(),
      disk: { total: blocks * bsize, used: (blocks - bfree) * bsize },
      network: network(rates),
      processes: platform() === "linux" ? processesInProc(rates) : processesByPs(),
    };
  };
  read();
  await new Promise((resolve) => setTimeout(resolve, 100));
  return read;
}
