/** Screens that share a real terminal with the shell's lines and colours. */
import { assertEquals } from "@std/assert";
import type { Session } from "./session.ts";
import { testOnEach } from "./suite.ts";
import type { View } from "./view.ts";
import { waitFor } from "./wait.ts";

const CLEAR = "\x1b[m\x1b[H\x1b[2J";

/** Where the rows that rewrapping makes cannot be counted. docs/terminals.md says why. */
const MAY_LEAVE_COPIES = /^(kitty|kitty 0.41|urxvt) bottom|^(zellij|Emacs)/;

/** The background of each line below the first at column `x`: a colour's number, or a dot for the terminal's own. */
function backgrounds({ palette }: Session, view: View, x: number): string {
  const name = (shown: number) => [...palette].find(([, color]) => color === shown)?.[0] ?? "?";
  return Array.from({ length: 23 }, (_, y) => name(view.background(y + 1, x))).join("").replaceAll("-1", ".");
}

/** Fills an inline screen with lines of different lengths in one pair. */
async function paint(session: Session, pair: number, cursor: readonly [number, number]): Promise<void> {
  await session.run(
    ({ c }, pair, [y, x]) => {
      c.erase();
      c.attrset(c.COLOR_PAIR(pair));
      [0.9, 0.2, 1, 0.8].forEach((share, y) => c.mvaddnstr(y, 0, "a b ".repeat(20), share * c.COLS));
      c.move(y, x * c.COLS);
      c.refresh();
    },
    pair,
    cursor,
  );
  const isDrawn = (view: View) => backgrounds(session, view, 1).includes(String(pair).repeat(4));
  await session.shows(`four lines in pair ${pair}`, isDrawn);
}

testOnEach("colours and inline screens keep to their lines", async (session, t) => {
  await t.step("start_color after a refresh leaves an even background", async () => {
    await session.run(({ c }) => {
      c.initscr();
      c.curs_set(0);
      c.refresh();
      c.start_color();
      c.mvaddstr(5, 38, "a   b");
      c.refresh();
      for (let pair = 1; pair <= 6; pair++) c.init_pair(pair, 0, pair);
    });
    // A multiplexer may still be drawing the mark's line.
    const lines = Array.from({ length: 24 }, (_, y) => y);
    await session.settled(
      "black lines",
      (view) => lines.every((y) => view.background(y, 40) === session.palette.get(0)),
    );
  });

  await t.step("an inline screen has the terminal's own colours, and paints no line but its own", async () => {
    await session.restart();
    await session.write(`${CLEAR}\r\n\r\n\r\n`);
    await session.run(({ c }) => {
      const win = c.initscr({ inline: 4, idlok: true });
      c.start_color();
      c.init_pair(1, c.COLOR_WHITE, c.COLOR_BLUE);
      c.refresh();
      c.bkgd(c.COLOR_PAIR(1));
      c.scrollok(win, true);
      for (let n = 0; n < 8; n++) (c.addstr(`\nline number ${String(n).repeat(20)}`), c.refresh());
      c.bkgdset(0);
      c.mvaddstr(1, 38, "a   b");
      c.refresh();
    });
    await session.restart();
    assertEquals(backgrounds(session, await session.settled(), 40), `..4.44${".".repeat(17)}`);
  });

  // Neovim scrolls sideways to a cursor that the narrowing cuts off, whatever the program.
  const share = session.terminal.name === "Neovim" ? 0 : 0.7;
  for (const [where, above, cursor] of [["middle", 14, [3, share]], ["bottom", 30, [2, 0]]] as const) {
    await t.step(`narrowing in the ${where} of the window keeps the lines above, and no copy`, async () => {
      await session.restart();
      await session.setColumns(80);
      await session.write(`${CLEAR}${"\x1b[42ma b\x1b[m\r\n".repeat(above)}\x1b[45ma b\x1b[m\r\n`);
      await session.run(({ scenes }) => scenes.start({ inline: 4 }));
      await session.read("getch");
      await paint(session, 4, cursor);
      for (const [columns, pair] of [[50, 6], [22, 3], [70, 1]] as const) {
        await session.setColumns(columns);
        await waitFor("the screen to follow", async () => await session.run(({ c }) => c.COLS) === columns);
        await paint(session, pair, cursor);
        const copies = MAY_LEAVE_COPIES.test(`${session.terminal.name} ${where}`) ? "[1346.]*" : "";
        const expected = new RegExp(`^2+5${copies}${pair}{4}\\.*$`);
        const lines = () => backgrounds(session, session.view(), 1);
        await waitFor(() => `${expected} at ${columns} columns, not ${lines()}`, () => expected.test(lines()));
      }
    });
  }
});
