/** What updates leave on real terminals. Set SEED for other frames. */
import { TMUX_IN_KITTY } from "./emulators.ts";
import { type Cell, isEmoji, type SceneName, SCENES } from "./scenes.ts";
import type { Session } from "./session.ts";
import { testOnEach, testOnTerminal } from "./suite.ts";
import type { View } from "./view.ts";
import { waitFor } from "./wait.ts";

const SEED = Number(Deno.env.get("SEED") ?? 1);
const [CHECKPOINTS, FRAMES_BETWEEN] = [3, 6];

const isAscii = ({ text }: Cell) => /^[ -~]$/.test(text);

/** Waits for a screen with no wrong cell. A multiplexer draws a mark's whole line again, which can be seen half done. */
async function showsNone(session: Session, what: string, wrongIn: (view: View) => Cell[]): Promise<View> {
  let view = await session.settled();
  const describe = () => {
    const list = wrongIn(view).slice(0, 8).map(({ y, x, text }) => `${y},${x} "${text}"`).join("; ");
    return `no cells that ${what}: ${list}. See ${session.keep(view)}`;
  };
  await waitFor(describe, () => wrongIn(view = session.view()).length === 0);
  return view;
}

/** Checks the screen against what the program drew, and then against a full repaint. */
async function checkpoint(session: Session, hasWide: boolean): Promise<void> {
  const all = await session.run(({ scenes }) => scenes.cells());
  // The first cell holds the mark. Each font draws emoji in its own way, and may spill them into the next cell.
  // A cursor that cannot be hidden stands on the second.
  const first = session.terminal.isBasic ? 2 : 1;
  const cells = all.filter((cell, i) => i >= first && !isEmoji(cell.text) && !isEmoji(all[i - 1]!.text));
  // Some draw a combining mark a cell too far right.
  const afterMarks = new Set(all.filter((_, i) => /\p{M}/u.test(all[i - 1]?.text ?? "")));
  // mosh leaves a wide character's other half out of its own updates, whatever it is sent. The docs list this limit.
  const hasAnyColor = (cell: Cell) => session.terminal.name === "mosh" && hasWide && cell.text === " ";
  const isRight = (view: View, cell: Cell) =>
    (hasAnyColor(cell) || view.background(cell.y, cell.x) === session.palette.get(cell.background)) &&
    (cell.text === " " ? afterMarks.has(cell) || !view.hasInk(cell.y, cell.x) : view.hasInk(cell.y, cell.x));
  const updated = await showsNone(
    session,
    "are not as drawn",
    (view) => cells.filter((cell) => isAscii(cell) && !isRight(view, cell)),
  );

  await session.run(({ scenes }) => scenes.repaint());
  await showsNone(
    session,
    "change in a repaint",
    (view) => cells.filter((cell) => !hasAnyColor(cell) && !updated.looksAlike(view, cell.y, cell.x)),
  );
}

async function playScene(session: Session, name: SceneName): Promise<void> {
  await session.run(({ scenes }, seed) => (scenes.start(), scenes.choose(seed)), SEED);
  for (let frame = 0; frame < CHECKPOINTS * FRAMES_BETWEEN; frame += FRAMES_BETWEEN) {
    await session.run(({ scenes }, ...span) => scenes.play(...span), name, frame, frame + FRAMES_BETWEEN);
    await checkpoint(session, /wide|clusters|edge/.test(name));
  }
}

testOnEach("updates show what was drawn, and equal a full repaint", async (session, t) => {
  for (const name of Object.keys(SCENES) as SceneName[]) await t.step(name, () => playScene(session, name));
});

testOnTerminal(
  TMUX_IN_KITTY,
  "wide text survives being moved along its line",
  (session) => playScene(session, "wide text"),
);
