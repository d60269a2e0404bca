/** Letters whose style changes at every cell have a loop of their own, which must show each in its own look. */
import * as fc from "npm:fast-check@4.11.1";
import { assertEquals } from "@std/assert";
import { A_BOLD, attr_set, init_pair, mvaddansi, refresh, start_color, use_default_colors } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

/** Pairs 1 to 5. Two look alike, and two have a colour that is not one of the first eight. */
const PAIRS = [[1, 4], [2, 4], [2, 4], [3, -1], [100, 5]] as const;

const cell = fc.record({
  letter: fc.constantFrom("a", "b", " "),
  pair: fc.nat(PAIRS.length),
  isBold: fc.nat(5).map((n) => n === 0),
  ownColor: fc.constantFrom(undefined, undefined, 6, 7),
});
const frames = fc.array(fc.array(cell, { minLength: 20, maxLength: 20 }), { minLength: 2, maxLength: 5 });

Deno.test("each letter shows in its own pair, attributes and SGR colour, whatever its neighbours have", () => {
  const property = fc.property(frames, (frames) => {
    using rig = new Rig({ lines: 2, columns: 20 });
    start_color();
    use_default_colors();
    PAIRS.forEach(([foreground, background], i) => init_pair(i + 1, foreground, background));
    for (const cells of frames) {
      const expected = cells.map(({ letter, pair, isBold, ownColor }, x) => {
        attr_set(isBold ? A_BOLD : 0, pair);
        mvaddansi(0, x, ownColor ? `\x1b[3${ownColor}m${letter}` : letter);
        const [foreground, background] = PAIRS[pair - 1] ?? [-1, -1];
        const ink = letter === " " ? -1 : ownColor ?? foreground;
        const words = [letter, ink >= 0 && `fg${ink}`, background >= 0 && `bg${background}`];
        return [...words, isBold && letter !== " " && "Bold"].filter(Boolean).join(" ");
      });
      refresh();
      assertEquals(cells.map((_, x) => rig.emulator.look(0, x)), expected);
    }
  });
  fc.assert(property, { seed: 1, numRuns: Number(Deno.env.get("SEEDS") ?? 150) });
});
