/** Pictures on real terminals, judged by their pixels. Set SEED for other frames, and CHECKPOINTS for more. */
import { assert, assertEquals } from "@std/assert";
import { testWith } from "../support/tools.ts";
import { Session } from "../terminals/session.ts";
import type { View } from "../terminals/view.ts";
import { waitFor } from "../terminals/wait.ts";
import type * as Program from "./program.ts";
import type { Expected } from "./scene.ts";
import { PICTURE_TERMINALS, type PictureTerminal, XTERM } from "./terminals.ts";

const SEED = Number(Deno.env.get("SEED") ?? 1);
const CHECKPOINTS = Number(Deno.env.get("CHECKPOINTS") ?? 4);
const FRAMES_BETWEEN = 5;
/** How far a pixel of the smooth samples may be from its half block, in any channel. */
const TOLERANCE = 72;

type Program = typeof Program;

function call<Name extends keyof Program>(session: Session, name: Name, ...args: Parameters<Program[Name]>) {
  const url = import.meta.resolve("./program.ts");
  const result = session.run(async (_, url, name, args) => (await import(url))[name](...args), url, name, args);
  return result as Promise<ReturnType<Program[Name]>>;
}

const channels = (color: number) => [color >> 16 & 0xff, color >> 8 & 0xff, color & 0xff];
const distance = (a: number, b: number) =>
  Math.max(...channels(a).map((level, i) => Math.abs(level - channels(b)[i]!)));

/** A cell as `#` if it has the stripes, `=` if it has their average, or else a space. */
function kindOf(view: View, y: number, x: number): string {
  const cell = view.cells(y, x);
  const [left, right] = [cell.at(1, 2), cell.at(cell.width - 2, 2)];
  if (distance(left, 0xff00ff) < 16 && distance(right, 0x0000ff) < 16) return "#";
  // With few colours, their average is shown as either.
  return left === right && (left & 0xff) >= 0xc0 && (left & 0xff00) < 0x4000 ? "=" : " ";
}

type Area = [kind: string, y: number, x: number, lines: number, columns: number];

const mayLose = (session: Session) => PICTURE_TERMINALS.find((row) => row.terminal === session.terminal)!.mayLose ?? 0;

function isEmpty(session: Session, view: View, y: number, x: number): boolean {
  return !view.hasInk(y, x) && [-1, 4].some((pair) => view.background(y, x) === session.palette.get(pair));
}

/** Waits until the cells that have any of the stripes are just those of `areas`. */
async function showsStripes(session: Session, ...areas: Area[]) {
  const wanted = (y: number, x: number) =>
    areas.findLast(([, top, left, lines, columns]) => y >= top && y < top + lines && x >= left && x < left + columns)
      ?.[0];
  await session.shows(`stripes at ${JSON.stringify(areas)}`, (view) => {
    let lost = 0;
    for (let y = 0; y < 24; y++) {
      // The first cell has the session's marks.
      for (let x = y === 0 ? 1 : 0; x < 80; x++) {
        if (kindOf(view, y, x) === (wanted(y, x) ?? " ")) continue;
        if (wanted(y, x) !== "#" || !isEmpty(session, view, y, x) || ++lost > mayLose(session)) return false;
      }
    }
    return true;
  });
}

function assertNone(session: Session, what: string, wrong: Expected[], ...views: View[]): void {
  const isLost = ({ y, x, kind }: Expected) => kind === "picture" && views.some((view) => isEmpty(session, view, y, x));
  if (wrong.length <= views.length * mayLose(session) && wrong.every(isLost)) return;
  const list = wrong.slice(0, 8).map(({ y, x, kind }) => `${y},${x} ${kind}`).join("; ");
  assert(false, `${wrong.length} cells ${what}: ${list}. See ${views.map((view) => session.keep(view)).join(" and ")}`);
}

/** Checks the screen against what the program drew, and then against a full repaint. */
async function checkpoint(session: Session): Promise<void> {
  const updated = await session.settled();
  const all = await call(session, "expected");
  // Letters and marks may hang over into the cells around them.
  const isNearText = (at: number) => [-81, -80, -79, -1, 1, 79, 80, 81].some((step) => all[at + step]?.kind === "text");
  const isRight = ({ y, x, kind, color }: Expected) => {
    const cell = updated.cells(y, x);
    if (color !== undefined) return distance(cell.at(cell.width >> 1, 3), color) <= TOLERANCE;
    if (kind !== "blank") return true;
    const isPlain = cell.pixels.every((pixel) => distance(pixel, cell.pixels[0]!) === 0);
    return [-1, 4].some((pair) => updated.background(y, x) === session.palette.get(pair)) &&
      (isPlain || isNearText(80 * y + x));
  };
  const cells = all.slice(80);
  assertNone(session, "are not as drawn", cells.filter((cell) => !isRight(cell)), updated);

  await session.run(({ scenes }) => scenes.repaint());
  const repainted = await session.settled();
  const isSame = ({ y, x, kind }: Expected) => {
    // A browser places letters between pixels, by what else is on their line.
    if (kind === "text") {
      return updated.background(y, x) === repainted.background(y, x) && updated.hasInk(y, x) === repainted.hasInk(y, x);
    }
    if (isNearText(80 * y + x) || y === 23) return updated.looksAlike(repainted, y, x);
    const { pixels } = repainted.cells(y, x);
    // xterm leaves a faint pixel or two of a letter that hung over into a clear part of a picture.
    const changed = updated.cells(y, x).pixels.filter((pixel, i) => ((pixel ^ pixels[i]!) & 0xffffff) !== 0).length;
    return changed === 0 || changed <= 2 && [updated, repainted].every((view) => isEmpty(session, view, y, x));
  };
  assertNone(session, "change in a repaint", cells.filter((cell) => !isSame(cell)), updated, repainted);
}

async function steps(session: Session, { graphics, lowLines = 0 }: PictureTerminal, t: Deno.TestContext) {
  await t.step("is detected, and a picture fills its box and no more", async () => {
    await call(session, "start");
    await call(session, "stripes", 4, 9, 3, 6);
    await showsStripes(session, ["#", 4, 9, 3, 6]);
    const { height, width } = session.view().firstCell;
    const features = await session.run(({ c }) => c.term_features());
    assertEquals(features!.graphics, graphics);
    // tmux may give cells a size of its own, and then scales each sixel.
    if (!session.terminal.name.startsWith("tmux")) assertEquals(features!.cellPixels, [height, width]);
  });
  const corner = (): Area[] => [["#", 19, 60, 5, 20], ["=", 24 - lowLines, 60, lowLines, 20]];
  await t.step("one in the last corner scrolls nothing", async () => {
    await call(session, "stripes", 19, 60, 5, 20);
    await showsStripes(session, ["#", 4, 9, 3, 6], ...corner());
  });
  await t.step("it is gone during suspend, and back after", async () => {
    await session.run((stage) => void stage.c.suspend(() => new Promise((resume) => Object.assign(stage, { resume }))));
    await showsStripes(session);
    await session.run((stage) => Object(stage).resume());
    await showsStripes(session, ["#", 4, 9, 3, 6], ...corner());
  });
  await t.step("it is still there after a resize", async () => {
    // A terminal inside a browser or a compositor does not follow the window.
    for (const columns of [84, 80]) {
      if (session.terminal.server) await session.run(({ c }, columns) => c.resizeterm(24, columns), columns);
      else await session.setColumns(columns);
    }
    await session.settled();
    await showsStripes(session, ["#", 4, 9, 3, 6], ...corner());
  });
  await t.step("it stays in place while logs scroll above and below it, and goes with its own lines", async () => {
    await session.run(({ c }) => (c.erase(), c.refresh()));
    await call(session, "stripes", 8, 60, 3, 6);
    for (const [top, bottom] of [[1, 7], [11, 23], [13, 20]] as const) {
      for (const count of [1, -1, 3, -3]) await call(session, "scrollLog", top, bottom, count);
    }
    await session.settled();
    await showsStripes(session, ["#", 8, 60, 3, 6]);
    await call(session, "scrollLog", 1, 23, -2);
    await showsStripes(session, ["#", 10, 60, 3, 6]);
  });
  await t.step("what has scrolled off the bottom does not come back", async () => {
    for (const count of [-12, 12]) {
      await call(session, "scrollLog", 0, 23, count);
      await session.settled();
    }
    await showsStripes(session, ["#", 10, 60, 2, 6]);
  });
  await t.step("updates show what was drawn, and equal a full repaint", async () => {
    await call(session, "choose", SEED);
    for (let i = 0; i < CHECKPOINTS; i++) {
      await call(session, "play", FRAMES_BETWEEN);
      await checkpoint(session);
    }
    assertEquals(await call(session, "keysRead"), []);
  });
  await t.step("an inline screen takes its picture along, and leaves half blocks", async () => {
    await session.restart();
    await session.write("\x1b[H\x1b[2J\x1b[3H");
    await call(session, "start", { inline: 6 });
    await call(session, "stripes", 1, 9, 3, 6);
    await showsStripes(session, ["#", 3, 9, 3, 6]);
    await session.run(({ c }) => c.print_above("one\ntwo"));
    await showsStripes(session, ["#", 5, 9, 3, 6]);
    await session.run(({ c }) => c.print_above("more\n".repeat(30)));
    await showsStripes(session, ["#", 19, 9, 3, 6]);
    await session.run(({ c }) => c.endwin());
    await showsStripes(session, ["=", 19, 9, 3, 6]);
  });
}

async function halfBlocksOnly(session: Session): Promise<void> {
  await call(session, "start");
  await call(session, "stripes", 4, 9, 3, 6);
  await waitFor("the answers", () => session.run(({ c }) => c.term_features()!.cellPixels));
  await session.settled();
  await showsStripes(session, ["=", 4, 9, 3, 6]);
  assertEquals([await session.run(({ c }) => c.term_features()!.graphics), await call(session, "keysRead")], [
    "none",
    [],
  ]);
}

for (const row of PICTURE_TERMINALS) {
  const { name, programs } = row.terminal;
  testWith(["Xvfb", "xdotool", ...programs], `${name}: pictures`, async (t) => {
    await using session = await Session.start(row.terminal);
    // weston draws the pointer into the picture.
    await session.x.xdotool("mousemove", 300, 2, "mousemove", 890, 550);
    await (row.graphics === "none" ? halfBlocksOnly(session) : steps(session, row, t));
  });
}

testWith(["Xvfb", "xdotool", "xterm"], "xterm: a repaint makes it forget the old sixels, not the new", async () => {
  await using session = await Session.start(XTERM);
  await call(session, "start");
  await call(session, "stripes", 20, 0, 1, 1);
  await showsStripes(session, ["#", 20, 0, 1, 1]);
  for (let columns = 2; columns <= 20; columns++) await call(session, "stripes", 20, 0, 1, columns);
  await call(session, "stripes", 4, 9, 3, 6);
  await session.run(({ c }) => c.wrefresh(c.curscr));
  await session.settled();
  await session.x.xdotool("windowunmap", "--sync", session.window, "windowmap", "--sync", session.window);
  await session.settled();
  await showsStripes(session, ["#", 4, 9, 3, 6], ["#", 20, 0, 1, 20]);
});
