/** However input is split, it reads the same. */
import * as fc from "npm:fast-check@4.11.1";
import { assertEquals } from "@std/assert";
import {
  ALL_MOUSE_EVENTS,
  ERR,
  get_wch,
  getch,
  getevent,
  getmouse,
  keypad,
  mousemask,
  noecho,
  stdscr,
} from "../../mod.ts";
import { encode } from "../support/bytes.ts";
import { Rig } from "../support/screen.ts";

const FRAGMENTS = [
  "\x1b",
  "\x1b[",
  "\x1bO",
  "\x1b[A",
  "\x1b[1;5",
  "C",
  "~",
  "\x1b[<0;3;4M",
  "\x1b[M",
  "\x1b[200~",
  "\x1b[201~",
  "\x1b[97;5u",
  "\x1b]",
  "\x07",
  "日",
  "😀",
  "\x1b[I",
];
const input = fc.array(fc.oneof(fc.constantFrom(...FRAGMENTS).map(encode), fc.uint8Array({ maxLength: 3 })), {
  maxLength: 25,
})
  .map((pieces) => Uint8Array.from(pieces.flatMap((piece) => [...piece])));

async function readAll(read: () => Promise<unknown>, pieces: Uint8Array[]): Promise<unknown[]> {
  using rig = new Rig();
  noecho();
  keypad(stdscr, true);
  mousemask(ALL_MOUSE_EVENTS);
  rig.type(...pieces.filter((piece) => piece.length > 0), null);
  const results = [];
  for (let result; (result = await read()) !== ERR && result !== null;) results.push(result, getmouse());
  return results;
}

for (const read of [getch, get_wch, getevent]) {
  Deno.test(`${read.name} gives the same for random bytes, whole or split at random`, async () => {
    const property = fc.asyncProperty(
      input,
      fc.array(fc.nat({ max: 80 }), { minLength: 20, maxLength: 60 }),
      async (bytes, cuts) => {
        const edges = [0, ...cuts.sort((a, b) => a - b), bytes.length + 80];
        const pieces = edges.slice(1).map((end, i) => bytes.subarray(edges[i], end));
        assertEquals(await readAll(read, pieces), await readAll(read, [bytes]));
      },
    );
    await fc.assert(property, { seed: 7, numRuns: Number(Deno.env.get("SEEDS") ?? 150) });
  });
}
