/** curs_termcap. tests/ncurses/termcap_test.ts compares every standard capability with ncurses. */
import { assertEquals } from "@std/assert";
import { set_curterm, tgetent, tgetflag, tgetnum, tgetstr, tgoto, tigetstr } from "../../terminfo/mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("with no entry loaded, every capability is absent", () => {
  set_curterm(null);
  assertEquals([tgetent("no-such-terminal"), tgetflag("am"), tgetnum("co"), tgetstr("cl")], [0, 0, -1, null]);
});

Deno.test("tgetent loads an entry, with or without C's buffer, and a failure keeps the last", () => {
  assertEquals([tgetent(null, "vt100"), tgetnum("Co")], [1, -1]);
  assertEquals([tgetent("xterm-256color"), tgetent("no-such-terminal"), tgetnum("Co")], [1, 0, 256]);
});

Deno.test("a capability is known by two characters, by its kind, and not by its terminfo name", () => {
  tgetent("xterm-256color");
  assertEquals(["am", "amx", "bs", "AX", "bw", "co", "a", ""].map(tgetflag), [1, 1, 1, 1, 0, 0, 0, 0]);
  assertEquals(["it", "am", "lm"].map(tgetnum), [8, -1, -1]);
  assertEquals(["ce", "E3", "el", "ht", "am", null!].map(tgetstr), ["\x1b[K", "\x1b[3J", null, null, null, null]);
});

Deno.test("me leaves the alternate character set alone, and sgr0 stays as it was", () => {
  tgetent("xterm-256color");
  assertEquals([tgetstr("me"), tigetstr("sgr0")], ["\x1b[0m", "\x1b(B\x1b[m"]);
});

Deno.test("tgoto takes the column first, and refuses what two numbers cannot fill", () => {
  tgetent("xterm-256color");
  assertEquals([tgoto(tgetstr("cm"), 9, 4), tgoto(tgetstr("DO"), 0, 3)], ["\x1b[5;10H", "\x1b[3B"]);
  assertEquals([null, tgetstr("sa"), tgetstr("Ms")].map((text) => tgoto(text, 1, 2)), [null, null, null]);
  assertEquals([tgoto("%p1%d%%s", 1, 2), tgoto(tgetstr("cm"), NaN, 0)], ["2%s", null]);
});

Deno.test("on a screen, li and co are its size", () => {
  using _rig = new Rig();
  assertEquals(["li", "co"].map(tgetnum), [6, 20]);
});
