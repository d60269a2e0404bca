/** Seeded random calls, played on the system's ncurses and on this library. Set SEEDS for a longer run. */
import { firstDifference } from "./difference.ts";
import { randomDrawing, randomLongPad, randomOddCharacters, randomPanels, randomWideText } from "./random_calls.ts";
import { assertEquals } from "@std/assert";
import { testWith } from "../support/tools.ts";

const SEEDS = Number(Deno.env.get("SEEDS") ?? 40);

for (
  const [name, generate] of Object.entries({
    drawing: randomDrawing,
    panels: randomPanels,
    "wide text": randomWideText,
    "odd characters": randomOddCharacters,
    "scrolling and resizing of a long pad": randomLongPad,
  })
) {
  testWith(["ncurses"], `random ${name} gives the results, cells and screens of ncurses`, () => {
    for (let seed = 1; seed <= SEEDS; seed++) assertEquals(firstDifference(generate(seed)), null);
  });
}
