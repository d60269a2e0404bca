/** resizeterm: fitting a screen and its windows to a new size. */
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import type { Size } from "../tty/tty.ts";
import { placeInParent, resizeSurface } from "../window/family.ts";
import { isAllowedSize, type Surface } from "../window/surface.ts";
import { affordableSize } from "./_size.ts";
import { keepCursorLines } from "./placing.ts";
import { copyToScreen } from "./refresh.ts";
import { layOutRipped } from "./ripped.ts";
import type { ScreenState } from "./state.ts";
import { currentScreen, publish } from "./variables.ts";

/** Stands for a height or width that follows the screen's. */
const FULL = Infinity;

/** The shape that a program gave a window. It outlasts a spell on a screen too small for it. */
interface Shape {
  readonly lines: number;
  readonly columns: number;
  readonly parentY: number;
  readonly parentX: number;
  readonly scrollTop: number;
  readonly scrollBottom: number;
}

/** For each window: its shape, and what the last resize made of that. */
const fitted = new WeakMap<Surface, { shape: Shape; result: string }>();

function geometry({ lines, columns, parentY, parentX, scrollTop, scrollBottom }: Surface): string {
  return String([lines, columns, parentY, parentX, scrollTop, scrollBottom]);
}

function shapeOf(win: Surface, screen: ScreenState): Shape {
  const last = fitted.get(win);
  if (last?.result === geometry(win)) return last.shape;
  const isRipped = screen.ripped.some(({ window }) => window === win);
  return {
    lines: win.lines === screen.lines && !isRipped ? FULL : win.lines,
    columns: win.columns === screen.columns ? FULL : win.columns,
    parentY: win.parentY,
    parentX: win.parentX,
    scrollTop: win.scrollTop,
    scrollBottom: win.scrollBottom === win.lines - 1 ? FULL : win.scrollBottom,
  };
}

function fit(win: Surface, shape: Shape, screen: ScreenState): void {
  let lines = shape.lines === FULL ? screen.lines : Math.min(shape.lines, screen.newscr.lines);
  let columns = Math.min(shape.columns, screen.columns);
  const { parent } = win;
  if (parent) {
    placeInParent(win, shape.parentY, shape.parentX);
    lines = Math.min(lines, parent.lines - win.parentY);
    columns = Math.min(columns, parent.columns - win.parentX);
  }
  if (!parent) keepCursorLines(win, lines);
  resizeSurface(win, lines, columns);
  win.scrollBottom = Math.min(shape.scrollBottom, lines - 1);
  win.scrollTop = shape.scrollTop < win.scrollBottom ? shape.scrollTop : 0;
  fitted.set(win, { shape, result: geometry(win) });
}

function resizeScreen(screen: ScreenState, lines: number, columns: number): void {
  const { curscr, newscr, ripped, terminal } = screen;
  // Parents come before their subwindows, since they were made first.
  const windows = [...screen.windows].filter((win) => !win.isPad && !win.isScreenImage);
  const shapes = windows.map((win) => shapeOf(win, screen));
  terminal.resizing.beforeResize(columns);

  resizeSurface(curscr, lines, columns);
  resizeSurface(newscr, lines, columns);
  screen.updater.resized();
  layOutRipped(screen);
  const rippedRoots = new Set(ripped.map(({ window }) => window));
  for (const [i, win] of windows.entries()) {
    fit(win, shapes[i]!, screen);
    win.rippedAbove = rippedRoots.has(win) ? 0 : win.parent?.rippedAbove ?? screen.rippedAbove;
  }
  for (const { window, redraw } of ripped) {
    if (!window.isOpenWindow) continue;
    redraw?.();
    copyToScreen(window);
  }

  publish();
}

/** The size that a screen gets when it asks for this one. */
function fitting({ terminal, display, terminalLines }: ScreenState, lines: number, columns: number): Size {
  // Lines that an inline screen had above the terminal's top could never be reached.
  const most = display.inline ? terminalLines : lines;
  return affordableSize(terminal.tty, { lines: Math.min(lines, most), columns });
}

/** Resizes `screen`, and with `announce` makes its next read give `KEY_RESIZE`. */
function resize(screen: ScreenState | null, lines: number, columns: number, announce: boolean): Status {
  [lines, columns] = [Math.trunc(lines), Math.trunc(columns)];
  if (!screen || !isAllowedSize(lines, columns)) return ERR;
  const size = fitting(screen, lines, columns);
  if (size.lines !== screen.newscr.lines || size.columns !== screen.columns) {
    resizeScreen(screen, size.lines, size.columns);
  }
  screen.resizePending ||= announce;
  screen.input?.resized();
  return OK;
}

/** Follows a terminal that has a new size. */
export function followTerminal(screen: ScreenState, { lines, columns }: Size): void {
  if (isAllowedSize(lines, columns)) screen.terminalLines = Math.trunc(lines);
  resize(screen, screen.inlineLines ? Math.min(screen.inlineLines, lines) : lines, columns, true);
}

/** An inline screen keeps the height that the program has given it, whatever the terminal does. */
function resizeOnRequest(lines: number, columns: number, announce: boolean): Status {
  const screen = currentScreen;
  const status = resize(screen, lines, columns, announce);
  if (screen?.inlineLines && status === OK) screen.inlineLines = Math.trunc(lines);
  return status;
}

/**
 * Gives the screen a new size, and makes the next read give `KEY_RESIZE`. Windows as high or as wide as the screen stay
 * so, larger ones are cut down until there is room again, and ripped-off lines stay at their edges. On the process's
 * terminal this happens by itself. An inline screen grows and shrinks at its bottom, up to the terminal's height.
 */
export function resizeterm(lines: number, columns: number): Status {
  if (strict.on) return strict.call("resizeterm", resizeterm, arguments, { allows: "any size" });
  return resizeOnRequest(lines, columns, true);
}

/** {@linkcode resizeterm} without the `KEY_RESIZE`. */
export function resize_term(lines: number, columns: number): Status {
  if (strict.on) return strict.call("resize_term", resize_term, arguments, { allows: "any size" });
  return resizeOnRequest(lines, columns, false);
}

/** Whether {@linkcode resize_term} would change anything. */
export function is_term_resized(lines: number, columns: number): boolean {
  if (strict.on) return strict.call("is_term_resized", is_term_resized, arguments, { allows: "any size" });
  [lines, columns] = [Math.trunc(lines), Math.trunc(columns)];
  if (!currentScreen || !isAllowedSize(lines, columns)) return false;
  const size = fitting(currentScreen, lines, columns);
  return size.lines !== currentScreen.newscr.lines || size.columns !== currentScreen.columns;
}
