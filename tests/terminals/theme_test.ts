/** term_theme, against the colour that real terminals show. */
import { assertEquals } from "@std/assert";
import { testOnEach } from "./suite.ts";

/** Terminals that do not tell their colours. */
const SILENT = ["urxvt", "PuTTY", "tmux", "dvtm", "mosh", "Neovim", "Emacs"];

testOnEach(
  "term_theme gives the background that shows, and disturbs neither the screen nor the keys",
  async (session) => {
    const theme = await session.run((
      { c, scenes },
    ) => (scenes.start(), c.mvaddstr(4, 4, "a"), c.refresh(), c.term_theme()));
    const expected = SILENT.includes(session.terminal.name) ? null : session.palette.get(-1);
    assertEquals(theme && theme.background & 0xffffff, expected);
    await session.run(({ c }) => (c.mvaddstr(6, 4, "b"), c.refresh()));
    assertEquals((await session.settled()).inkedCells().filter(([y]) => y > 0), [[4, 4], [6, 4]]);
    await session.x.press("period");
    assertEquals(await session.run(({ c }) => c.getch()), 46);
  },
);
