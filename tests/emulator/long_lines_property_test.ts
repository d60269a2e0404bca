/** Long lines are compared, copied and moved by other code than short ones, and at odd columns than at even ones. */
import * as fc from "npm:fast-check@4.11.1";
import { assertEquals } from "@std/assert";
import { A_BOLD, idlok, mvwaddstr, mvwhline, mvwin_wchstr, newwin, wattrset, wrefresh } from "../../mod.ts";
import { sentence } from "../support/bytes.ts";
import { Rig } from "../support/screen.ts";

const HEIGHT = 12;
const line = fc.nat({ max: HEIGHT - 1 });

/** Each changes a page. Capitals are drawn bold, so that styles travel with the text. */
const EDITS = fc.oneof(
  fc.tuple(line, line, fc.integer({ min: 1, max: 6 })).map(([from, to, count]) => (page: string[]) => {
    page.splice(to, 0, ...page.splice(from, count));
  }),
  fc.tuple(line, line).map(([from, to]) => (page: string[]) => {
    page[to] = page[from]!;
  }),
  fc.tuple(line, fc.nat(), fc.nat(), fc.constantFrom("x", "X", " ")).map(
    ([y, start, count, fill]) => (page: string[]) => {
      const old = page[y]!;
      const x = start % old.length;
      page[y] = (old.slice(0, x) + fill.repeat(1 + count % old.length) + old.slice(x + 1 + count % old.length))
        .slice(0, old.length);
    },
  ),
  fc.tuple(line, fc.nat()).map(([y, start]) => (page: string[]) => {
    const x = start % page[y]!.length;
    page[y] = `${page[y]!.slice(0, x)}Z${page[y]!.slice(x + 1)}`;
  }),
);

Deno.test("the terminal shows each page, as blocks of long lines move and change", () => {
  const property = fc.property(
    fc.integer({ min: 30, max: 300 }),
    fc.nat({ max: 3 }),
    fc.array(fc.array(EDITS, { minLength: 1, maxLength: 4 }), { minLength: 4, maxLength: 8 }),
    (width, left, frames) => {
      using rig = new Rig({ lines: HEIGHT, columns: left + width + 1 });
      const win = newwin(HEIGHT, width + 1, 0, left)!;
      idlok(win, true);
      const page = Array.from({ length: HEIGHT }, (_, y) => sentence(y).repeat(20).slice(0, width));
      for (const edits of [[], ...frames]) {
        for (const edit of edits) edit(page);
        for (const [y, text] of page.entries()) {
          for (const { 0: run, 1: capitals, index } of text.matchAll(/([A-Z]+)|[^A-Z]+/g)) {
            wattrset(win, capitals ? A_BOLD : 0);
            mvwaddstr(win, y, index, run);
          }
        }
        wrefresh(win);
        const shown = page.map((text, y) => [...text].map((_, x) => rig.emulator.look(y, left + x)).join());
        assertEquals(shown, page.map((text) => [...text].join().replace(/[A-Z]/g, "$& Bold")));
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: Number(Deno.env.get("SEEDS") ?? 100) });
});

Deno.test("a fill of any length, at an odd column or an even one, changes just its own cells", () => {
  using _rig = new Rig({ lines: 2, columns: 241 });
  const win = newwin(2, 241, 0, 0)!;
  const row = (y: number) =>
    mvwin_wchstr(win, y, 0)!.map(({ text, attrs }) => attrs ? text.toUpperCase() : text).join("");
  for (let count = 1; count < 240; count++) {
    for (const y of [0, 1]) mvwaddstr(win, y, 0, ".".repeat(241));
    for (const y of [0, 1]) mvwhline(win, y, 1, "x".charCodeAt(0) | A_BOLD, count);
    const expected = `.${"X".repeat(count)}`.padEnd(241, ".");
    assertEquals([row(0), row(1)], [expected, expected]);
  }
});
