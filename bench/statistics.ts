/** Summaries of measurements. */

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The least of each time in tables of one shape. A shared machine has slow spells of seconds. */
export function fastestOf(tables: number[][][]): number[][] {
  return tables[0]!.map((row, y) => row.map((_, x) => Math.min(...tables.map((table) => table[y]![x]!))));
}

export function millisecondsOf(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}
