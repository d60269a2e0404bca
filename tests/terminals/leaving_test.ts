/** A program leaves a real terminal as it found it. */
import { assertEquals } from "@std/assert";
import type { Session } from "./session.ts";
import { testOnEach } from "./suite.ts";
import { ALL_CELLS, type View } from "./view.ts";
import { waitFor } from "./wait.ts";

const PROMPT = "\x1b[H\x1b[2J\r\nearlier output\r\n$ program\r\n";
/** Shift+Insert takes nothing from the X server in these. */
const CANNOT_PASTE = ["foot", "Emacs"];
/** These have no alternate screen, so the shell's earlier lines cannot come back. */
const KEEP_LAST_SCREEN = ["mosh", "Emacs"];
/** Longer than any of the terminals shows a blinking cursor at a time. */
const BLINK_MS = 1200;

/** What a shell shows next, and then after it has scrolled. */
async function shellViews(session: Session): Promise<View[]> {
  await session.write("$ lqk");
  const next = KEEP_LAST_SCREEN.includes(session.terminal.name) ? [] : [await session.settledWithCursor(3, 5)];
  await session.write(Array.from({ length: 30 }, (_, n) => `\r\n${"long ".repeat(n)}`).join(""));
  return [...next, await session.settledWithCursor(23, 65)];
}

/** What a shell reads when its user touches everything that a mode could change. */
async function shellInput(session: Session): Promise<string> {
  const { x } = session;
  const reads = (end: string) => waitFor(end, () => session.run(({ shell }, end) => shell.received.endsWith(end), end));
  await session.run(({ shell }) => void shell.listen());
  // A compositor does not always pass the focus on again.
  if (!session.terminal.server) {
    await x.xdotool("windowfocus", 0);
    await x.focus();
  }
  await session.point(12, 70);
  await session.point(14, 75);
  await x.press("Up", "ctrl+i", "KP_Enter", "k");
  await reads("k");
  if (!CANNOT_PASTE.includes(session.terminal.name)) {
    await session.paste("pasted");
    await waitFor("the paste", () => session.run(({ shell }) => shell.received.includes("pasted")));
  }
  await x.press("q");
  await reads("q");
  const received = await session.run(({ shell }) => shell.received);
  await session.restart();
  return received;
}

function assertSameViews(session: Session, actual: View[], expected: View[]): void {
  for (const [i, view] of actual.entries()) {
    // The first cell holds the mark.
    const changed = ALL_CELLS.slice(1).filter(([y, x]) => !view.looksAlike(expected[i]!, y, x)).slice(0, 5);
    assertEquals(changed, [], changed[0] && `See ${session.keep(view)} and ${session.keep(expected[i]!)}`);
  }
}

/** Waits until a block cursor has stayed in its cell for too long to be blinking. */
async function showsSteadyBlock(session: Session, y: number, x: number): Promise<void> {
  let since = Infinity;
  await session.shows("a steady block", (view) => {
    since = view.background(y, x) === session.palette.get(-1) ? Infinity : Math.min(since, Date.now());
    return Date.now() - since > BLINK_MS;
  });
}

testOnEach("start and exit leave nothing behind", async (session, t) => {
  await session.write(PROMPT);
  const [views, input] = [await shellViews(session), await shellInput(session)];

  await t.step("an exit without endwin, from a program that has used every mode", async () => {
    await session.write(PROMPT);
    await session.run(({ c, scenes }) => {
      scenes.start();
      c.keypad(c.stdscr, true);
      c.mousemask(c.ALL_MOUSE_EVENTS | c.REPORT_MOUSE_POSITION);
      c.bracketed_paste(true);
      c.key_releases(true);
      c.curs_shape("bar");
      scenes.play("lines", 0, 2);
      scenes.play("coloured backgrounds", 0, 4);
    });
    await session.read("getevent");
    await session.x.press("a");
    await session.inputs(1, "key");
    await session.settled();
    await session.restart();
    assertSameViews(session, await shellViews(session), views);
    assertEquals(await shellInput(session), input);
  });

  await t.step("an exit straight after one getevent that does not wait", async () => {
    await session.write(PROMPT);
    await session.run(async ({ c }) => {
      c.nodelay(c.initscr(), true);
      await c.getevent();
      Deno.exit();
    });
    await session.restart();
    assertSameViews(session, await shellViews(session), views);
    assertEquals(await shellInput(session), input);
  });

  // Its cursor blinks from the start.
  if (session.terminal.name === "zellij") return;
  await t.step("an exit with the cursor showing in another shape", async () => {
    await session.run(({ c, scenes }) => (scenes.start(), c.curs_set(1), c.curs_shape("bar"), c.refresh()));
    await session.settled();
    await session.restart();
    await session.write(PROMPT);
    await session.settled();
    await showsSteadyBlock(session, 3, 0);
  });
});
