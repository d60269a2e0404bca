/** term_theme, against the colour that real terminals show. */
import { assertEquals } from "@std/assert";
import { testOnEach } from "./suite.ts";

/** Terminals that do not tell their colours. */
const SILENT = ["urxvt", "PuTTY", "tmux"];

testOnEach("term_theme gives the background that shows, and the next key is the next thing read", async (session) => {
  const theme = await session.run(({ c }) => (c.initscr(), c.noecho(), c.refresh(), c.term_theme()));
  const expected = SILENT.includes(session.terminal.name) ? null : session.palette.get(-1);
  assertEquals(theme && theme.background & 0xffffff, expected);
  await session.x.press("period");
  assertEquals(await session.run(({ c }) => c.getch()), 46);
});
