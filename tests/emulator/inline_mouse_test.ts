/** The mouse on an inline screen, which can be anywhere on the terminal. */
import { assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import { allEvents, nextEvents } from "../support/events.ts";
import { Rig } from "../support/screen.ts";

/** Three lines below `above` lines of the shell's, on a terminal of eight. */
function start(above: number, answers = true): Rig {
  const rig = new Rig({ lines: 8, inline: 3 });
  if (answers) rig.emulator.terminal.onData((reply) => rig.type(reply));
  c.keypad(c.stdscr, true);
  c.mousemask(c.ALL_MOUSE_EVENTS);
  c.addstr("one\ntwo\nthree");
  c.refresh();
  if (above > 0) c.print_above(Array(above).fill("shell").join("\n"));
  return rig;
}

const report = (bits: number, row: number, final = "M") => `\x1b[<${bits};3;${row + 1}${final}`;
const click = (row: number) => report(0, row) + report(0, row, "m");
const clickOn = (rig: Rig, text: string) => rig.type(click(rig.emulator.lines.indexOf(text)));
const CLICK_ON_TWO = ["press 1 at 1,2", "release 1 at 1,2"];

Deno.test("a click has the screen's line, wherever the screen is, and one outside is not reported", async () => {
  for (const above of [0, 2, 5, 20]) {
    using rig = start(above);
    rig.type(Array.from({ length: 8 }, (_, row) => click(row) + report(64, row)).join(""));
    const inside = [0, 1, 2].flatMap((y) => ["press 1", "release 1", "wheel 4"].map((what) => `${what} at ${y},2`));
    assertEquals(await allEvents(), inside);
    assertEquals(rig.emulator.lines.slice(-3), ["one", "two", "three"]);
  }
});

Deno.test("getch and getmouse have the screen's line too", async () => {
  using rig = start(3);
  c.mousemask(c.BUTTON1_CLICKED);
  clickOn(rig, "three");
  assertEquals([await c.getch(), c.getmouse()], [c.KEY_MOUSE, { id: 0, y: 2, x: 2, z: 0, bstate: c.BUTTON1_CLICKED }]);
});

Deno.test("the screen is found again after it moves, also while a read waits", async () => {
  using rig = start(0);
  const moves = [
    () => c.print_above("more"),
    () => c.suspend(() => Promise.resolve(rig.emulator.write("editor\r\n"))),
    () => c.print_above("a\nb\nc\nd\ne\nf"),
  ];
  for (const move of moves) {
    assertEquals(await allEvents(), []);
    const events = nextEvents(2);
    await move();
    clickOn(rig, "two");
    assertEquals(await events, CLICK_ON_TWO);
  }
  rig.emulator.terminal.resize(20, 5);
  c.resizeterm(3, 20);
  c.refresh();
  clickOn(rig, "two");
  assertEquals((await nextEvents(3)).slice(1), CLICK_ON_TWO);
});

Deno.test("a screen that has not moved is asked about once, and not at all without the mouse", async () => {
  using rig = start(2);
  for (const _ of [1, 2]) {
    clickOn(rig, "two");
    assertEquals(await allEvents(), CLICK_ON_TWO);
  }
  c.mousemask(0);
  c.print_above("more");
  await allEvents();
  assertEquals(rig.sent().match(/\[6n/g)?.length, 1);
});

Deno.test("a drag that began inside goes on outside", async () => {
  using rig = start(3);
  rig.type(report(0, 3) + report(32, 1) + report(0, 0, "m") + report(35, 0));
  assertEquals(await allEvents(), ["press 1 at 0,2", "move 1 at -2,2", "release 1 at -3,2"]);
});

Deno.test("a position on the first row is not read as F3, nor Shift+F3 as a position", async () => {
  for (const column of [1, 4]) {
    using rig = start(0, false);
    c.move(0, column);
    assertEquals(await allEvents(), []);
    rig.type(`\x1b[1;2R\x1b[1;${column + 1}R\x1b[?62c${click(1)}`);
    assertEquals(await allEvents(), ["shift+f3", ...CLICK_ON_TWO]);
  }
});

Deno.test("on a terminal that does not tell the position, clicks are dropped and keys still come", async () => {
  using rig = start(2, false);
  rig.type(`${click(3)}a`);
  assertEquals(await nextEvents(1), ["a=a"]);
});
