/** A list of curses calls on a screen of a given size. docs/performance.md describes the file format. */

export type WideChar = { text: string; attrs: number; pair: number };
export type Argument =
  | number
  | boolean
  | string
  | null
  | { win: number }
  | { panel: number }
  | { as: number }
  | WideChar
  | number[]
  | WideChar[];
export type Call = [name: string, ...args: Argument[]];
export type Trace = { name: string; lines: number; columns: number; calls: Call[]; softLabels?: number };

/** What one call returned and left behind. */
export type Step = { result: number; bytes: number; y: number; x: number };
/** `descriptions` are the results of the calls of `describe`, which gives all that a window holds. */
export type Run = { steps: Step[]; output: Uint8Array; descriptions: string[] };

/** A seeded source of choices. */
export class Dice {
  private state: number;

  constructor(state: number) {
    this.state = state;
  }
  below(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor(this.state / 2 ** 32 * limit);
  }
  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)]!;
  }
}

export function has<K extends string>(value: unknown, key: K): value is Record<K, number> {
  return typeof value === "object" && value !== null && key in value;
}

/** Splits a call into its name, its real arguments and the id of the window it creates, if any. */
export function parts([name, ...args]: Call): { name: string; args: Argument[]; creates?: number } {
  const last = args.at(-1);
  return has(last, "as") ? { name, args: args.slice(0, -1), creates: last.as } : { name, args };
}

export async function readTrace(path: string): Promise<Trace> {
  let stream: ReadableStream = (await Deno.open(path)).readable;
  if (path.endsWith(".gz")) stream = stream.pipeThrough(new DecompressionStream("gzip"));
  const text = await new Response(stream).text();
  const [size, ...calls] = text.trim().split("\n").map((line) => JSON.parse(line));
  return { name: path.replace(/^.*\/|\.jsonl(\.gz)?$/g, ""), ...size, calls };
}
