/**
 * Reads, loans, inner screens, signals, listeners, output and resizes, mixed at random. Each typed byte reaches exactly
 * one reader, nothing is written while the terminal is lent, Ctrl+C is never lost, and the end restores everything.
 */
import { RUNTIMES, testOn } from "../support/scripts.ts";
import { play } from "./model.ts";
import { RealPty } from "./real_pty.ts";
import { FLAVOURS, StandIn } from "./stand_in.ts";

const SEEDS = Number(Deno.env.get("SEEDS") ?? 60);

for (const [n, flavour] of FLAVOURS.entries()) {
  Deno.test(`the hand-over follows its model on a stand-in for ${flavour}`, async () => {
    for (let seed = n * SEEDS + 1; seed <= (n + 1) * SEEDS; seed++) {
      await play(new StandIn(flavour, seed), seed, seed % 30);
    }
  });
}

for (const runtime of RUNTIMES) {
  testOn(runtime, ["python3"])("a sample of those runs holds in a real pty", async () => {
    for (let seed = 20; seed < 20 + SEEDS / 15; seed++) {
      await using world = new RealPty(runtime);
      await play(world, seed, seed % 30);
    }
  });
}
