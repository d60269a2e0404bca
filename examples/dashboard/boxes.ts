/** What is drawn in each of the dashboard's boxes. */
import { A_BOLD, type AddTextOptions, getmaxyx, mvwaddtext, type Window } from "../../mod.ts";
import { formatBytes } from "../shared/format.ts";
import { type Area, BAND, drawGraph, drawMeter, type Gradient, type Palette } from "./charts.ts";
import type { Figures, ProcessFigures } from "./figures.ts";

export const ORDERS = {
  cpu: (a: ProcessFigures, b: ProcessFigures) => b.cpu - a.cpu || b.memory - a.memory,
  memory: (a: ProcessFigures, b: ProcessFigures) => b.memory - a.memory,
  name: (a: ProcessFigures, b: ProcessFigures) => a.name.localeCompare(b.name),
  pid: (a: ProcessFigures, b: ProcessFigures) => a.pid - b.pid,
};

export interface Scene {
  now: Figures;
  /** Oldest first, and ends with the present. */
  history: Omit<Figures, "processes">[];
  palette: Palette;
  order: keyof typeof ORDERS;
  /** Rows of the process list. */
  selected: number;
  first: number;
}

export interface Box {
  title: string;
  color(palette: Palette): number;
  /** Fills a window, and returns a note for its frame. */
  draw(win: Window, scene: Scene): string;
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length || 0;
const percent = (share: number): string => `${Math.round(100 * share)}%`;

/** One line: a label, a meter and a value. */
function drawGauge(
  win: Window,
  { y, x, columns }: Omit<Area, "lines">,
  [label, value]: [string, string],
  share: number,
  [color, palette]: [Gradient, Palette],
): void {
  mvwaddtext(win, y, x, label, { foreground: palette.label });
  const meter = { y, x: x + label.length, columns: columns - label.length - value.length };
  drawMeter(win, meter, share, color, palette.faint);
  mvwaddtext(win, y, x + columns - value.length, value, { attrs: A_BOLD });
}

function drawCpu(win: Window, { now, history, palette }: Scene): string {
  const [lines, columns] = getmaxyx(win);
  // The cores take up to half of the width, in as many stacks as give each a graph of its own.
  const count = now.cores.length;
  const stacks = Math.min(Math.ceil(count / Math.max(Math.floor(lines / 3), 1)), Math.floor(columns / 2 / 18));
  const width = Math.floor(Math.min(Math.max(columns / 4 / stacks, 24), columns / 2 / stacks));
  const left = stacks > 0 ? columns - stacks * width : columns;
  const perStack = Math.min(Math.ceil(count / stacks), lines);
  const [height, spare] = [Math.floor(lines / perStack), lines % perStack];
  const gauge = (area: Omit<Area, "lines">, label: string, load: number): void =>
    drawGauge(win, area, [label.padEnd(4), percent(load).padStart(5)], load, [palette.load, palette]);

  drawGraph(win, { y: 0, x: 0, lines, columns: left }, history.map((f) => mean(f.cores)), palette.load, palette.faint);
  if (spare > 0 && stacks > 0) gauge({ y: 0, x: left + 2, columns: columns - left - 2 }, "All", mean(now.cores));
  for (const [core, load] of now.cores.slice(0, stacks * perStack).entries()) {
    const [y, x] = [spare + core % perStack * height, left + Math.floor(core / perStack) * width + 2];
    gauge({ y, x, columns: width - 2 }, `C${core}`, load);
    const past = history.map(({ cores }) => cores[core] ?? 0);
    drawGraph(win, { y: y + 1, x, lines: height - 1, columns: width - 2 }, past, palette.down, palette.faint);
  }
  return `${percent(mean(now.cores))} of ${count} ${count === 1 ? "core" : "cores"}`;
}

function drawMemory(win: Window, { now: { memory, disk }, history, palette }: Scene): string {
  const [lines, columns] = getmaxyx(win);
  const gauges = [
    ["Used", memory.used, memory.total, palette.memory],
    ["Cached", memory.cached, memory.total, palette.down],
    ["Disk", disk.used, disk.total, palette.load],
  ] as const;
  for (const [y, [name, size, total, color]] of gauges.entries()) {
    const texts: [string, string] = [name.padEnd(7), formatBytes(size).padStart(9)];
    drawGauge(win, { y, x: 0, columns }, texts, size / total, [color, palette]);
  }
  const area = { y: gauges.length, x: 0, lines: lines - gauges.length, columns };
  drawGraph(win, area, history.map(({ memory }) => memory.used / memory.total), palette.memory, palette.faint);
  return `${percent(memory.used / memory.total)} of ${formatBytes(memory.total)}`;
}

function drawNetwork(win: Window, { now, history, palette }: Scene): string {
  const [lines, columns] = getmaxyx(win);
  if (!now.network) return "no figures";
  const half = Math.ceil(lines / 2);
  for (const [way, arrow, y, height] of [["down", "▼", 0, half], ["up", "▲", half, lines - half]] as const) {
    const rates = history.slice(-columns).map(({ network }) => network?.[way] ?? 0);
    const peak = Math.max(...rates, 1024);
    const area = { y: y + 1, x: 0, lines: height - 1, columns };
    drawGraph(win, area, rates.map((rate) => rate / peak), palette[way], palette.faint);
    mvwaddtext(win, y, 0, `top ${formatBytes(peak)}/s`, { foreground: palette.label, align: "right" });
    mvwaddtext(win, y, 0, `${arrow} ${formatBytes(now.network[way])}/s `, {
      attrs: A_BOLD,
      foreground: palette[way](0.3),
    });
  }
  return "";
}

function drawProcesses(win: Window, scene: Scene): string {
  const [lines, columns] = getmaxyx(win);
  const { now, palette, order } = scene;
  const processes = now.processes.toSorted(ORDERS[order]);
  scene.selected = Math.max(Math.min(scene.selected, processes.length - 1), 0);
  scene.first = Math.min(Math.max(scene.first, scene.selected - lines + 2), scene.selected);
  const meter = Math.max(Math.min(Math.floor((columns - 36) / 2), 30), 0);
  const [memoryX, meterX, cpuX] = [columns - meter - 17, columns - meter - 7, columns - 7];

  const drawRow = (y: number, texts: string[], styles: AddTextOptions[]): void => {
    mvwaddtext(win, y, 0, `${texts[0]} `, { ...styles[0], width: 8, align: "right" });
    mvwaddtext(win, y, 8, texts[1]!, { ...styles[1], width: columns, ellipsis: true });
    mvwaddtext(win, y, memoryX, `${texts[2]} `, { ...styles[2], width: 10, align: "right" });
    mvwaddtext(win, y, cpuX, texts[3]!, { ...styles[3], width: 7, align: "right" });
  };
  const heading = (name: string) => ({ attrs: A_BOLD, foreground: name === order ? palette.down(0.3) : palette.label });
  drawRow(0, ["Pid", "Program", "Memory", "CPU"], ["pid", "name", "memory", "cpu"].map(heading));
  for (const [i, { pid, name, memory, cpu }] of processes.slice(scene.first, scene.first + lines - 1).entries()) {
    const texts = [String(pid), name, formatBytes(memory), `${(100 * cpu).toFixed(1)}%`];
    if (scene.first + i === scene.selected) drawRow(i + 1, texts, texts.map(() => BAND));
    else {
      const colors = [palette.label, -1, palette.memory(0.2), palette.load(cpu)];
      drawRow(i + 1, texts, colors.map((foreground) => ({ foreground })));
      drawMeter(win, { y: i + 1, x: meterX, columns: meter }, cpu, palette.load, palette.faint);
    }
  }
  return `by ${order}, ${Math.min(scene.selected + 1, processes.length)}/${processes.length}`;
}

export const BOXES: Box[] = [
  { title: "CPU", color: ({ load }) => load(0), draw: drawCpu },
  { title: "Memory", color: ({ memory }) => memory(0), draw: drawMemory },
  { title: "Network", color: ({ down }) => down(0), draw: drawNetwork },
  { title: "Processes", color: ({ up }) => up(0.5), draw: drawProcesses },
];
