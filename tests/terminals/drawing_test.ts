/** What updates leave on real terminals. Set SEED for other frames. */
import { assert } from "@std/assert";
import { type Cell, isEmoji, type SceneName, SCENES } from "./scenes.ts";
import type { Session } from "./session.ts";
import { testOnEach } from "./suite.ts";
import type { View } from "./view.ts";

const SEED = Number(Deno.env.get("SEED") ?? 1);
const [CHECKPOINTS, FRAMES_BETWEEN] = [3, 6];

/** tmux gives emoji with these code points two columns, and does not allow for the xterm around it giving others. */
const DISPUTED_WITH_XTERM: Record<string, string[]> = {
  tmux: ["\u200d"],
  "tmux 3.6": ["\u200d", "\ufe0f", "\u{1f3fd}"],
};

const isAscii = ({ text }: Cell) => /^[ -~]$/.test(text);

function assertNone(session: Session, what: string, wrong: Cell[], ...views: View[]): void {
  if (wrong.length === 0) return;
  const list = wrong.slice(0, 8).map(({ y, x, text }) => `${y},${x} "${text}"`).join("; ");
  assert(false, `${wrong.length} cells ${what}: ${list}. See ${views.map((view) => session.keep(view)).join(" and ")}`);
}

/** Checks the screen against what the program drew, and then against a full repaint. */
async function checkpoint(session: Session, hasWide: boolean): Promise<void> {
  const updated = await session.settled();
  const all = await session.run(({ scenes }) => scenes.cells());
  // The first cell holds the mark. Each font draws emoji in its own way, and may spill them into the next cell.
  // A cursor that cannot be hidden stands on the second.
  const first = session.terminal.isBasic ? 2 : 1;
  const cells = all.filter((cell, i) => i >= first && !isEmoji(cell.text) && !isEmoji(all[i - 1]!.text));
  // Some draw a combining mark a cell too far right.
  const afterMarks = new Set(all.filter((_, i) => /\p{M}/u.test(all[i - 1]?.text ?? "")));
  // In its own updates, mosh forgets that xterm keeps the colour of a wide character's other half.
  const hasAnyColor = (cell: Cell) => session.terminal.name === "mosh" && hasWide && cell.text === " ";
  const isRight = (cell: Cell) =>
    (hasAnyColor(cell) || updated.background(cell.y, cell.x) === session.palette.get(cell.background)) &&
    (cell.text === " " ? afterMarks.has(cell) || !updated.hasInk(cell.y, cell.x) : updated.hasInk(cell.y, cell.x));
  assertNone(session, "are not as drawn", cells.filter((cell) => isAscii(cell) && !isRight(cell)), updated);

  await session.run(({ scenes }) => scenes.repaint());
  const repainted = await session.settled();
  const changed = cells.filter((cell) => !hasAnyColor(cell) && !updated.looksAlike(repainted, cell.y, cell.x));
  assertNone(session, "change in a repaint", changed, updated, repainted);
}

testOnEach("updates show what was drawn, and equal a full repaint", async (session, t) => {
  const avoided = DISPUTED_WITH_XTERM[session.terminal.name] ?? [];
  for (const name of Object.keys(SCENES) as SceneName[]) {
    await t.step(name, async () => {
      await session.run(({ scenes }, ...choice) => (scenes.start(), scenes.choose(...choice)), SEED, avoided);
      for (let frame = 0; frame < CHECKPOINTS * FRAMES_BETWEEN; frame += FRAMES_BETWEEN) {
        await session.run(({ scenes }, ...span) => scenes.play(...span), name, frame, frame + FRAMES_BETWEEN);
        await checkpoint(session, /wide|clusters|edge/.test(name));
      }
    });
  }
});
