/**
 * Asks where to deploy, then runs jobs side by side, with a bar for each and their output above. The same code suits a
 * terminal, a log file and TERM=dumb. Usage: deno run -A examples/deploy.ts [NAME=COMMAND ...]
 *
 * A command finds the answer in $TARGET, and moves its bar by printing a count such as [2/5].
 */
import { spawn } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import type { Readable } from "node:stream";
import * as c from "../mod.ts";
import { Textbox } from "../textpad/mod.ts";

const TARGETS = ["staging", "production"];
const [FRAME_MS, BAR_COLUMNS] = [80, 30];
const COLORS = { running: c.COLOR_BLUE, done: c.COLOR_GREEN, failed: c.COLOR_RED };

interface Job {
  readonly name: string;
  readonly command: string;
  state: keyof typeof COLORS;
  percent: number;
}

/** Jobs that only pretend. They need `sh`. */
const STAND_INS = Object.entries({ web: 5, api: 4, database: 2 }).map(([name, steps]) =>
  `${name}=for i in $(seq ${steps}); do sleep 0.4; echo "${name}: step [$i/${steps}] on $TARGET"; done`
);

function jobOf(argument: string): Job {
  const [, name, command = argument] = /^([\w-]+)=(.*)$/s.exec(argument) ?? [];
  return { name: name ?? command.split(" ")[0]!, command, state: "running", percent: 0 };
}

/** An answer may stop short, so Enter alone picks the first target. */
function targetFor(answer: string): string | undefined {
  return TARGETS.find((target) => target.startsWith(answer.trim().toLowerCase()));
}

/** Null if the input ends with nothing typed, as it does where nobody is there to answer. */
async function ask(): Promise<string | null> {
  // A plain screen takes whole lines, and so can show no suggestion while the user types.
  const question = `Deploy to ${TARGETS.join(" or ")}?${c.is_plain() ? ` [${TARGETS[0]}]` : ""}`;
  using win = c.newwin(1, 1, 0, 0)!;
  const suggest = (value: string): string | undefined => targetFor(value)?.slice(value.trim().length);
  const box = new Textbox(win, { suggest, keys: { tab: "accept-suggestion" } });
  const draw = (): void => {
    const left = Math.min(question.length + 1, c.COLS - Math.min(c.COLS, 12));
    c.mvaddtext(0, 0, question, { width: Math.max(left - 1, 0), ellipsis: true, attrs: c.A_BOLD });
    c.wnoutrefresh(c.stdscr);
    c.wplace(win, 1, c.COLS - left, 0, left);
    box.draw();
  };
  draw();
  for await (const event of c.events(win)) {
    if (box.handle(event) === "submitted") return box.value;
    if (event.type === "resize") draw();
  }
  return box.value || null;
}

async function chooseTarget(triesLeft = 3): Promise<string | undefined> {
  const answer = triesLeft > 0 ? await ask() : null;
  if (answer === null) return;
  if (!targetFor(answer)) c.print_above(`There is no target named ${JSON.stringify(answer)}.`);
  return targetFor(answer) ?? chooseTarget(triesLeft - 1);
}

/** Each pipe has a stream of its own, so that lines which arrive in pieces are never mixed. */
async function follow(job: Job, pipe: Readable): Promise<void> {
  const above = c.above_stream();
  let recent = "";
  for await (const text of pipe.setEncoding("utf8")) {
    above.write(text);
    recent = recent.slice(-20) + text;
    const count = [...recent.matchAll(/\[(\d+)\/([1-9]\d*)\]/g)].at(-1);
    if (count) job.percent = Math.min(Math.round(100 * Number(count[1]) / Number(count[2])), 100);
  }
  above.end();
}

async function run(job: Job, target: string): Promise<void> {
  const env = { ...process.env, TARGET: target };
  const child = spawn(job.command, { shell: true, env, stdio: ["ignore", "pipe", "pipe"] });
  const [[status]] = await Promise.all([once(child, "exit"), follow(job, child.stdout), follow(job, child.stderr)]);
  job.state = status === 0 ? "done" : "failed";
  if (status === 0) job.percent = 100;
}

function drawJobs(jobs: Job[]): void {
  const nameColumns = Math.max(...jobs.map(({ name }) => c.textWidth(name))) + 1;
  // A bar is only noise in a log, and to a screen reader.
  const barColumns = c.is_plain() ? 0 : Math.max(Math.min(c.COLS - nameColumns - 14, BAR_COLUMNS), 0);
  c.erase();
  for (const [y, { name, state, percent }] of jobs.slice(0, c.LINES).entries()) {
    const [foreground, filled] = [COLORS[state], Math.round(percent * barColumns / 100)];
    c.mvaddtext(y, 0, name, { width: nameColumns, attrs: c.A_BOLD });
    c.addtext("█".repeat(filled) + "░".repeat(barColumns - filled), { foreground });
    c.addtext(`${percent}% `.padStart(barColumns > 0 ? 6 : 5));
    c.addtext(state, { foreground });
  }
  c.refresh();
}

const jobs = (process.argv.length > 2 ? process.argv.slice(2) : STAND_INS).map(jobOf);

process.exitCode = await c.wrapper(async () => {
  const target = await chooseTarget();
  c.print_above(target ? `Deploying to \x1b[1m${target}\x1b[m.` : "Nothing was deployed.");
  c.erase();
  c.refresh();
  if (!target) return 2;
  c.curs_set(0);
  c.resize_term(jobs.length, c.COLS);
  const timer = setInterval(() => drawJobs(jobs), FRAME_MS);
  await Promise.all(jobs.map((job) => run(job, target))).finally(() => clearInterval(timer));
  // The last frame stays, as the summary.
  drawJobs(jobs);
  return jobs.some(({ state }) => state === "failed") ? 1 : 0;
}, { inline: 1 });
