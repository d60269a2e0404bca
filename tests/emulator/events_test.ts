/** getevent and events. */
import { assertEquals, assertNotMatch, assertRejects, assertStringIncludes } from "@std/assert";
import {
  bracketed_paste,
  ERR,
  events,
  getch,
  getevent,
  KEY_UP,
  keypad,
  resizeterm,
  stdscr,
  timeout,
} from "../../mod.ts";
import { describe } from "../support/events.ts";
import { Rig } from "../support/screen.ts";

Deno.test("keys have names, text and modifiers, in the classic forms and in kitty's", async () => {
  using rig = new Rig();
  const cases = {
    "a": "a=a",
    "A": "shift+a=A",
    "日": "日=日",
    " ": "space= ",
    "\r": "enter",
    "\t": "tab",
    "\x7f": "backspace",
    "\x01": "ctrl+a",
    "\x1bx": "alt+x",
    "\x1b\x1b[A": "alt+up",
    "\x1b[Z": "shift+tab",
    "\x1b[1;8D": "shift+alt+ctrl+left",
    "\x1b[5~": "pageup",
    "\x1b[1;2P": "shift+f1",
    "\x1b[13;2u": "shift+enter",
    "\x1b[105;5u": "ctrl+i",
    "\x1b[27u": "escape",
    "\x1b[1;129A": "up",
    "\x1b[57414u": "enter",
    "\x1b[27;5;13~": "ctrl+enter",
    "\x1b[97;1:3ub": "b=b",
  };
  for (const [typed, expected] of Object.entries(cases)) {
    rig.type(typed);
    assertEquals(describe(await getevent()), expected);
  }
});

Deno.test("pastes, the mouse, focus and resizes are events", async () => {
  using rig = new Rig();
  bracketed_paste(true);
  rig.type("\x1b[200~a\r\x1b[A", "b\x1b[20", "1~\x1b[<18;3;2M\x1b[O", null);
  resizeterm(5, 9);
  assertEquals(await Array.fromAsync(events(stdscr)), [
    { type: "resize", lines: 5, columns: 9 },
    { type: "paste", text: "a\n\x1b[Ab" },
    { type: "mouse", action: "press", button: 3, y: 1, x: 2, shift: false, alt: false, ctrl: true },
    { type: "focus", focused: false },
  ]);
});

Deno.test("the new modes stay off in a program that does not use them", async () => {
  using rig = new Rig({ features: { kittyKeyboard: true } });
  timeout(0);
  await getch();
  assertNotMatch(rig.sent(), /1004|2004|u/);
  assertEquals(await getevent(), null);
  assertStringIncludes(rig.sent(), "\x1b[?1004h\x1b[>5u");
});

Deno.test("getch keeps working with all of them on, with keypad or without", async () => {
  for (const [enabled, up] of [[true, [KEY_UP]], [false, [27, 91, 65]]] as const) {
    using rig = new Rig({ features: { kittyKeyboard: true } });
    keypad(stdscr, enabled);
    bracketed_paste(true);
    timeout(0);
    await getevent();
    rig.type("\x1b[I\x1b[27u\x1b[97;5u\x1b[47;5u\x1b[120;3u\x1b[13;2u\x1b[200~\x1b[A\x1b[201~\x1b[A");
    const keys = [];
    for (let key; (key = await getch()) !== ERR;) keys.push(key);
    assertEquals(keys, [27, 1, 31, 27, 120, 10, 27, 91, 65, ...up]);
  }
});

Deno.test("a read can be cancelled, and loses no input", async () => {
  using rig = new Rig();
  const controller = new AbortController();
  const [read, loop] = [getevent(controller), Array.fromAsync(events(stdscr, controller))];
  controller.abort(new Error("enough"));
  rig.type("a");
  await assertRejects(() => read, Error, "enough");
  assertEquals([await loop, await getch()], [[], 97]);
});
