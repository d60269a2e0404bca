/** A small editor, which keeps a file's encoding and line ends. Usage: deno run -A examples/editor/main.ts FILE */
import { spawn } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import * as c from "../../mod.ts";
import { fail, reasonFor } from "../shared/errors.ts";
import { Document } from "./document.ts";
import { load, save } from "./file.ts";
import { GREEN, RED, View } from "./view.ts";

const UNSAVED = "Unsaved: ^Q again discards";

const path = process.argv[2] ?? fail("editor: give the name of a file");
const document = open();
const view = new View(path, document);
let notice = null as [text: string, color: number] | null;

function open(): Document {
  try {
    return new Document(load(path));
  } catch (error) {
    fail(`editor: cannot edit ${path}: ${reasonFor(error)}`);
  }
}

function write(): void {
  try {
    save(path, document.contents);
    [document.isModified, notice] = [false, ["Saved", GREEN]];
  } catch (error) {
    notice = [`Not saved: ${reasonFor(error)}`, RED];
  }
}

async function runShell(): Promise<void> {
  const shell = process.env.SHELL || process.env.ComSpec || "sh";
  try {
    await c.suspend(() => once(spawn(shell, { stdio: "inherit" }), "exit"));
  } catch (error) {
    notice = [`Cannot run ${shell}: ${reasonFor(error)}`, RED];
  }
}

const COMMANDS: Partial<Record<c.KeyChord, () => unknown>> = {
  up: () => document.moveByRows(-1),
  down: () => document.moveByRows(1),
  pageup: () => document.moveByRows(-view.height),
  pagedown: () => document.moveByRows(view.height),
  left: () => document.stepBack(),
  right: () => document.stepForward(),
  home: () => document.goTo(document.row, 0),
  end: () => document.goTo(document.row, Infinity),
  "ctrl+home": () => document.goTo(0, 0),
  "ctrl+end": () => document.goTo(Infinity, Infinity),
  enter: () => document.insert("\n"),
  tab: () => document.insert("\t"),
  backspace: () => document.stepBack() && document.deleteForward(),
  delete: () => document.deleteForward(),
  "ctrl+s": write,
  "ctrl+t": runShell,
  "ctrl+l": () => c.clearok(c.curscr, true),
};

await c.wrapper(async (stdscr) => {
  c.use_default_colors();
  c.raw();
  c.idlok(stdscr, true);
  c.idcok(stdscr, true);
  c.bracketed_paste(true);
  view.draw(notice);
  for await (const event of c.events(stdscr)) {
    const command = c.keyChord(event).replace("shift+", "");
    if (command === "ctrl+q" && (!document.isModified || notice?.[0] === UNSAVED)) return;
    if ("text" in event) notice = command === "ctrl+q" ? [UNSAVED, RED] : null;
    if ("text" in event && event.text !== "") document.insert(event.text);
    else await COMMANDS[command]?.();
    view.draw(notice);
  }
});
