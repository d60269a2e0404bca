/** Time and bytes beside ncurses at a glance: in a few lines, and as a chart. */
import { meanBytes, type Traffic } from "./bytes.ts";
import { chart } from "./chart.ts";
import { RUNTIME_NAMES } from "./processes.ts";
import { meanTimes, type Timing } from "./time.ts";

export function headline(timings: Timing[], traffic: Traffic[]): string {
  const [warm, cold] = [meanTimes(timings, "warm"), meanTimes(timings, "cold")];
  const list = (items: string[]) => new Intl.ListFormat("en-GB").format(items);
  return `Beside C ncurses, as the geometric mean of ${timings.length} generated loads, warm code takes ` +
    `${
      list(warm.map((ratio, i) => `**${ratio.toFixed(2)}**${i === 0 ? " of the time" : ""} on ${RUNTIME_NAMES[i]}`))
    }. ` +
    `The first run in a new process takes ${list(cold.map((ratio) => ratio.toFixed(1)))} times as long as in C. ` +
    `It sends **${meanBytes(traffic, "on").toFixed(2)}** of the bytes with \`idlok\` on, and ` +
    `${meanBytes(traffic, "off").toFixed(2)} with it off, where only ncurses scrolls the terminal.`;
}

export function ratioChart(timings: Timing[], traffic: Traffic[]): string {
  const times = (state: "warm" | "cold") => ({
    title: `Time, ${state}`,
    series: RUNTIME_NAMES.map((name, i) => ({
      name,
      values: [...timings.map((timing) => timing[state][i]!), meanTimes(timings, state)[i]!],
    })),
  });
  const series = (["on", "off"] as const).map((idlok) => ({
    name: `idlok ${idlok}`,
    values: [...traffic.map((load) => load[idlok].ratio), meanBytes(traffic, idlok)],
  }));
  return chart([...timings.map(({ name }) => name), "mean"], [times("warm"), times("cold"), {
    title: "Bytes",
    series,
  }]);
}
