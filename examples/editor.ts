/** A small editor for UTF-8 files. Usage: deno run -A examples/editor.ts FILE */
import {
  A_REVERSE,
  bracketed_paste,
  clearok,
  COLS,
  curscr,
  def_prog_mode,
  endwin,
  erase,
  events,
  idcok,
  idlok,
  LINES,
  move,
  mvaddstr,
  mvchgat,
  raw,
  reset_prog_mode,
  stdscr,
  textClusters,
  textWidth,
  truncateText,
  use_default_colors,
  wrapper,
} from "../mod.ts";

const path = Deno.args[0] ?? fail("give the name of a file");
const original = load();
const newline = original.includes("\r\n") ? "\r\n" : "\n";
const mark = original.startsWith("\ufeff") ? "\ufeff" : "";
/** Each line is an array of clusters, so that the cursor never splits one. */
const lines = original.slice(mark.length).split(newline).map(textClusters);
let [row, column, top, left, modified, notice] = [0, 0, 0, 0, false, ""];

function fail(reason: string): never {
  console.error(`editor: ${reason}`);
  Deno.exit(1);
}

function load(): string {
  try {
    const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(Deno.readFileSync(path));
    if (text.includes("\0")) throw new TypeError();
    return text;
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return "";
    fail(`cannot edit ${path}: ${error instanceof TypeError ? "it is not UTF-8 text" : (error as Error).message}`);
  }
}

function save(): void {
  try {
    Deno.writeTextFileSync(path, mark + lines.map((line) => line.join("")).join(newline));
    [modified, notice] = [false, "Saved"];
  } catch (error) {
    notice = `Not saved: ${(error as Error).message}`;
  }
}

async function runShell(): Promise<void> {
  def_prog_mode();
  endwin();
  await new Deno.Command(Deno.env.get("SHELL") || "sh").spawn().status;
  reset_prog_mode();
}

function visible(clusters: string[]): string {
  return clusters.join("").replaceAll("\t", "    ");
}

/** Draws everything, every time. With idlok and idcok, curses works out which lines and characters only moved. */
function draw(): void {
  top = Math.min(Math.max(top, row - LINES + 2), row);
  left = Math.min(left, column);
  while (left < column && textWidth(visible(lines[row]!.slice(left, column))) >= COLS) left++;
  erase();
  for (const [y, line] of lines.slice(top, top + LINES - 1).entries()) {
    mvaddstr(y, 0, truncateText(visible(line.slice(left, left + COLS)), COLS));
  }
  const help = notice || "^S save  ^T shell  ^Q quit";
  mvaddstr(LINES - 1, 0, truncateText(` ${row + 1}:${column + 1}  ${help}  ${modified ? "*" : ""}${path}`, COLS - 1));
  mvchgat(LINES - 1, 0, -1, A_REVERSE, 0);
  move(row - top, textWidth(visible(lines[row]!.slice(left, column))));
}

function insert(text: string): void {
  const line = lines[row]!;
  const inserted = (line.slice(0, column).join("") + text).split(/\r\n?|\n/).map(textClusters);
  const rest = line.slice(column);
  column = inserted.at(-1)!.length;
  inserted.push(inserted.pop()!.concat(rest));
  lines.splice(row, 1, ...inserted);
  row += inserted.length - 1;
  modified = true;
}

function deleteForward(): void {
  if (column < lines[row]!.length) lines[row]!.splice(column, 1);
  else if (row + 1 < lines.length) lines.splice(row, 2, lines[row]!.concat(lines[row + 1]!));
  else return;
  modified = true;
}

function stepBack(): boolean {
  if (column > 0) column--;
  else if (row > 0) column = lines[--row]!.length;
  else return false;
  return true;
}

function goTo(y: number, x: number): void {
  row = Math.max(Math.min(y, lines.length - 1), 0);
  column = Math.min(x, lines[row]!.length);
}

const COMMANDS: Record<string, () => unknown> = {
  up: () => goTo(row - 1, column),
  down: () => goTo(row + 1, column),
  pageup: () => goTo(row - LINES + 1, column),
  pagedown: () => goTo(row + LINES - 1, column),
  left: stepBack,
  right: () => column < lines[row]!.length || row + 1 === lines.length ? goTo(row, column + 1) : goTo(row + 1, 0),
  home: () => goTo(row, 0),
  end: () => goTo(row, Infinity),
  enter: () => insert("\n"),
  tab: () => insert("\t"),
  backspace: () => stepBack() && deleteForward(),
  delete: deleteForward,
  "^s": save,
  "^t": runShell,
  "^l": () => clearok(curscr, true),
};

await wrapper(async () => {
  use_default_colors();
  raw();
  idlok(stdscr, true);
  idcok(stdscr, true);
  bracketed_paste(true);
  draw();
  const warning = "Unsaved: ^Q again discards";
  for await (const event of events(stdscr)) {
    const command = event.type === "key" ? (event.ctrl ? "^" : "") + event.name : "";
    if (command === "^q" && (!modified || notice === warning)) return;
    notice = command === "^q" ? warning : "";
    if ("text" in event && event.text !== "") insert(event.text);
    else await COMMANDS[command]?.();
    draw();
  }
});
