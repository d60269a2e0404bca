/** Each family of keys in xterm's and kitty's protocols, as events and as key codes. */
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import * as c from "../../mod.ts";
import { asFromTerminal } from "../../tty/_windows_console.ts";
import { encode } from "../support/bytes.ts";
import { allCodes, allEvents } from "../support/events.ts";
import { Rig, type RigOptions } from "../support/screen.ts";
import { ROOT, testWith } from "../support/tools.ts";

const KITTY = { features: { kittyKeyboard: true } };
const CSI = "\x1b[";

/** A screen that has read events, so that the kitty protocol is on if it has it. */
async function start(options: RigOptions = {}): Promise<Rig> {
  const rig = new Rig(options);
  c.noecho();
  c.keypad(c.stdscr, true);
  await allEvents();
  return rig;
}

async function eventsFor(rig: Rig, typed: string): Promise<string> {
  rig.type(typed);
  return (await allEvents()).join(", ");
}

function codesFor(rig: Rig, typed: string): Promise<number[]> {
  rig.type(typed);
  return allCodes();
}

async function assertEvents(options: RigOptions, cases: Record<string, string>): Promise<void> {
  using rig = await start(options);
  for (const [typed, expected] of Object.entries(cases)) {
    assertEquals(await eventsFor(rig, typed), expected, JSON.stringify(typed));
  }
}

Deno.test("a shortcut on a layout for another script goes by the Latin key in its place", async () => {
  await assertEvents(KITTY, {
    "\x1b[1089::99;5u": "ctrl+c",
    "\x1b[1099:1067:115;6u": "shift+ctrl+s",
    "\x1b[1092::97;3u": "alt+a",
    "\x1b[1093::91;5u": "ctrl+[",
    "\x1b[1089;5u": "ctrl+с",
    // Dvorak's J is in the place of C.
    "\x1b[106::99;5u": "ctrl+j",
    "\x1b[1089::99u": "с=с",
  });
  using rig = await start(KITTY);
  assertEquals(await codesFor(rig, "\x1b[1089::99;5u\x1b[1092::97;3u"), [3, 27, 97]);
});

Deno.test("Super, Hyper and Meta are reported, and type nothing", async () => {
  await assertEvents(KITTY, {
    "\x1b[115;9u": "super+s",
    "\x1b[115;17u": "hyper+s",
    "\x1b[115;33u": "alt+meta+s",
    "\x1b[115:83;14u": "shift+ctrl+super+s",
    "\x1b[1;9A": "super+up",
    "\x1b[3;17~": "hyper+delete",
    "\x1b[115;197u": "ctrl+s",
  });
  await assertEvents({}, {
    "\x1b[1;9A": "alt+meta+up",
    "\x1b[15;14~": "shift+alt+ctrl+meta+f5",
    "\x1b[27;9;115~": "alt+meta+s",
  });
  using rig = await start(KITTY);
  assertEquals(await codesFor(rig, "\x1b[115;9u\x1b[115;17u"), []);
  rig.type("a");
  assertEquals(await c.getevent(), { type: "key", name: "a", text: "a", shift: false, alt: false, ctrl: false });
});

Deno.test("every cursor, editing and function key has every combination of modifiers", async () => {
  const letters = { A: "up", B: "down", C: "right", D: "left", E: "begin", F: "end", H: "home", P: "f1", S: "f4" };
  const numbers = { 2: "insert", 3: "delete", 5: "pageup", 6: "pagedown", 13: "f3", 15: "f5", 21: "f10", 24: "f12" };
  const cases: Record<string, string> = {};
  for (let bits = 1; bits < 8; bits++) {
    const held = ["shift+", "alt+", "ctrl+"].filter((_, i) => bits >> i & 1).join("");
    for (const [letter, name] of Object.entries(letters)) {
      cases[`${CSI}1;${bits + 1}${letter}`] = cases[`\x1bO${bits + 1}${letter}`] = held + name;
    }
    for (const [number, name] of Object.entries(numbers)) cases[`${CSI}${number};${bits + 1}~`] = held + name;
  }
  for (const term of ["xterm-256color", "tmux-256color", "vt100"]) await assertEvents({ term }, cases);
});

Deno.test("getch gives the same codes under the kitty protocol as without it", async () => {
  const classic = {
    "51:35;4u": "\x1b#",
    "51;4u": "\x1b#",
    "45:95;6u": "\x1f",
    "50:64;6u": "\0",
    "54:94;6u": "\x1e",
    "32;5u": "\0",
    "56;5u": "\x7f",
    "49;5u": "1",
    "97:65;4u": "\x1bA",
    "97;7u": "\x1b\x01",
    "9;2u": "\x1b[Z",
    "13;3u": "\x1b\r",
    "127;3u": "\x1b\x7f",
    "127;5u": "\b",
    "27u": "\x1b",
    "57376u": "\x1b[1;2P",
    "57387u": "\x1b[24;2~",
    "57399u": "0",
    "57413;129u": "+",
    "57419u": "\x1bOA",
    "57424;5u": "\x1b[1;5F",
    "1;129A": "\x1bOA",
    "1;69C": "\x1b[1;5C",
    "P": "\x1bOP",
    "13~": "\x1bOR",
  };
  for (const [encoded, plain] of Object.entries(classic)) {
    using without = await start();
    const expected = await codesFor(without, plain);
    using rig = await start(KITTY);
    assert(expected.length > 0);
    assertEquals(await codesFor(rig, CSI + encoded), expected, encoded);
  }
});

Deno.test("the keypad in application mode types its characters", async () => {
  const characters = [..."*+,-./0123456789"];
  const cases = Object.fromEntries(characters.map((text, i) => [`\x1bO${"jklmnopqrstuvwxy"[i]}`, `${text}=${text}`]));
  Object.assign(cases, { "\x1bOX": "===", "\x1bOM": "enter", "\x1bO5k": "ctrl++" });
  for (const term of ["xterm-256color", "tmux-256color", "linux"]) await assertEvents({ term }, cases);
  using rig = await start({ term: "tmux-256color" });
  assertEquals(String.fromCharCode(...await codesFor(rig, "\x1bOj\x1bOk\x1bOp\x1bOy")), "*+09");
});

Deno.test("the keys of other terminals have their usual names", async () => {
  await assertEvents({}, {
    "\x1bO2R": "shift+f3",
    "\x1b[[A": "f1",
    "\x1b[[E": "f5",
    "\x1b[11^": "ctrl+f1",
    "\x1b[3^": "ctrl+delete",
    "\x1b[25~": "f13",
    "\x1b[34~": "f20",
    "\x1b[a": "shift+up",
    "\x1bOd": "ctrl+left",
  });
  using rig = await start();
  assertEquals(await codesFor(rig, "\x1bO2R\x1b[[A\x1b[11^"), [c.KEY_F(15), c.KEY_F(1), c.KEY_F(25)]);
});

testWith(["ncurses-term"], "End on st and Shift+Up on urxvt are what they are elsewhere", async () => {
  const cases = [
    ["st-256color", "\x1b[4~", "end", c.KEY_END],
    ["st-256color", "\x1b[1~", "home", c.KEY_HOME],
    ["st-256color", "\x1b[6~", "pagedown", c.KEY_NPAGE],
    ["rxvt-unicode-256color", "\x1b[a", "shift+up", c.KEY_SR],
    ["rxvt-unicode-256color", "\x1b[b", "shift+down", c.KEY_SF],
    ["rxvt-unicode-256color", "\x1b[7$", "shift+home", c.KEY_SHOME],
  ] as const;
  for (const [term, typed, event, code] of cases) {
    using rig = await start({ term });
    assertEquals([await eventsFor(rig, typed), await codesFor(rig, typed)], [event, [code]]);
  }
});

testWith(
  ["ncurses-term"],
  "every key of common terminals, and of the kitty protocol, has a documented name",
  async () => {
    const documented = new Set(Deno.readTextFileSync(`${ROOT}/docs/keys.md`).match(/(?<=`)[a-z]+(?=`)/g));
    const terms =
      "xterm-256color tmux screen linux vt100 vt220 st rxvt-unicode putty konsole vte mlterm alacritty kitty";
    const undocumented = new Set();
    for (const term of terms.split(" ")) {
      using rig = await start({ term });
      const privateUse = Array.from({ length: 120 }, (_, i) => `${CSI}${57344 + i}u`);
      const bound = Array.from({ length: 500 }, (_, i) => c.keybound(c.KEY_MIN + i, 0) ?? "");
      rig.type([...bound, ...privateUse].join(""), null);
      for await (const event of c.events()) {
        const name = event.type === "key" ? event.name : event.type;
        if (!/^(.|f\d+)$/.test(name) && !documented.has(name)) undocumented.add(`${name} on ${term}`);
      }
    }
    assertEquals([...undocumented], []);
  },
);

Deno.test("events tell Ctrl+J from Enter under nonl, and Ctrl+Backspace from Backspace", async () => {
  using rig = await start({ term: "linux" });
  assertEquals(await eventsFor(rig, "\r\n\x7f\b"), "enter, enter, backspace, ctrl+backspace");
  c.nonl();
  assertEquals(await eventsFor(rig, "\r\n"), "enter, ctrl+j");
  await assertEvents({}, { "\x7f\b\x1b\x7f": "backspace, ctrl+backspace, alt+backspace" });
  await assertEvents({ term: "vt100" }, { "\b": "backspace" });
});

Deno.test("with key_releases, keys carry their action, and getch sees no release", async () => {
  using rig = await start(KITTY);
  assertStringIncludes(rig.during(() => c.key_releases(true)), "\x1b[<u\x1b[>31u");
  const typed = "\x1b[57441;2u\x1b[49:33;2;33u\x1b[49:33;2:2;33u\x1b[57441;1:3u\x1b[49;1:3u";
  assertEquals(await eventsFor(rig, typed), "!=! press, !=! repeat, ! release");
  assertEquals(await eventsFor(rig, "\x1b[A\x1b[1;1:2A\x1b[1;1:3A"), "up press, up repeat, up release");
  assertEquals(await eventsFor(rig, "\x1b[13u\x1b[13;1:3u\x1b[0;;229u"), "enter press, enter release, å=å press");
  assertEquals(await eventsFor(rig, "\x1b[97;65;65u\x1b[32;;32u"), "shift+a=A press, space=  press");
  assertEquals(await codesFor(rig, `${typed}\x1b[1;1:2A\x1b[1;1:3A`), [33, 33, c.KEY_UP]);
  assertStringIncludes(rig.during(() => c.key_releases(false)), "\x1b[<u\x1b[>5u");
  assertEquals(await eventsFor(rig, "\x1b[97;1:3ua"), "a=a");
  assertStringIncludes(rig.during(c.endwin), "\x1b[<u");
});

Deno.test("without the kitty protocol, key_releases sends nothing and each key is a press", async () => {
  using rig = await start();
  assertEquals(rig.during(() => c.key_releases(true)), "");
  assertEquals(await eventsFor(rig, "a\x1bOA"), "a=a press, up press");
});

Deno.test("a key that types with Option, AltGr or after a dead key gives its character", async () => {
  await assertEvents(KITTY, {
    "\x1b[108;3;64u": "@=@",
    "\x1b[55:47;4;92u": "\\=\\",
    "\x1b[113;7;64u": "@=@",
    "\x1b[111:79;4;216u": "shift+ø=Ø",
    "\x1b[201:69:101;2u": "shift+é=É",
    "\x1b[233:69:101;2u": "shift+é=É",
    "\x1b[233::101u": "é=é",
    "\x1b[32;1;94u": "^=^",
    // French and Swiss keys whose own letter has an accent.
    "\x1b[233:50;2u": "2=2",
    "\x1b[252:232;2u": "è=è",
    // Alt that is only Alt, also where a terminal adds the key's own text.
    "\x1b[108;3u": "alt+l",
    "\x1b[108;3;108u": "alt+l",
    "\x1b[108;4;76u": "shift+alt+l",
    "\x1b[108;9;64u": "super+l",
  });
  using rig = await start(KITTY);
  c.key_releases(true);
  assertEquals(await codesFor(rig, "\x1b[108;3;64u\x1b[108;3:3u\x1b[201:69:101;2u"), [64, 0xc3, 0x89]);
  assertEquals(await eventsFor(rig, "\x1b[108;3;64u\x1b[108;1:3u"), "@=@ press, @ release");
});

Deno.test("modifyOtherKeys tells more keys apart, and changes no other event and no code", async () => {
  // The modifiers, the character, the event, and what the key sends without the mode.
  const keys = [
    [2, 13, "shift+enter", "\r"],
    [5, 13, "ctrl+enter", "\r"],
    [5, 105, "ctrl+i", "\t"],
    [6, 65, "shift+ctrl+a", "\x01"],
    [2, 9, "shift+tab", "\x1b[Z"],
    [2, 32, "shift+space= ", " "],
    [2, 65, "shift+a=A", "A"],
    [2, 63, "?=?", "?"],
    [4, 60, "alt+<", "\x1b<"],
    [6, 95, "ctrl+_", "\x1f"],
    [5, 8, "ctrl+backspace", "\b"],
    [5, 127, "ctrl+backspace", "\b"],
    [3, 127, "alt+backspace", "\x1b\x7f"],
    [3, 233, "alt+é", "\x1bé"],
  ] as const;
  using rig = await start();
  for (const [held, code, event, classic] of keys) {
    for (const sequence of [`\x1b[27;${held};${code}~`, `\x1b[${code};${held}u`]) {
      assertEquals(await eventsFor(rig, sequence), event, JSON.stringify(sequence));
      assertEquals(await codesFor(rig, sequence), await codesFor(rig, classic), JSON.stringify(sequence));
    }
  }
});

Deno.test("replies about pictures are no keys", async () => {
  using rig = await start();
  c.keypad(c.stdscr, false);
  c.bracketed_paste(true);
  assertEquals(await codesFor(rig, "\x1b[6;20;10t\x1b_Gi=31;OK\x1b\\a"), [97]);
});

Deno.test("Ctrl+Backspace is told from Backspace on Windows, whichever bytes the console has for them", async () => {
  const consoles = [
    ["\b\x7f", { node: "20.20.0" }],
    ["\b\x7f", { node: "22.16.0" }],
    ["\b\x7f", { node: "24.1.0" }],
    ["\x7f\b", { node: "22.17.0" }],
    ["\x7f\b", { node: "24.2.0" }],
    ["\x7f\b", { node: "25.0.0" }],
    ["\x7f\b", { node: "22.6.0", bun: "1.5.0" }],
    ["\x7f\b", { node: "22.6.0", deno: "2.9.6" }],
  ] as const;
  using rig = await start();
  for (const [sent, versions] of consoles) {
    rig.type(asFromTerminal(encode(sent), versions, false));
    assertEquals(await allEvents(), ["backspace", "ctrl+backspace"], JSON.stringify(versions));
  }
});
