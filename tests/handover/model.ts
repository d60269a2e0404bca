/** Makes up a run of a program and its user, says who must have the terminal at each step, and holds a world to that. */
import { assert, assertEquals } from "@std/assert";
import type { Emulator } from "../support/emulator.ts";

export type Command = [action: string, ...values: (string | number | boolean)[]];

/** A terminal with puppet.mjs running in it. */
export interface World {
  readonly emulator: Emulator;
  readonly output: string;
  readonly reports: string[];
  /** The signal that has ended the program, or "stopped". */
  readonly status: string | number | undefined;
  send(number: number, commands: Command[]): void;
  type(text: string): void;
  signal(name: "SIGCONT" | "SIGTERM"): void;
  resize(lines: number, columns: number): void;
  hangUp(): void;
  /** Types Ctrl+C while the program is in its next `block`. */
  interruptBlock(): Promise<void>;
  until(condition: () => unknown, what: string): Promise<void>;
  /** Gives what has been typed or signalled the time to take effect, and the output the time to arrive. */
  rest(): Promise<void>;
  isCooked(): Promise<boolean>;
}

export function randomNumbers(seed: number): (below: number) => number {
  let state = Math.imul(seed, 0x9e3779b9);
  return (below) => {
    state = state + 0x6d2b79f5 | 0;
    const mixed = Math.imul(state ^ state >>> 15, state | 1);
    return ((mixed ^ mixed >>> 14) >>> 0) % below;
  };
}

interface Screen {
  readonly id: number;
  readonly isInline: boolean;
  isEnded: boolean;
  isReading: boolean;
}

class Run {
  /** What was done, for the message of a failure. */
  readonly steps: string[] = [];
  readonly #world: World;
  readonly #random: (below: number) => number;
  /** Screens and loans get their ids from one count, so the highest is the newest. */
  #count = 0;
  readonly #screens: Screen[] = [];
  readonly #loans: number[] = [];
  #listens = false;
  #hasTimer = true;
  #heard = 0;
  readonly #keys: string[] = [];
  /** Each must show once, in the end. */
  readonly #lines: string[] = [];
  /** Reports that the commands under way must bring. */
  #awaited: string[] = [];

  constructor(world: World, seed: number) {
    this.#world = world;
    this.#random = randomNumbers(seed);
  }

  async play(length: number): Promise<void> {
    await this.#perform([this.#start()]);
    for (let step = 0; step < length; step++) await (this.#random(2) ? this.#programActs() : this.#userActs());
    await this.#end();
    const { emulator, reports } = this.#world;
    const shown = emulator.history.join("\n");
    for (const line of this.#lines) assertEquals(shown.split(line).length - 1, 1, `${line} shows once in\n${shown}`);
    assertEquals(reports.filter((it) => it.startsWith("key ")), this.#keys, "each key has reached its one reader");
  }

  get #top(): Screen {
    return this.#screens.at(-1)!;
  }

  get #owner(): Screen | "child" | "shell" {
    const screen = this.#screens.findLast(({ isEnded }) => !isEnded);
    return Math.max(...this.#loans) > (screen?.id ?? -1) ? "child" : screen ?? "shell";
  }

  #pick<T>(choices: (T | false)[]): T {
    const open = choices.filter((choice): choice is T => choice !== false);
    return open[this.#random(open.length)]!;
  }

  #start(): Command {
    const screen = { id: ++this.#count, isInline: this.#random(3) === 0, isEnded: false, isReading: false };
    this.#screens.push(screen);
    this.#awaited.push(`started ${screen.id}`);
    return ["start", screen.id, this.#random(2), screen.isInline];
  }

  #resume(): Command {
    const [id] = this.#loans.splice(this.#random(this.#loans.length), 1);
    this.#awaited.push(`resumed ${id}`);
    return ["resume", id!];
  }

  #finish(): Command {
    this.#screens.pop();
    return ["finish"];
  }

  #line(action: string): Command {
    this.#lines.push(`${action}${++this.#count};`);
    return [action, this.#lines.at(-1)!];
  }

  #command(isLast: boolean): Command {
    const top = this.#top;
    const read = !top.isEnded && !top.isReading &&
      (() => (top.isReading = true, [this.#pick(["read", "read", "edit"])]));
    const resume = this.#loans.length > 0 && (() => this.#resume());
    const isLent = this.#loans.length > 0 || this.#awaited.some((it) => it.startsWith("resumed"));
    return this.#pick<() => unknown[]>([
      read,
      read,
      read,
      resume,
      resume,
      this.#loans.length < 3 && (() => ["suspend", this.#loans[this.#loans.push(++this.#count) - 1]]),
      this.#loans.length < 2 && (() => ["suspend", this.#loans[this.#loans.push(++this.#count) - 1]]),
      isLast && this.#screens.length < 3 && (() => this.#start()),
      this.#screens.length > 1 && (() => this.#finish()),
      () => (top.isReading = false, top.isEnded = !top.isEnded, [top.isEnded ? "endwin" : "refresh"]),
      // A listener that is added during a loan is the borrower's, and hears Ctrl+C.
      (this.#listens || !isLent) && (() => (this.#listens = !this.#listens, [this.#listens ? "listen" : "unlisten"])),
      () => this.#line(this.#pick(["log", "write", "print"])),
      () => this.#pick([["beep"], ["microtask"], ["pause", this.#random(40)]]),
      () => (this.#awaited.push(`logged ${++this.#count}`), ["logger", this.#count]),
      this.#hasTimer && (() => (this.#hasTimer = false, this.#lines.push("timer"), ["timer"])),
    ])() as Command;
  }

  async #programActs(): Promise<void> {
    const [owners, start] = [[this.#owner], this.#world.output.length];
    const length = 1 + this.#random(3);
    const commands = Array.from({ length }, (_, i) => {
      const command = this.#command(i === length - 1);
      owners.push(this.#owner);
      return command;
    });
    await this.#perform(commands);
    if (owners.some((owner) => owner !== "child")) return;
    const written = this.#world.output.slice(start).replace(/.*timer.*/, "");
    assert(!/[\x1b\x07]|print|screen/.test(written), `Written while lent: ${JSON.stringify(written)}`);
  }

  async #send(commands: Command[]): Promise<void> {
    const world = this.#world;
    this.steps.push(JSON.stringify(commands));
    world.send(++this.#count, commands);
    const awaited = [...this.#awaited.splice(0), `done ${this.#count}`];
    await world.until(() => awaited.every((it) => world.reports.includes(it)), String(awaited));
  }

  /** Sends commands, and then checks that the terminal is its owner's. */
  async #perform(commands: Command[]): Promise<void> {
    const [world, owner, frame] = [this.#world, this.#owner, ++this.#count];
    await this.#send(commands);
    await this.#send([["draw", frame]]);
    const { emulator } = world;
    if (typeof owner === "string") {
      assert(await world.isCooked() && !emulator.alternate, `The ${owner} has the terminal`);
    } else {
      const picture = new RegExp(`${owner.isInline ? "(^|\\n)" : "^"}screen${owner.id} frame${frame}\\.$`);
      await world.until(() => picture.test(emulator.text), String(picture));
      assertEquals([await world.isCooked(), emulator.alternate], [false, !owner.isInline]);
    }
  }

  async #userActs(): Promise<void> {
    const owner = this.#owner;
    const isDrawing = typeof owner !== "string";
    const actions = {
      type: () => this.#type(),
      interrupt: () => this.#interrupt(),
      resize: () => (this.#world.resize(20 + this.#random(3), 60 + this.#random(3)), this.#perform([])),
      stop: () => this.#stop(),
      shellMode: () => this.#shellMode(),
      block: async () => {
        const sent = this.#send([["block"], ["draw", 0]]);
        await this.#world.interruptBlock();
        await sent;
        await this.#hears();
      },
    };
    const name = this.#pick<keyof typeof actions>([
      "type",
      "type",
      "type",
      "resize",
      (this.#listens || owner === "child") && "interrupt",
      (this.#listens || owner === "child") && "interrupt",
      this.#listens && isDrawing && "block",
      isDrawing && "stop",
      owner === this.#top && !owner.isInline && !owner.isReading && "shellMode",
    ]);
    this.steps.push(name);
    await actions[name]();
  }

  async #type(): Promise<void> {
    const [world, owner] = [this.#world, this.#owner];
    if (typeof owner === "string") {
      world.type(`hi${++this.#count}\r`);
      this.#awaited.push(`line hi${this.#count}`);
      await world.rest();
      return await this.#send([["child"]]);
    }
    if (!owner.isReading && owner !== this.#top) return;
    const key = 97 + this.#random(26);
    const count = this.#keys.push(`key ${owner.id} ${key}`);
    world.type(String.fromCharCode(key));
    if (!owner.isReading) await this.#send([["read"]]);
    owner.isReading = false;
    await world.until(() => world.reports.filter((it) => it.startsWith("key ")).length >= count, this.#keys.at(-1)!);
  }

  async #hears(count = ++this.#heard): Promise<void> {
    const world = this.#world;
    const heard = () => world.reports.filter((it) => it === "heard").length;
    await world.until(() => heard() >= count, "Ctrl+C to be heard");
    await world.rest();
    assertEquals([heard(), world.status], [count, undefined]);
  }

  async #interrupt(): Promise<void> {
    this.#world.type("\x03");
    await this.#hears(this.#owner === "child" ? this.#heard : undefined);
  }

  async #stop(): Promise<void> {
    const world = this.#world;
    world.type("\x1a");
    await world.until(() => world.status === "stopped", "a stop");
    assert(await world.isCooked() && !world.emulator.alternate, "The shell has the terminal");
    world.signal("SIGCONT");
    await this.#perform([]);
  }

  async #shellMode(): Promise<void> {
    const world = this.#world;
    const text = `shell${++this.#count};`;
    await this.#send([["shellMode"], ["log", text]]);
    await world.until(() => world.emulator.text.includes(text), text);
    // As in C, the picture is the program's to mend.
    await this.#perform([["programMode"], ["endwin"], ["refresh"]]);
  }

  async #end(): Promise<void> {
    const [world, owner] = [this.#world, this.#owner];
    const way = this.#pick([
      "finish",
      "finish",
      "SIGTERM",
      "hang up",
      owner !== "child" && "Ctrl+C",
      owner === this.#top && !owner.isReading && "Ctrl+C behind keys",
      ...Array(3).fill(owner === this.#top && "Ctrl+C before the end"),
    ]);
    this.steps.push(way);
    if (this.#listens) await this.#send([["unlisten"]]);
    const status = await this.#endBy(way);
    await world.until(() => world.status === status, `the status ${status}`);
    if (way === "hang up") return void (this.#lines.length = 0);
    assert(await world.isCooked() && !world.emulator.alternate, "The terminal is restored");
    assert(world.reports.filter((it) => it === "slow key").length < 40, "Ctrl+C has overtaken the keys");
  }

  async #endBy(way: string): Promise<string | undefined> {
    const world = this.#world;
    if (way === "SIGTERM") return world.signal(way), way;
    if (way === "hang up") return world.hangUp(), "SIGHUP";
    if (way === "Ctrl+C before the end") {
      world.send(0, [["block"], ["finish"]]);
      return await world.interruptBlock(), "SIGINT";
    }
    if (way === "Ctrl+C behind keys") {
      await this.#send([["readSlowly"]]);
      world.type("k".repeat(200));
      await world.until(() => world.reports.includes("slow key"), "a key");
    }
    if (way !== "finish") return world.type("\x03"), "SIGINT";
    while (this.#screens.length + this.#loans.length > 0) {
      const next = this.#pick([this.#screens.length > 0 && this.#finish, this.#loans.length > 0 && this.#resume]);
      await this.#perform([next.call(this)]);
    }
    await world.rest();
    await this.#send([["check"]]);
    assertEquals(world.reports.at(-2), "changed []", "the runtime is as it was");
    await this.#type();
    world.type("\x03");
    return "SIGINT";
  }
}

export async function play(world: World, seed: number, length: number): Promise<void> {
  const run = new Run(world, seed);
  try {
    await run.play(length);
  } catch (cause) {
    throw new Error(`Seed ${seed} failed after:\n${run.steps.filter((it) => !it.includes("draw")).join("\n")}`, {
      cause,
    });
  }
}
