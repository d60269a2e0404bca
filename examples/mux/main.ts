/** Shells side by side, each in a real terminal. Ctrl+B and then a key gives a command, as the last line says. */
import xterm from "@xterm/headless";
import * as c from "../../mod.ts";
import { Vterm } from "../../vterm/mod.ts";
import { startShell } from "./shell.ts";

interface Pane {
  frame: c.Window;
  vterm: Vterm;
  title: string;
  hangUp?: () => void;
}

const HELP = " Ctrl+B, then:  n new pane   o other pane   q quit   Ctrl+B send it";
const LEAST_WIDTH = 12;
/** Its log would go to our console. `Vterm` itself leaves the scrollback when a key is typed. */
const EMULATOR_OPTIONS = { logLevel: "off", scrollOnUserInput: false } as const;
const panes: Pane[] = [];
const quit = new AbortController();
let focused: Pane | undefined;
let awaitsCommand = false;
let isDrawDue = false;

function focus(pane: Pane | undefined): void {
  if (pane === focused) return;
  focused?.vterm.handle({ type: "focus", focused: false });
  (focused = pane)?.vterm.handle({ type: "focus", focused: true });
}

function arrange(): void {
  for (const [i, { frame, vterm }] of panes.entries()) {
    const [left, right] = [Math.floor(i * c.COLS / panes.length), Math.floor((i + 1) * c.COLS / panes.length)];
    const [lines, columns] = [Math.max(c.LINES - 1, 3), Math.max(right - left, 3)];
    c.wplace(frame, lines, columns, 0, left);
    c.wplace(vterm.win, lines - 2, columns - 2, 1, left + 1);
  }
}

function draw(): void {
  c.mvaddtext(c.LINES - 1, 0, HELP, { width: c.COLS, attrs: awaitsCommand ? c.A_REVERSE : c.A_DIM });
  c.wnoutrefresh(c.stdscr);
  for (const pane of panes) {
    const look = pane === focused ? { style: "heavy", foreground: 33 } as const : { attrs: c.A_DIM };
    c.wframe(pane.frame, { title: pane.title, ...look });
    c.leaveok(pane.vterm.win, pane !== focused);
    if (pane !== focused) pane.vterm.draw();
  }
  focused?.vterm.draw();
  for (const pane of panes) c.wnoutrefresh(pane.frame);
  // The window that is refreshed last places the cursor.
  c.wrefresh(focused?.vterm.win ?? c.stdscr);
}

/** However much the shells write, there is one frame for each turn of the event loop. */
function drawSoon(): void {
  if (!isDrawDue) setTimeout(() => (isDrawDue = false, quit.signal.aborted || draw()));
  isDrawDue = true;
}

async function openPane(): Promise<void> {
  const frame = c.newwin(3, 3, 0, 0);
  if (!frame) return;
  const emulator = new xterm.Terminal(EMULATOR_OPTIONS);
  const pane: Pane = { frame, vterm: new Vterm(c.derwin(frame, 1, 1, 1, 1), emulator), title: "shell" };
  emulator.onWriteParsed(drawSoon);
  emulator.onTitleChange((title) => pane.title = title);
  emulator.onBell(() => c.beep());
  panes.push(pane);
  focus(pane);
  arrange();
  draw();
  pane.hangUp = await startShell(emulator, () => {
    if (quit.signal.aborted) return;
    panes.splice(panes.indexOf(pane), 1);
    if (pane === focused) focus(panes.at(-1));
    pane.vterm[Symbol.dispose]();
    frame[Symbol.dispose]();
    emulator.dispose();
    if (panes.length === 0) quit.abort();
    arrange();
    drawSoon();
  });
}

async function handle(event: c.TerminalEvent): Promise<void> {
  const chord = c.keyChord(event);
  if (event.type === "mouse" && event.action === "press") {
    focus(panes.find(({ frame }) => c.wenclose(frame, event.y, event.x)) ?? focused);
  }
  if (event.type === "resize") arrange();
  else if (event.type === "mouse") panes.forEach(({ vterm }) => vterm.handle(event));
  else if (chord === "" || awaitsCommand === (chord === "ctrl+b")) focused?.vterm.handle(event);
  else if (chord === "n" && c.COLS >= LEAST_WIDTH * (panes.length + 1)) await openPane();
  else if (chord === "o") focus(panes[(panes.indexOf(focused!) + 1) % panes.length]);
  else if (chord === "q") quit.abort();
  if (chord !== "") awaitsCommand = !awaitsCommand && chord === "ctrl+b";
}

await c.wrapper(async () => {
  // Ctrl+C and Ctrl+Z belong to the shells, and Enter differs from Ctrl+J.
  c.raw();
  c.nonl();
  c.use_default_colors();
  c.bracketed_paste(true);
  c.mousemask(c.ALL_MOUSE_EVENTS | c.REPORT_MOUSE_POSITION);
  try {
    await openPane();
    await openPane();
    for await (const event of c.events(c.stdscr, quit)) {
      await handle(event);
      drawSoon();
    }
  } finally {
    quit.abort();
    for (const pane of panes) pane.hangUp?.();
  }
});
