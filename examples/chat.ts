/** A chat below the prompt, whose replies stream into the scrollback. Usage: deno run -A examples/chat.ts */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import * as c from "../mod.ts";
import { Textbox } from "../textpad/mod.ts";

const [TICK_MS, MOST_ROWS, RESET] = [40, 6, "\x1b[0m"];
const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const HELP = "Enter sends · Alt+Enter new line · ^O editor · ^X copy reply · ^D quit";
/** Among the usual 256 colours. */
const [ON_DARK, ON_LIGHT] = [{ accent: 117, code: 222 }, { accent: 25, code: 130 }];

/** These suit either, for a terminal that does not tell. */
let colors = { accent: 32, code: 166 };
/** The reply: all of it, the words that are still to come, and the line that is not yet full. */
let [reply, words, unfinished] = ["", [] as string[], ""];
let [notice, ticks, height] = ["", 0, 4];

/** Stands in for a model. */
function replyTo(message: string): string {
  const count = message.split(/\s+/).filter(Boolean).length;
  return `That was ${count} ${count === 1 ? "word" : "words"}. I am only a stand-in, but my reply streams like a ` +
    "real one: `wrapText` breaks it between words, even 日本語の文 or 🌍, and `print_above` moves each full line " +
    "into the scrollback.\n\nMeanwhile you can go on typing in the `Textbox`, or press Up for what you sent. Over to you.";
}

function send(message: string): void {
  finishReply();
  // What the user typed or pasted is text, even if it looks like a sequence.
  const shown = message.replace(/[^\P{Cc}\n\t]/gu, "�");
  // On a plain screen, as in a log or for a screen reader, the message has stayed where it was typed.
  for (const [i, line] of c.is_plain() ? [] : c.wrapText(shown, c.COLS - 2).entries()) {
    c.print_above(`\x1b[1;38;5;${colors.accent}m${i === 0 ? ">" : " "} ${line}`);
  }
  reply = replyTo(message);
  words = reply.replace(/`(.*?)`/g, `\x1b[38;5;${colors.code}m$1${RESET}`).match(/\s*\S+/g) ?? [];
  while (c.is_plain() && words.length > 0) streamWord();
}

function streamWord(): void {
  if (words.length === 0) return;
  ticks++;
  const lines = c.wrapText(unfinished + words.shift(), c.COLS - 2, { ansi: true });
  unfinished = lines.pop() ?? "";
  for (const line of lines) c.print_above(`  ${line}`.trimEnd());
  if (words.length === 0) finishReply();
}

function finishReply(): void {
  if (unfinished !== "") c.print_above(`  ${unfinished}\n`);
  [words, unfinished] = [[], ""];
}

/** Frames and spinners are only noise on a plain screen. */
function drawPrompt(box: Textbox): void {
  c.mvaddstr(0, 0, ">");
  c.wnoutrefresh(c.stdscr);
  c.wplace(box.win, 1, 0, 0, 2);
  box.draw();
}

/** The screen is as high as its parts: the reply's last line, the box in its frame, and a line of help. */
function draw(frame: c.Window | null, box: Textbox): void {
  if (c.is_plain()) return drawPrompt(box);
  const top = words.length > 0 ? 2 : 0;
  const width = Math.max(c.COLS - 4, 1);
  c.wresize(box.win, 1, width);
  const needed = top + box.rowsNeeded(MOST_ROWS) + 3;
  if (needed !== height) c.resizeterm(height = needed, c.COLS);
  // A small terminal has less room than was asked for. What lies outside it is not shown.
  const rows = Math.max(c.LINES - top - 3, 1);
  const accent = { foreground: colors.accent };
  const status = words.length > 0 ? `${SPINNER[(ticks >> 1) % SPINNER.length]} Replying · Esc stops` : notice;
  c.erase();
  c.mvaddtext(0, 2, unfinished, { ansi: true });
  c.mvaddtext(top + rows + 2, 2, status || HELP, { ellipsis: true, ...status ? accent : { attrs: c.A_DIM } });
  c.wnoutrefresh(c.stdscr);
  c.wplace(frame, rows + 2, c.COLS, top, 0);
  c.werase(frame);
  c.wframe(frame, { style: "rounded", ...accent });
  c.wnoutrefresh(frame);
  c.wplace(box.win, rows, width, top + 1, 2);
  box.draw();
  c.wrefresh(box.win);
}

/** Copies what is selected in the box, or else the last reply. */
function copy({ value, selection }: Textbox): void {
  const text = selection ? value.slice(selection.start, selection.end) : reply;
  notice = text !== "" && c.set_clipboard(text) === c.OK ? "Copied" : "Not copied";
}

async function editElsewhere(box: Textbox): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "chat-"));
  try {
    const path = join(folder, "message.txt");
    await writeFile(path, box.value);
    // The variable may hold options too, as in `code --wait`.
    const editor = process.env.EDITOR || (process.platform === "win32" ? "notepad" : "vi");
    const run = () => once(spawn(`${editor} "${path}"`, { shell: true, stdio: "inherit" }), "exit");
    const [status] = await c.suspend(run);
    if (status === 0) box.value = (await readFile(path, "utf8")).replace(/^\ufeff|\r?\n$/g, "");
    else console.error(`${editor} failed, so the message is as it was.`);
  } finally {
    await rm(folder, { recursive: true });
  }
}

c.use_strict(true);
await c.wrapper(async () => {
  c.bracketed_paste(true);
  const theme = await c.term_theme();
  if (theme) colors = theme.dark ? ON_DARK : ON_LIGHT;
  const box = new Textbox(c.newwin(1, 1, 0, 0), {
    multiline: true,
    enter: "submit",
    placeholder: "Say something",
    highlight: (value) =>
      [...value.matchAll(/`.*?`/g)].map(({ index, 0: code }) => (
        { start: index, end: index + code.length, foreground: colors.code }
      )),
  });
  const frame = c.newwin(1, 1, 0, 0);
  const timer = setInterval(() => words.length > 0 && c.post_event("tick"), TICK_MS);
  try {
    draw(frame, box);
    for await (const event of c.events(box.win)) {
      const key = c.keyChord(event);
      if (key !== "") notice = "";
      if (key === "ctrl+d" && box.value === "") break;
      if (event.type === "user") streamWord();
      else if (event.type === "theme") colors = event.dark ? ON_DARK : ON_LIGHT;
      else if (key === "escape") finishReply();
      else if (key === "ctrl+o") await editElsewhere(box);
      else if (key === "ctrl+x") copy(box);
      else if (box.handle(event) === "submitted" && box.value.trim() !== "") send(box.take());
      draw(frame, box);
    }
  } finally {
    clearInterval(timer);
    finishReply();
    // What an inline screen shows last stays in the scrollback.
    c.erase();
    c.refresh();
  }
}, { inline: height });
