/** Seeded traces on a large screen, each of one typical way to use a terminal. */
import { type Call, Dice, type Trace } from "../tests/ncurses/trace.ts";

export const STDSCR = { win: 0 };
const [LINES, COLUMNS] = [50, 200];
const WORDS = "amber birch cedar delta ember fjord grove heron inlet juniper kelp larch moss north oak pine".split(" ");

export class TextDice extends Dice {
  words(count: number): string {
    return Array.from({ length: count }, () => this.pick(WORDS)).join(" ");
  }
  coloredLetter(): number {
    return 97 + this.below(26) | 1 + this.below(64) << 8;
  }
}

export function* colors(): Generator<Call> {
  yield ["start_color"];
  yield ["use_default_colors"];
  for (let pair = 0; pair < 64; pair++) yield ["init_pair", pair + 1, pair % 8, pair >> 3];
}

function* put(y: number, x: number, text: string): Generator<Call> {
  yield ["wmove", STDSCR, y, x];
  yield ["waddstr", STDSCR, text];
}

function* page(rows: string[]): Generator<Call> {
  for (const [y, row] of rows.entries()) yield* put(y, 0, row);
}

const rows = (dice: TextDice, count = LINES) => Array.from({ length: count }, () => dice.words(6 + dice.below(18)));

/** Each load sets the screen up, then yields `null` at the end of every frame. */
const LOADS: Record<string, (dice: TextDice) => Generator<Call | null>> = {
  *log(dice) {
    yield ["scrollok", STDSCR, true];
    yield ["wsetscrreg", STDSCR, 1, LINES - 2];
    for (let frame = 0; frame < 400; frame++) {
      yield* put(0, 0, `${frame} lines`);
      yield* put(LINES - 2, COLUMNS - 2, "\n");
      yield ["wattrset", STDSCR, 2 + dice.below(6) << 8];
      yield ["waddstr", STDSCR, dice.words(1)];
      yield ["wattrset", STDSCR, 0];
      yield ["waddstr", STDSCR, ` ${dice.words(6 + dice.below(16))}`];
      yield null;
    }
  },
  *pager(dice) {
    const text = rows(dice, 900);
    for (let frame = 0, top = 300; frame < 200; frame++, top += dice.pick([1, 1, 1, 3, 12, -1, -2, -7])) {
      yield ["werase", STDSCR];
      yield* page(text.slice(top, top + LINES - 1));
      yield* put(LINES - 1, 0, `line ${top}`);
      yield null;
    }
  },
  *editor(dice) {
    yield* page(rows(dice));
    for (let edit = 0; edit < 60; edit++) {
      const [y, x] = [dice.below(LINES), dice.below(20)];
      yield ["wmove", STDSCR, y, x];
      yield ["winsdelln", STDSCR, dice.pick([0, 0, 0, 1, -1])];
      for (const [i, letter] of [...dice.words(1)].entries()) {
        yield ["winsch", STDSCR, letter.charCodeAt(0)];
        yield ["wmove", STDSCR, y, x + i + 1];
        yield null;
      }
      yield ["wdelch", STDSCR];
      yield null;
    }
  },
  *repaint(dice) {
    const text = rows(dice, LINES - 1);
    for (let frame = 0; frame < 200; frame++) {
      yield ["werase", STDSCR];
      yield* page([...text, `12:${10 + Math.floor(frame / 50)}:${10 + frame % 50}`]);
      yield null;
    }
  },
  *sparse(dice) {
    yield ["leaveok", STDSCR, true];
    for (let frame = 0; frame < 400; frame++) {
      for (let cell = 0; cell < 20; cell++) {
        yield ["wmove", STDSCR, dice.below(LINES), dice.below(COLUMNS - 1)];
        yield ["waddch", STDSCR, dice.coloredLetter()];
      }
      yield null;
    }
  },
  *churn(dice) {
    for (let frame = 0; frame < 12; frame++) {
      yield ["wmove", STDSCR, 0, 0];
      for (let cell = 0; cell < LINES * COLUMNS; cell++) yield ["waddch", STDSCR, dice.coloredLetter()];
      yield null;
    }
  },
};

export function workloads(): Trace[] {
  return Object.entries(LOADS).map(([name, load]) => {
    const frames = [...load(new TextDice(1))].map((call): Call => call ?? ["wrefresh", STDSCR]);
    return { name, lines: LINES, columns: COLUMNS, calls: [...colors(), ["idlok", STDSCR, true], ...frames] };
  });
}
