/** curs_mouse. */
import { assertEquals } from "@std/assert";
import {
  ALL_MOUSE_EVENTS,
  BUTTON1_CLICKED,
  BUTTON1_PRESSED,
  BUTTON1_RELEASED,
  BUTTON2_TRIPLE_CLICKED,
  BUTTON3_CLICKED,
  BUTTON3_DOUBLE_CLICKED,
  BUTTON4_PRESSED,
  BUTTON5_PRESSED,
  BUTTON_CTRL,
  BUTTON_SHIFT,
  getch,
  getmouse,
  has_mouse,
  KEY_MOUSE,
  keypad,
  mouse_trafo,
  mouseinterval,
  mousemask,
  newwin,
  OK,
  REPORT_MOUSE_POSITION,
  ripoffline,
  stdscr,
  ungetmouse,
  wenclose,
  wmouse_trafo,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

const click = (button: number, x = 3) => `\x1b[<${button};${x};2M\x1b[<${button};${x};2m`;

async function reported(mask: number, input: string | Uint8Array): Promise<number[][]> {
  using rig = new Rig();
  keypad(stdscr, true);
  mousemask(mask);
  rig.type(input, "q");
  const found = [];
  while (await getch() === KEY_MOUSE) {
    const { y, x, bstate } = getmouse()!;
    found.push([y, x, bstate]);
  }
  assertEquals(getmouse(), null);
  return found;
}

Deno.test("presses and releases become the highest click that the mask has", async () => {
  assertEquals(await reported(ALL_MOUSE_EVENTS, click(0)), [[1, 2, BUTTON1_CLICKED]]);
  assertEquals(await reported(ALL_MOUSE_EVENTS, click(2).repeat(2)), [[1, 2, BUTTON3_DOUBLE_CLICKED]]);
  assertEquals(await reported(ALL_MOUSE_EVENTS, click(1).repeat(3)), [[1, 2, BUTTON2_TRIPLE_CLICKED]]);
  assertEquals(await reported(BUTTON1_CLICKED, click(0).repeat(2) + click(2)), Array(2).fill([1, 2, BUTTON1_CLICKED]));
  assertEquals(await reported(BUTTON1_PRESSED | BUTTON1_RELEASED, click(0)), [[1, 2, BUTTON1_PRESSED], [
    1,
    2,
    BUTTON1_RELEASED,
  ]]);
});

Deno.test("the wheel, motion, modifiers and columns past 223 are reported", async () => {
  assertEquals(
    await reported(ALL_MOUSE_EVENTS | REPORT_MOUSE_POSITION, `\x1b[<64;1;1M\x1b[<81;1;1M\x1b[<35;9;9M${click(4, 300)}`),
    [
      [0, 0, BUTTON4_PRESSED],
      [0, 0, BUTTON5_PRESSED | BUTTON_CTRL],
      [8, 8, REPORT_MOUSE_POSITION],
      [1, 299, BUTTON1_CLICKED | BUTTON_SHIFT],
    ],
  );
});

Deno.test("the X10 form is read too", async () => {
  const report = (bits: number) => [27, 91, 77, 32 + bits, 233, 34];
  assertEquals(await reported(ALL_MOUSE_EVENTS, Uint8Array.of(...report(2), ...report(3))), [[
    1,
    200,
    BUTTON3_CLICKED,
  ]]);
});

Deno.test("a press with no release comes after the interval", async () => {
  using rig = new Rig();
  keypad(stdscr, true);
  mousemask(ALL_MOUSE_EVENTS);
  assertEquals([mouseinterval(5), mouseinterval(-1)], [166, 5]);
  rig.type("\x1b[<0;1;1M");
  assertEquals([await getch(), getmouse()?.bstate], [KEY_MOUSE, BUTTON1_PRESSED]);
});

Deno.test("mousemask switches the terminal's reports, where it has a mouse", () => {
  using rig = new Rig();
  const mode = () => rig.emulator.terminal.modes.mouseTrackingMode;
  assertEquals([mousemask(BUTTON1_PRESSED), mode()], [[BUTTON1_PRESSED, 0], "vt200"]);
  assertEquals([mousemask(REPORT_MOUSE_POSITION)[1], mode(), mousemask(0)[0], mode()], [
    BUTTON1_PRESSED,
    "any",
    0,
    "none",
  ]);
  using _plain = new Rig({ term: "vt100" });
  assertEquals([has_mouse(), mousemask(ALL_MOUSE_EVENTS)], [false, [0, 0]]);
});

Deno.test("ungetmouse puts an event back", async () => {
  using _rig = new Rig();
  const event = { id: 0, y: 1, x: 2, z: 0, bstate: BUTTON1_CLICKED };
  assertEquals([ungetmouse(event), await getch(), getmouse()], [OK, KEY_MOUSE, event]);
});

Deno.test("places convert between a window and the screen, counting ripped-off lines", () => {
  ripoffline(1, () => {});
  using _rig = new Rig();
  const win = newwin(2, 3, 1, 4);
  assertEquals([wenclose(win, 2, 4), wenclose(win, 1, 4), wenclose(win, 3, 7)], [true, false, false]);
  assertEquals([wmouse_trafo(win, 3, 6, false), wmouse_trafo(win, 0, 0, true), mouse_trafo(0, 0, false)], [[1, 2], [
    2,
    4,
  ], null]);
});

Deno.test("motion is asked for along with the lesser modes, for terminals such as PuTTY that have only those", () => {
  using rig = new Rig();
  const sent = rig.during(() => mousemask(ALL_MOUSE_EVENTS | REPORT_MOUSE_POSITION));
  assertEquals(sent.match(/100[023]h/g), ["1000h", "1002h", "1003h"]);
  assertEquals(rig.emulator.terminal.modes.mouseTrackingMode, "any");
});
