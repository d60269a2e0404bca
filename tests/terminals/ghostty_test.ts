/** Drawing, keys and leaving on Ghostty's core. It has no mouse or clipboard, and answers no query of the library's. */
import { assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import { describe } from "../support/events.ts";
import { Ghostty } from "./ghostty.ts";
import { KEYS } from "./keys.ts";
import * as scenes from "./scenes.ts";
import { PATIENCE_MS } from "./wait.ts";

const SEED = Number(Deno.env.get("SEED") ?? 1);
const FRAMES = 18;
const MEASURES_CLUSTERS = 2027;
/** Those of keys, wrapping, the cursor, the mouse, the focus, the alternate screen, pastes and synchronized output. */
const MODES = [1, 7, 25, 66, 1000, 1002, 1003, 1004, 1006, 1049, 2004, 2026];

for (const [unit, setting] of [["cluster", "h"], ["code point", "l"]]) {
  Deno.test(`Ghostty, measuring by ${unit}: updates show what was drawn, and equal a full repaint`, async () => {
    using ghostty = await Ghostty.start();
    ghostty.terminal.write(`\x1b[?${MEASURES_CLUSTERS}${setting}`);
    ghostty.open();
    for (const name of Object.keys(scenes.SCENES) as scenes.SceneName[]) {
      scenes.prepare();
      scenes.choose(SEED);
      for (let frame = 0; frame < FRAMES; frame += 3) {
        scenes.play(name, frame, frame + 3);
        const [drawn, updated] = [scenes.cells(), ghostty.cells()];
        scenes.repaint();
        const repainted = ghostty.cells();
        const wrong = drawn.filter(({ y, x, text, background }) => {
          const shown = updated[y]![x]!;
          if (String(Object.values(shown)) !== String(Object.values(repainted[y]![x]!))) return true;
          // At the end of the last line the wrap must be off, and then it keeps only the first code point.
          const isWhole = unit === "cluster" && !(y === c.LINES - 1 && x >= c.COLS - 3);
          const isComparable = text !== "─" && (isWhole || !scenes.isEmoji(text));
          return isComparable && (shown.text !== text || shown.background !== background);
        });
        assertEquals(wrong.map(({ y, x }) => updated[y]![x]), wrong, `${name}, frame ${frame}`);
      }
    }
  });
}

for (const kittyKeyboard of [false, true]) {
  Deno.test(`Ghostty: keys arrive as they were made, ${kittyKeyboard ? "with" : "without"} kitty's protocol`, async () => {
    using ghostty = await Ghostty.start();
    ghostty.open({ features: { kittyKeyboard } });
    c.cbreak();
    c.noecho();
    c.keypad(c.stdscr, true);
    c.timeout(0);
    await c.getevent();
    assertEquals(ghostty.kittyFlags > 0, kittyKeyboard);
    // Only a lost key waits this long.
    c.timeout(PATIENCE_MS);
    for (const [key, code, event] of KEYS) {
      ghostty.press(key);
      assertEquals(describe(await c.getevent()), event, key);
      if (code === null) continue;
      ghostty.press(key);
      assertEquals(await c.getch(), code, key);
    }
  });
}

Deno.test("Ghostty: start and exit leave nothing behind", async () => {
  using ghostty = await Ghostty.start();
  const { terminal } = ghostty;
  const state = () => [ghostty.cells(), terminal.getCursor(), MODES.filter((mode) => terminal.getMode(mode))];
  terminal.write("earlier output\r\n$ program\r\n");
  const before = state();
  ghostty.open({ features: { kittyKeyboard: true } });
  scenes.prepare();
  c.keypad(c.stdscr, true);
  c.mousemask(c.ALL_MOUSE_EVENTS | c.REPORT_MOUSE_POSITION);
  c.bracketed_paste(true);
  scenes.play("coloured backgrounds", 0, 4);
  c.timeout(0);
  await c.getevent();
  assertEquals([terminal.hasMouseTracking(), terminal.hasBracketedPaste()], [true, true]);
  c.endwin();
  assertEquals([state(), ghostty.kittyFlags], [before, 0]);
});
