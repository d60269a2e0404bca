/**
 * The program that runs inside a terminal. It calls the functions that a test sends it over a socket, so that one test
 * can be both the program and its user.
 */
import * as curses from "../../mod.ts";
import { currentKeyboard } from "../../input/keyboard.ts";
import { Channel } from "./channel.ts";
import * as scenes from "./scenes.ts";

/** Uses the terminal as a shell would, without curses. */
class Shell {
  /** What the terminal has sent since `listen`. */
  received = "";

  write(text: string): void {
    const bytes = new TextEncoder().encode(text);
    for (let sent = 0; sent < bytes.length;) sent += Deno.stdout.writeSync(bytes.subarray(sent));
  }

  /** Reads everything from now on. A read cannot be cancelled, so curses can have no input in this process. */
  async listen(): Promise<void> {
    Deno.stdin.setRaw(true);
    for await (const text of Deno.stdin.readable.pipeThrough(new TextDecoderStream())) this.received += text;
  }
}

/** What a function that is sent here can use. */
export interface Stage {
  c: typeof curses;
  scenes: typeof scenes;
  shell: Shell;
  /** What a reading loop has read, for the test to fetch. */
  inputs: unknown[];
  isAsking(): boolean;
}

function isAsking(): boolean {
  const { probe, reports: { inquiry } } = currentKeyboard()!;
  probe.listened();
  return probe.isAwaiting || inquiry.mayAsk && inquiry.hasQuestions;
}

if (import.meta.main) {
  const stage: Stage = { c: curses, scenes, shell: new Shell(), inputs: [], isAsking };
  const channel = new Channel(await Deno.connect({ transport: "unix", path: Deno.args[0]! }));
  for (let request; (request = await channel.receive());) {
    const [source, ...args] = request as [string, ...unknown[]];
    try {
      await channel.send({ value: await (0, eval)(`(${source})`)(stage, ...args) });
    } catch (error) {
      await channel.send({ error: error instanceof Error ? error.stack : String(error) });
    }
  }
  Deno.exit();
}
