/** Seeded traces at 80x24 that mix calls as applications do. Their frames are small, where C is hardest to beat. */
import { A_BOLD, A_REVERSE, ACS_HLINE, COLOR_PAIR } from "../mod.ts";
import type { Call, Trace } from "../tests/ncurses/trace.ts";
import { colors, STDSCR, TextDice } from "./workloads.ts";

const [LINES, COLUMNS] = [24, 80];
const FOREIGN_WORDS = "日本語 端末 한국어 漢字 Ελληνικά русский façade naïve cafe\u0301 → text and".split(" ");

function* styled(win: { win: number }, y: number, x: number, attrs: number, text: string): Generator<Call> {
  yield ["wattrset", win, attrs];
  yield ["wmove", win, y, x];
  yield ["waddstr", win, text];
}

const LOADS: Record<string, (dice: TextDice) => Generator<Call>> = {
  /** Meters above a table that is sorted anew in each frame. */
  *monitor(dice) {
    const tasks = Array.from({ length: 40 }, (_, i) => ({ id: 100 + 37 * i, name: dice.words(3), use: 2 * i }));
    for (let frame = 0; frame < 150; frame++) {
      for (let y = 0; y < 4; y++) {
        yield* styled(STDSCR, y, 1, A_BOLD, `${y} [`);
        yield* styled(STDSCR, y, 4, COLOR_PAIR(3), "|".repeat(dice.below(60)));
        yield ["wclrtoeol", STDSCR];
      }
      yield ["wmove", STDSCR, 4, 0];
      yield ["whline", STDSCR, ACS_HLINE, COLUMNS];
      for (let i = 0; i < 6; i++) dice.pick(tasks).use = dice.below(100);
      tasks.sort((a, b) => b.use - a.use);
      for (let y = 5; y < LINES; y++) {
        const { id, name, use } = tasks[y - 5]!;
        yield* styled(STDSCR, y, 0, 0, `${id}`.padStart(6));
        yield* styled(STDSCR, y, 6, COLOR_PAIR(use > 80 ? 2 : 7) | A_BOLD, `${use}% `.padStart(7));
        yield* styled(STDSCR, y, 13, 0, name);
        yield ["wclrtoeol", STDSCR];
      }
      yield ["wrefresh", STDSCR];
    }
  },
  /** Boxed menus that open over a backdrop, are moved through, and close. */
  *menus(dice) {
    const menu = { win: 1 };
    yield ["wbkgd", STDSCR, 32 | COLOR_PAIR(40)];
    for (let y = 0; y < LINES; y++) yield* styled(STDSCR, y, 1, 0, dice.words(9));
    for (let round = 0; round < 40; round++) {
      const items = Array.from({ length: 8 }, () => dice.words(2).padEnd(26));
      yield ["newwin", 10, 30, dice.below(14), dice.below(50), { as: menu.win }];
      yield ["idlok", menu, true];
      yield ["wbkgd", menu, 32 | COLOR_PAIR(57)];
      yield ["box", menu, 0, 0];
      yield ["touchwin", STDSCR];
      for (let chosen = 0; chosen < items.length; chosen++) {
        for (const [i, item] of items.entries()) yield* styled(menu, i + 1, 2, i === chosen ? A_REVERSE : 0, item);
        yield ["wnoutrefresh", STDSCR];
        yield ["wnoutrefresh", menu];
        yield ["doupdate"];
      }
      yield ["delwin", menu];
    }
  },
  /** Sprites that move a cell at a time. */
  *game(dice) {
    const sprites = Array.from({ length: 6 }, () => ({ y: 1 + dice.below(LINES - 2), x: dice.below(COLUMNS) }));
    yield ["curs_set", 0];
    for (let frame = 0; frame < 1000; frame++) {
      for (const [i, sprite] of sprites.entries()) {
        yield ["mvwaddch", STDSCR, sprite.y, sprite.x, 32];
        sprite.y = Math.min(Math.max(sprite.y + dice.below(3) - 1, 1), LINES - 2);
        sprite.x = (sprite.x + 1) % COLUMNS;
        yield ["mvwaddch", STDSCR, sprite.y, sprite.x, 64 | COLOR_PAIR(2 + i) | A_BOLD];
      }
      yield* styled(STDSCR, 0, 0, 0, `Score ${frame >> 3}`);
      yield ["wrefresh", STDSCR];
    }
  },
  /** A pad of wide, accented and combining characters, scrolled through. */
  *unicode(dice) {
    const pad = { win: 1 };
    yield ["newpad", 400, COLUMNS, { as: pad.win }];
    yield ["idlok", pad, true];
    for (let y = 0; y < 400; y++) {
      yield* styled(pad, y, 0, 0, Array.from({ length: 3 + dice.below(6) }, () => dice.pick(FOREIGN_WORDS)).join(" "));
    }
    for (let top = 0; top < 400 - LINES; top += dice.pick([1, 1, 1, 1, 2, 10])) {
      yield ["prefresh", pad, top, 0, 0, 0, LINES - 1, COLUMNS - 1];
    }
  },
};

export function applicationLoads(): Trace[] {
  return Object.entries(LOADS).map(([name, load]) => (
    { name, lines: LINES, columns: COLUMNS, calls: [...colors(), ["idlok", STDSCR, true], ...load(new TextDice(1))] }
  ));
}
