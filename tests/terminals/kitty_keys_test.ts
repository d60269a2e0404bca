/** The kitty keyboard protocol, on kitty itself. */
import { assertEquals } from "@std/assert";
import type { TerminalEvent } from "../../mod.ts";
import { describe } from "../support/events.ts";
import { terminalNamed } from "./emulators.ts";
import type { Stage } from "./puppet.ts";
import { testOnTerminal } from "./suite.ts";

async function readKeys({ c }: Stage, count: number): Promise<TerminalEvent[]> {
  const keys = [];
  for await (const event of c.events()) if (event.type === "key" && keys.push(event) === count) break;
  return keys;
}

testOnTerminal(terminalNamed("kitty"), "Super, releases and a Russian layout", async (session) => {
  await session.run(async ({ c, scenes }) => {
    scenes.start();
    c.raw();
    c.timeout(10);
    do await c.getevent(); while (!c.term_features()?.kittyKeyboard);
  });
  const keys = async (count: number) => (await session.run(readKeys, count)).map(describe);
  await session.settled();
  await session.x.press("super+s", "shift+alt+3", "shift+Return", "ctrl+j", "ctrl+BackSpace");
  assertEquals(await keys(5), ["super+s", "shift+alt+3", "shift+enter", "ctrl+j", "ctrl+backspace"]);

  await session.run(({ c }) => c.key_releases(true));
  await session.settled();
  await session.x.press("a", "Return", "Up");
  assertEquals(await keys(6), ["a=a press", "a release", "enter press", "enter release", "up press", "up release"]);

  await session.run(({ c }) => c.key_releases(false));
  await session.settled();
  await session.x.run("setxkbmap", "ru");
  // By its key code, the key that is C on a US keyboard.
  await session.x.press("54", "ctrl+54");
  assertEquals(await keys(2), ["с=с", "ctrl+c"]);
});
