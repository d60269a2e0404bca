/** Bracketed pastes that stall, or never end. */
import { assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import { nextCodes, nextEvents, pause } from "../support/events.ts";
import { Rig } from "../support/screen.ts";

function start(): Rig {
  const rig = new Rig();
  c.raw();
  c.noecho();
  c.keypad(c.stdscr, true);
  c.bracketed_paste(true);
  return rig;
}

Deno.test("a paste that stalls for 1.5 s is one paste", async () => {
  using rig = start();
  const event = c.getevent();
  rig.type("\x1b[200~rm -rf");
  await pause(1500);
  rig.type(" x\r\x1b[201~");
  assertEquals(await event, { type: "paste", text: "rm -rf x\n" });
});

Deno.test("reads time out during a stalled paste, and lose none of it", async () => {
  using rig = start();
  c.timeout(5);
  rig.type("\x1b[200~a\x03b");
  assertEquals([await c.getevent(), await c.getevent()], [null, null]);
  rig.type("\x03\x1b[201~");
  assertEquals(await c.getevent(), { type: "paste", text: "a\x03b\x03" });
});

Deno.test("Ctrl+C ends a paste that has no end, and arrives as a key", async () => {
  for (const interrupt of ["\x03", "\x1b[99;5u"]) {
    using rig = start();
    rig.type("\x1b[200~ab", interrupt);
    assertEquals(await nextEvents(2), ['{"type":"paste","text":"ab"}', "ctrl+c"]);
    rig.type("\x1b[200~ab", interrupt);
    assertEquals(await nextCodes(3), [97, 98, 3]);
    rig.type("\x1bOA");
    assertEquals(await nextCodes(1), [c.KEY_UP]);
  }
});

Deno.test("flushinp drops what has come of a paste, and the rest is still no keys", async () => {
  using rig = start();
  c.timeout(0);
  rig.type("\x1b[200~old");
  await c.getevent();
  c.flushinp();
  rig.type("\r\x1b[201~");
  assertEquals(await c.getevent(), { type: "paste", text: "\n" });
});
