/** Asking the terminal, and leaving it, on a pty and on each runtime. The terminal is xterm.js with other answers. */
import { assert, assertEquals, assertNotMatch } from "@std/assert";
import { bundle } from "../places/bundle.ts";
import type { Pty } from "../support/pty.ts";
import { runScript, type RuntimeName, RUNTIMES, testOn } from "../support/scripts.ts";
import { ROOT } from "../support/tools.ts";
import { kittyIn, sixelsIn } from "./wire.ts";

/** What a terminal answers. To all else it is silent. */
interface Answers {
  attributes: string;
  name?: string;
  cell?: string;
  registers?: number;
  sixelSize?: string;
}

const KITTY: Answers = { attributes: "62;", name: "kitty(0.41.1)", cell: "20;10" };
const PICTURE_QUERIES = /\x1b\[1[46]t|\x1b\[\?\d;1;0S|\x1b\]11;|\x1b_G/;

function viewer(runtime: RuntimeName, answers: Answers, draws = true): Pty {
  const source = `
    import { mvaddimage } from "${runtime === "node" ? "./dist/image/mod.js" : `${ROOT}/image/mod.ts`}";
    const data = Uint8Array.from({ length: 4 * 64 * 64 }, (_, i) => i % 4 === 3 ? 255 : i * i >> 5);
    await c.wrapper(async () => {
      if (${draws}) mvaddimage(4, 0, { data, width: 64, height: 64 }, { lines: 2, columns: 4, fit: "fill" });
      c.move(0, 0);
      say("ready");
      for (let key; (key = await c.get_wch()) !== "q";) {
        if (key === "!") throw new Error("on purpose");
        if (key !== c.KEY_RESIZE) say(key === "?" ? "has " + c.term_features().graphics : "stray " + key);
      }
    });`;
  const pty = runScript(source, { runtime, answers: false, flags: ["-A"] });
  const { parser } = pty.emulator.terminal;
  const answer = (id: { prefix?: string; final: string }, reply: (first: unknown) => unknown) =>
    parser.registerCsiHandler(id, ([first]) => (pty.type(String(reply(first) || "")), true));
  answer({ final: "c" }, () => `\x1b[?${answers.attributes}c`);
  answer({ prefix: ">", final: "c" }, () => "\x1b[>1;4000;41c");
  answer({ prefix: ">", final: "q" }, () => answers.name && `\x1bP>|${answers.name}\x1b\\`);
  pty.emulator.terminal.options.windowOptions = { getCellSizePixels: true };
  answer({ final: "t" }, (which) => which === 16 && answers.cell && `\x1b[6;${answers.cell}t`);
  answer({ prefix: "?", final: "S" }, (which) => {
    const value = which === 1 ? answers.registers : answers.sixelSize;
    return value && `\x1b[?${which};0;${value}S`;
  });
  return pty;
}

const held = (pty: Pty) => kittyIn(pty.output).held.size;

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, ["python3"]);

  test("half blocks show until kitty has answered, and no way out leaves it a picture", async () => {
    const ways = [(pty: Pty) => pty.type("q"), (pty: Pty) => pty.type("!"), (pty: Pty) => pty.signal("SIGTERM")];
    for (const leave of ways) {
      await using pty = viewer(runtime, KITTY);
      await pty.shows("\u{10eeee}");
      assert(pty.output.slice(0, pty.output.indexOf("\x1b[16t")).includes("\xe2\x96\x80"));
      pty.type("\x1a");
      assertEquals([await pty.finished(), held(pty)], ["stopped", 0]);
      pty.signal("SIGCONT");
      await pty.until(() => held(pty) === 1);
      pty.type("?");
      await pty.shows("ready\nhas kitty");
      leave(pty);
      await pty.finished();
      assertEquals(held(pty), 0);
      await pty.assertRestored();
    }
  });
}

const test = testOn("deno", ["python3"]);

test("a sixel has the colours and the size that the terminal tells, also after its font has changed", async () => {
  const answers = { attributes: "63;4", name: "XTerm(379)", registers: 16, sixelSize: "640;360" };
  await using pty = viewer("deno", answers);
  const sizes = () => sixelsIn(pty.output).map(({ height, width }) => `${height}x${width}`);
  await pty.until(() => sizes().length > 0);
  assertEquals(new Set(new Uint32Array(sixelsIn(pty.output)[0]!.data.slice().buffer)).size, 16);
  pty.resize(30, 128);
  await pty.until(() => sizes().length > 1);
  assertEquals(sizes(), ["30x32", "24x20"]);
});

test("nothing about pictures is asked without one, or of a terminal that might print it", async () => {
  for (const [answers, draws] of [[KITTY, false], [{ attributes: "6" }, true]] as const) {
    await using pty = viewer("deno", answers, draws);
    await pty.until(() => pty.output.includes(draws ? "\x1b[c" : "\x1b[>0q"));
    for (const lines of ["ready\nhas none", "ready\nhas none\nhas none"]) {
      pty.type("?");
      await pty.shows(lines);
    }
    pty.type("q");
    await pty.finished();
    assertNotMatch(pty.output, PICTURE_QUERIES);
  }
});

Deno.test("a program that does not import ./image has none of its code", async () => {
  assertNotMatch(await bundle(`export * from "${ROOT}/mod.ts";`), /addimage\.ts|a=T,|\?8452/);
});
