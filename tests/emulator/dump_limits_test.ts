/** Dumps that never end, and the largest that are sound. */
import { assert, assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import { Rig } from "../support/screen.ts";

function dumpOf(win: c.Window | null): Uint8Array {
  const parts: number[][] = [];
  assertEquals(c.putwin(win, { writeSync: (bytes) => (parts.push([...bytes]), bytes.length) }), c.OK);
  return Uint8Array.from(parts.flat());
}

/** Gives `head`, and then `unit` for ever. */
function endless(head: string, unit: string) {
  return {
    taken: 0,
    readSync(buffer: Uint8Array): number {
      for (let i = 0; i < buffer.length; i++, this.taken++) {
        buffer[i] = (head[this.taken] ?? unit[(this.taken - head.length) % unit.length]).charCodeAt(0);
      }
      return buffer.length;
    },
  };
}

Deno.test("getwin refuses an endless row or header after little of it", () => {
  using _rig = new Rig();
  const magic = "\x88\x88\x88\x88ncurses 6.4\n";
  for (const columns of [1, 80, 32767]) {
    const header = `${magic}_maxx=${columns - 1}\n`;
    const cases = [
      ...["x", " ", "\0", "\\s", "\\\\", "\\{BOLD}", "\\+\\u0301", "\\{BOLD}x"].map((
        unit,
      ) => [`${header}rows:\n1:x`, unit]),
      [`${header}rows:\n1:\\{`, "BOLD|"],
      [`${header}_bkgrnd=`, "x"],
      [header, "_wide=0,0\n"],
      [magic, "a=b\n"],
      ["", "x"],
    ];
    for (const [head, unit] of cases) {
      const input = endless(head, unit);
      assertEquals(c.getwin(input), null);
      assert(input.taken < 70_000 + 25 * columns, `${input.taken} bytes of ${unit} for ${columns} columns`);
    }
  }
});

Deno.test("rows of the longest cells, and a colour in every cell, come back whole", () => {
  using _rig = new Rig();
  const pad = c.newpad(3, 3000);
  c.wattr_set(pad, c.A_ATTRIBUTES & ~c.A_ALTCHARSET & ~c.A_COLOR, 60_000);
  c.waddstr(pad, `e${"\u0301".repeat(255)}`.repeat(100) + "\\{\\+".repeat(700));
  for (let i = 0; i < 6000; i++) {
    c.wtextstyle(pad, { foreground: c.rgb(i >> 8, i & 255, 0), background: i % 2 ? -1 : 200 });
    c.waddstr(pad, "\\");
  }
  const dump = dumpOf(pad);
  assertEquals(dumpOf(c.getwin(dump)), dump);
});

Deno.test("a character of ambiguous width keeps its cells on a screen that counts otherwise", () => {
  for (const ambiguousWide of [true, false]) {
    using _from = new Rig({ features: { ambiguousWide } });
    const source = c.newwin(1, 8, 0, 0);
    c.waddstr(source, "○x");
    const column = ambiguousWide ? 2 : 1;
    using to = new Rig({ features: { ambiguousWide: !ambiguousWide } });
    const copy = c.newwin(1, 8, 0, 0);
    c.overwrite(source, copy);
    for (const win of [c.getwin(dumpOf(source)), copy]) {
      assertEquals([c.mvwin_wch(win, 0, 0)?.text, c.mvwin_wch(win, 0, column)?.text], ["○", "x"]);
      c.wrefresh(win);
      assertEquals(to.emulator.look(0, column), "x");
    }
  }
});
