/** Telling the Escape key, and what is typed after it, from a terminal's sequences. */
import { assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import { allCodes, allEvents, nextCodes, nextEvents, pause } from "../support/events.ts";
import { Rig } from "../support/screen.ts";

/** Longer than the default ESCDELAY, and than any gap within a sequence that is sent at a machine's speed. */
const GAP_MS = 70;
/** An ESCDELAY that no test outlasts. */
const FOREVER_MS = 600_000;

async function typeSlowly(rig: Rig, pieces: string[]): Promise<void> {
  for (const piece of pieces) {
    rig.type(piece);
    await pause(GAP_MS);
  }
}

async function readWhileTyping<T>(rig: Rig, pieces: string[], reading: Promise<T>): Promise<T> {
  return (await Promise.all([reading, typeSlowly(rig, pieces)]))[0];
}

Deno.test("Escape and a key are two keys when typed apart, and Alt with the key when sent together", async () => {
  using rig = new Rig();
  assertEquals(await readWhileTyping(rig, ["\x1b", "j", "\x1bj"], nextEvents(3)), ["escape", "j=j", "alt+j"]);
});

Deno.test("Escape and a key typed apart are two keys within a long ESCDELAY too", async () => {
  using rig = new Rig();
  c.set_escdelay(FOREVER_MS);
  assertEquals(await readWhileTyping(rig, ["\x1b", "j"], nextEvents(2)), ["escape", "j=j"]);
});

for (const typed of ["Ohi", "[zi", "[9z", "Xab", "Pab", "]ab", "_ab", "^ab", "[Mx"]) {
  Deno.test(`Escape and ${typed}, typed by hand within ESCDELAY, all arrive without waiting for it`, async () => {
    using rig = new Rig();
    c.keypad(c.stdscr, true);
    c.set_escdelay(FOREVER_MS);
    const keys = ["\x1b", ...typed];
    assertEquals(String.fromCharCode(...await readWhileTyping(rig, keys, nextCodes(4))), keys.join(""));
  });
}

Deno.test("a key's own sequence is that key however slowly it comes within ESCDELAY", async () => {
  using rig = new Rig();
  c.keypad(c.stdscr, true);
  c.set_escdelay(FOREVER_MS);
  assertEquals(await readWhileTyping(rig, [..."\x1bOA"], nextCodes(1)), [c.KEY_UP]);
});

Deno.test("typing that goes on after Alt+X does not keep it back", async () => {
  using rig = new Rig();
  rig.type("\x1bX");
  const typing = setInterval(() => rig.type("a"), 5);
  try {
    assertEquals(await nextEvents(2), ["shift+alt+x", "a=a"]);
  } finally {
    clearInterval(typing);
  }
});

Deno.test("two Escapes are two keys, and leave the next key alone", async () => {
  for (const pieces of [["\x1b", "\x1b"], ["\x1b\x1b"]]) {
    using rig = new Rig();
    assertEquals(await readWhileTyping(rig, pieces, nextEvents(2)), ["escape", "escape"]);
    rig.type("j");
    assertEquals(await nextEvents(1), ["j=j"]);
  }
});

Deno.test("an Escape just before a report is a key of its own", async () => {
  using rig = new Rig();
  rig.type("\x1b\x1b[<0;2;3M\x1b\x1b[I");
  assertEquals(await allEvents(), ["escape", "press 1 at 2,1", "escape", '{"type":"focus","focused":true}']);
});

const REPORTS = {
  "a mouse report": ["\x1b[<0;12;3M", "press 1 at 2,11"],
  "an old mouse report": ["\x1b[M ,#", "press 1 at 2,11"],
  "a paste": ["\x1b[200~a\x1b[201~", '{"type":"paste","text":"a"}'],
  "a key with modifiers": ["\x1b[1;5A", "ctrl+up"],
};

for (const [name, [report = "", event]] of Object.entries(REPORTS)) {
  Deno.test(`${name} survives a slow link that splits it anywhere after its second byte`, async () => {
    using rig = new Rig();
    c.mousemask(c.ALL_MOUSE_EVENTS);
    c.bracketed_paste(true);
    for (let cut = 2; cut < report.length; cut++) {
      const pieces = [report.slice(0, cut), `${report.slice(cut)}.`];
      assertEquals(await readWhileTyping(rig, pieces, nextEvents(2)), [event, ".=."], `cut at ${cut}`);
    }
  });
}

Deno.test("a mouse report that is split after its Escape gives no text", async () => {
  using rig = new Rig();
  c.mousemask(c.ALL_MOUSE_EVENTS);
  assertEquals(await readWhileTyping(rig, ["\x1b", "[<0;12;3M"], nextEvents(2)), ["escape", "press 1 at 2,11"]);
  assertEquals(await readWhileTyping(rig, ["\x1b", "[", "<"], nextEvents(3)), ["escape", "[=[", "<=<"]);
});

Deno.test("a reply that a slow link splits never reaches getch, with keypad or without", async () => {
  for (const decodes of [true, false]) {
    using rig = new Rig();
    c.keypad(c.stdscr, decodes);
    const theme = c.term_theme();
    const pieces = ["\x1b]", "11;rgb:00", "/00/00\x1b", "\\\x1b", "[", "?62", "ck"];
    assertEquals(await readWhileTyping(rig, pieces, nextCodes(1)), [107]);
    assertEquals([(await theme)?.dark, await allCodes()], [true, []]);
  }
});
