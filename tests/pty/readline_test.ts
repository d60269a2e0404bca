/** The text box beside bash's line editor, given the same random keys. */
import { assertEquals } from "@std/assert";
import * as fc from "npm:fast-check@4.11.1";
import * as c from "../../mod.ts";
import { TestTerminal } from "../../testing/mod.ts";
import { Textbox } from "../../textpad/mod.ts";
import { Pty } from "../support/pty.ts";
import { scratchFolder, testWith } from "../support/tools.ts";

const LINES = Number(Deno.env.get("SEEDS") ?? 300);
// Ctrl+L changes no text. Without it, readline joins two cuts across text that was typed ahead between them.
const TEXTS = ["a", "B", "é", "Ü", "1", "_", " ", " ", "-", "/", "'", ".", "one ", "TWO", "1st", "x_y"].map((text) =>
  `${text}\f`
);
// Undo is left out: readline takes back 20 characters at a time, where a box takes back a word.
const KEYS = [
  ...[..."abefhkktuwwyy"].map((letter) => String.fromCharCode(letter.charCodeAt(0) - 0x60)),
  ...[..."bbfdtyyulc\x7f"].map((character) => `\x1b${character}`),
  ...["\x7f", "\x1b[3~", "\x1b[D", "\x1b[C", "\x1b[1;5D", "\x1b[1;5C", "\x19\x1by", "\x19\x1by\x1by"],
];

async function inBash(lines: string[]): Promise<string[]> {
  using folder = scratchFolder();
  // Raw, so that the tty keeps its hands off the keys that wait between two reads.
  const loop = `while IFS= read -re line; do printf '%s\\n' "$line"; done`;
  await using pty = new Pty(["bash", "--norc", "-c", `stty raw -echo; echo ready; ${loop} > lines`], {
    cwd: folder.path,
    env: { INPUTRC: "/dev/null", LC_ALL: "C.UTF-8" },
  });
  await pty.shows("ready");
  pty.type(`${lines.join("\r")}\r\x04`);
  await pty.finished();
  return Deno.readTextFileSync(`${folder.path}/lines`).split("\n").slice(0, -1);
}

async function inBox(lines: string[]): Promise<string[]> {
  using terminal = new TestTerminal({ lines: 1, columns: 20 });
  const box = new Textbox(c.stdscr);
  const edited = [];
  terminal.type(`${lines.join("\r")}\r`);
  terminal.endInput();
  for await (const event of c.events()) if (box.handle(event) === "submitted") edited.push(box.take());
  await terminal.settle();
  return edited;
}

testWith(["python3", "bash"], "random keys leave the text and the caret as bash has them", async () => {
  const keys = fc.array(fc.constantFrom(...TEXTS, ...TEXTS, ...KEYS), { maxLength: 40, size: "max" });
  // The bar marks the caret. What has been cut carries over from line to line.
  const lines = fc.sample(keys, { seed: 24, numRuns: LINES, unbiased: true }).map((keys) => `${keys.join("")}|`);
  const [expected, actual] = [await inBash(lines), await inBox(lines)];
  assertEquals([expected.length, actual.length], [LINES, LINES]);
  lines.forEach((keys, i) =>
    assertEquals(actual[i], expected[i], `${JSON.stringify(keys)} after ${JSON.stringify(lines[i - 1])}`)
  );
});
