/** term_theme, on streams. */
import { assertEquals, assertNotMatch, assertStringIncludes } from "@std/assert";
import * as c from "../../mod.ts";
import { allCodes, allEvents } from "../support/events.ts";
import { Rig } from "../support/screen.ts";

const [BLACK, WHITE] = [c.rgb(0, 0, 0), c.rgb(255, 255, 255)];

/** A terminal that answers queries. It tells those colours that are in `colors`, by their OSC numbers. */
function terminalWith(colors: Record<number, string>): Rig {
  const rig = new Rig();
  const { terminal } = rig.emulator;
  terminal.onData((reply) => rig.type(reply));
  for (const which of [10, 11]) {
    terminal.parser.registerOscHandler(which, () => {
      if (colors[which]) rig.type(`\x1b]${which};${colors[which]}\x1b\\`);
      return true;
    });
  }
  return rig;
}

Deno.test("the colours come in any precision, and keys typed meanwhile are kept", async () => {
  const cases = [
    ["rgb:1e1e/2020/3030", c.rgb(0x1e, 0x20, 0x30), true],
    ["rgb:fd/f6/e3", c.rgb(0xfd, 0xf6, 0xe3), false],
    ["rgb:0/0/f", c.rgb(0, 0, 255), true],
    ["rgba:ffff/ffff/ffff/cccc", WHITE, false],
  ] as const;
  for (const [reply, background, dark] of cases) {
    using rig = terminalWith({ 10: "rgb:0000/0000/0000", 11: reply });
    rig.type("a");
    assertEquals(await c.term_theme(), { dark, foreground: BLACK, background });
    rig.type("b");
    assertEquals(await allCodes(), [97, 98]);
  }
});

Deno.test("a terminal that tells only its background has a foreground of -1", async () => {
  using _rig = terminalWith({ 11: "rgb:00/00/00" });
  assertEquals(await c.term_theme(), { dark: true, foreground: -1, background: BLACK });
});

Deno.test("it is null with no screen, no colours, no answer at all, or no input", async () => {
  assertEquals(await c.term_theme(), null);
  using colorless = terminalWith({});
  assertEquals(await c.term_theme(), null);
  assertNotMatch(colorless.sent(), /2031/);
  using mute = new Rig();
  assertEquals(await c.term_theme(), null);
  mute.type("\x1b]11;rgb:00/00/00\x07\x1b[?62ck");
  assertEquals(await allCodes(), [107]);
  using closed = new Rig();
  closed.type(null);
  assertEquals(await c.term_theme(), null);
});

Deno.test("a change is an event, once the theme has been asked for", async () => {
  const colors = { 10: "rgb:ff/ff/ff", 11: "rgb:00/00/00" };
  using rig = terminalWith(colors);
  rig.type("\x1b[?997;2n");
  assertEquals(await allEvents(), []);
  await c.term_theme();
  assertStringIncludes(rig.sent(), "\x1b[?2031h");
  Object.assign(colors, { 10: colors[11], 11: colors[10] });
  rig.type("\x1b[?997;2n");
  assertEquals(await c.getevent(), { type: "theme", dark: false, foreground: BLACK, background: WHITE });
  assertStringIncludes(rig.during(c.endwin), "\x1b[?2031l");
});

Deno.test("on a terminal that reports no change, it is found when the focus comes back", async () => {
  const colors = { 10: "rgb:ff/ff/ff", 11: "rgb:00/00/00" };
  using rig = terminalWith(colors);
  await c.term_theme();
  rig.type("\x1b[I");
  assertEquals((await c.getevent())?.type, "focus");
  assertEquals(await allEvents(), []);
  colors[11] = "rgb:ff/ff/ff";
  rig.type("\x1b[I");
  assertEquals([(await c.getevent())?.type, await c.getevent()], [
    "focus",
    { type: "theme", dark: false, foreground: WHITE, background: WHITE },
  ]);
});

Deno.test("getch sees nothing of a change", async () => {
  using rig = terminalWith({ 11: "rgb:00/00/00" });
  await c.term_theme();
  rig.type("\x1b[?997;2nk");
  assertEquals(await allCodes(), [107]);
});

Deno.test("a flood of focus reports causes one query at a time", async () => {
  using rig = new Rig();
  const theme = c.term_theme();
  rig.type("\x1b]11;rgb:00/00/00\x07\x1b[?62c");
  await theme;
  rig.sent();
  rig.type("\x1b[I".repeat(30_000), "k");
  assertEquals(await c.getch(), 107);
  assertEquals(rig.sent().match(/\]11;\?/g)?.length, 1);
});

Deno.test("a terminal whose entry promises no control strings gets none until it has answered", async () => {
  using rig = new Rig({ term: "screen-256color" });
  const theme = c.term_theme();
  assertNotMatch(rig.sent(), /\]1/);
  rig.type(null);
  assertEquals(await theme, null);
  assertNotMatch(rig.sent(), /\]1/);
});
