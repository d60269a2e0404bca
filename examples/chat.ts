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
  for (const [i, line] of c.wrapText(shown, c.COLS - 2).entries()) {
    c.print_above(`\x1b[1;38;5;${colors.accent}m${i === 0 ? ">" : " "} ${line}`);
  }
  reply = replyTo(message);
  words = reply.replace(/`(.*?)`/g, `\x1b[38;5;${colors.code}m$1${RESET}`).match(/\s*\S+/g) ?? [];
}

function streamWord(): void {
  const lines = c.wrapText(unfinished + words.shift(), c.COLS - 2, { ansi: true });
  unfinished = lines.pop() ?? "";
  for (const line of lines) c.print_above(`  ${line}`);
  if (words.length === 0) finishReply();
}

function finishReply(): void {
  if (unfinished !== "") c.print_above(`  ${unfinished}\n`);
  [words, unfinished] = [[], ""];
}

/** The screen is as high as its parts: the reply's last line, the box in its frame, and a line of help. */
function draw(box: Textbox): void {
  const top = words.length > 0 ? 2 : 0;
  c.wresize(box.win, 1, Math.max(c.COLS - 4, 1));
  const needed = top + box.rowsNeeded(MOST_ROWS) + 3;
  if (needed !== height) c.resizeterm(height = needed, c.COLS);
  // A low terminal gives fewer lines than were asked for.
  const rows = Math.max(c.LINES - top - 3, 1);
  const pair = Math.max(c.alloc_pair(colors.accent, -1), 0);
  c.erase();
  c.mvaddtext(0, 2, unfinished, { ansi: true });
  c.mvaddtext(top, 0, `╭${"─".repeat(Math.max(c.COLS - 2, 0))}╮`, { pair });
  for (let y = top + 1; y <= top + rows; y++) for (const x of [0, c.COLS - 1]) c.mvaddtext(y, x, "│", { pair });
  c.mvaddtext(top + rows + 1, 0, `╰${"─".repeat(Math.max(c.COLS - 2, 0))}╯`, { pair });
  const status = words.length > 0 ? `${SPINNER[(ticks >> 1) % SPINNER.length]} Replying · Esc stops` : notice;
  c.mvaddtext(top + rows + 2, 2, status || HELP, { ellipsis: true, ...status ? { pair } : { attrs: c.A_DIM } });
  c.wnoutrefresh(c.stdscr);
  c.mvwin(box.win, top + 1, 2);
  c.wresize(box.win, rows, Math.max(c.COLS - 4, 1));
  box.draw();
  c.wrefresh(box.win);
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
  c.use_default_colors();
  c.bracketed_paste(true);
  const theme = await c.term_theme();
  if (theme) colors = theme.dark ? ON_DARK : ON_LIGHT;
  const box = new Textbox(c.newwin(1, 1, 0, 0), { multiline: true, enter: "submit", placeholder: "Say something" });
  const timer = setInterval(() => {
    if (words.length === 0) return;
    ticks++;
    streamWord();
    draw(box);
  }, TICK_MS);
  try {
    draw(box);
    for await (const event of c.events(box.win)) {
      const key = event.type === "key" ? (event.ctrl ? "^" : "") + event.name : "";
      if (key !== "") notice = "";
      if (key === "^d" && box.value === "") break;
      if (event.type === "theme") colors = event.dark ? ON_DARK : ON_LIGHT;
      else if (key === "escape") finishReply();
      else if (key === "^o") await editElsewhere(box);
      else if (key === "^x") notice = reply !== "" && c.set_clipboard(reply) === c.OK ? "Copied" : "Not copied";
      else if (box.handle(event) === "submitted" && box.value.trim() !== "") send(box.take());
      draw(box);
    }
  } finally {
    clearInterval(timer);
    finishReply();
    // What an inline screen shows last stays in the scrollback.
    c.erase();
    c.refresh();
  }
}, { inline: height, output: "tty" });
