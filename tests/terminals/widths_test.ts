/** Characters on whose width terminals disagree, and lines where Unicode's would be wrong. */
import { assertEquals } from "@std/assert";
import { type RealTerminal, terminalNamed } from "./emulators.ts";
import { testOnTerminal } from "./suite.ts";

/** xterm with these words before its `-e`, or with them before the program. */
function xtermWith(name: string, flags: string[], prefix: string[] = []): RealTerminal {
  const xterm = terminalNamed("xterm");
  return { ...xterm, name, command: (path) => [...xterm.command(path).slice(0, -2), ...flags, "-e", ...prefix, path] };
}

for (const name of ["foot", "kitty", "kitty 0.41", "zellij", "dvtm", "mosh", "Neovim", "Emacs"]) {
  testOnTerminal(
    terminalNamed(name),
    "text after a compound emoji or a soft hyphen is in its column",
    async (session) => {
      const texts = ["👍🏽", "👩‍💻", "x\u00ady", "e\u0301"];
      const widths = await session.run(({ c, scenes }, texts) => {
        scenes.start();
        texts.forEach((text, y) => c.mvaddstr(2 + 2 * y, 2, `${text}a bc d`));
        c.refresh();
        return texts.map((text) => c.textWidth(text));
      }, texts);
      const inked = (await session.settled()).inkedCells();
      const after = widths.map((width, y) =>
        inked.filter((cell) => cell[0] === 2 + 2 * y).map(([, x]) => x - 2 - width).filter((x) => x >= 0)
      );
      assertEquals(after, texts.map(() => [0, 2, 3, 5]));
    },
  );
}

testOnTerminal(terminalNamed("zellij"), "a letter keeps its accent", async (session) => {
  await session.run(({ c, scenes }) => (scenes.start(), c.mvaddstr(2, 2, "e\u0301 \u00e9 e"), c.refresh()));
  const view = await session.settled();
  assertEquals([4, 6].map((x) => view.cells(2, 2).equals(view.cells(2, x))), [true, false]);
});

testOnTerminal(xtermWith("xterm -cjk_width", ["-cjk_width"]), "ambiguous text stays in its box", async (session) => {
  await session.run(({ c, scenes }) => {
    scenes.start({ features: { ambiguousWide: true } });
    using win = c.derwin(c.stdscr, 3, 14, 2, 2)!;
    for (const text of ["mmmmmmmmmmmm", "○→ a"]) {
      c.werase(win);
      c.box(win);
      c.mvwaddstr(win, 1, 1, text);
      c.wrefresh(win);
    }
    using rounded = c.derwin(c.stdscr, 3, 14, 6, 2)!;
    c.wframe(rounded, { style: "rounded" });
    c.wrefresh(rounded);
  });
  const inked = (await session.settled()).inkedCells();
  const columns = (y: number) => inked.filter((cell) => cell[0] === y).map(([, x]) => x);
  const border = Array.from({ length: 14 }, (_, x) => 2 + x);
  // The font decides how much of its two cells each of the signs fills.
  assertEquals(columns(3).filter((x) => x < 3 || x > 6), [2, 8, 15]);
  assertEquals([2, 4, 5, 6, 7, 8, 9].map(columns), [border, border, [], border, [2, 15], border, []]);
});

const LATIN_1 = xtermWith("xterm in Latin-1", ["+lc", "+u8"], ["env", "LC_ALL=C"]);

testOnTerminal(LATIN_1, "lines show where the locale is not UTF-8", async (session) => {
  await session.run(({ c, scenes }) => {
    scenes.start();
    using plain = c.derwin(c.stdscr, 3, 6, 2, 2)!;
    using double = c.derwin(c.stdscr, 3, 6, 6, 2)!;
    c.box(plain);
    c.wframe(double, { style: "double" });
    c.touchwin(c.stdscr);
    c.refresh();
  });
  await session.write("\x1b7\x1b(0\x1b[11;3Hlqqqqk\x1b[12;3Hx    x\x1b[13;3Hmqqqqj\x1b(B\x1b8");
  const view = await session.settled();
  assertEquals([2, 6].map((y) => view.cells(y, 0, 3, 80).equals(view.cells(10, 0, 3, 80))), [true, true]);
  assertEquals(view.hasInk(11, 2), true);
});
