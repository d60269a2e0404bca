/** Real loggers above an inline screen, and real prompts around one. */
import { assert, assertEquals } from "@std/assert";
import { existsSync } from "node:fs";
import { decode } from "../support/bytes.ts";
import { runScript, RUNTIMES, testOn } from "../support/scripts.ts";
import { ROOT } from "../support/tools.ts";

const PACKAGES = ["pino@10.4.0", "winston@3.19.0", "debug@4.4.3", "@clack/prompts@1.9.0", "@inquirer/prompts@7.10.1"];
const FOLDER = `${ROOT}/.cache/packages/${PACKAGES.join("+").replaceAll("/", "_")}`;

/** A script's expression for a package. Node and Bun need it in a `node_modules`, so npm installs it, once. */
function load(name: string): string {
  if (!existsSync(`${FOLDER}/load.mjs`)) {
    Deno.mkdirSync(FOLDER, { recursive: true });
    Deno.writeTextFileSync(`${FOLDER}/package.json`, "{}");
    const args = ["install", "--save-exact", "--ignore-scripts", "--no-audit", "--no-fund", ...PACKAGES];
    const { success, stderr } = new Deno.Command("npm", { args, cwd: FOLDER }).outputSync();
    assert(success, decode(stderr));
    Deno.writeTextFileSync(`${FOLDER}/load.mjs`, "export const load = (name) => import(name);");
  }
  return `(await (await import("${FOLDER}/load.mjs")).load("${name}"))`;
}

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, ["python3", "npm"]);
  const run = (source: string) =>
    runScript(source, {
      runtime,
      flags: ["-A", "--node-modules-dir=manual"],
      cwd: FOLDER,
      env: { DEBUG: "app", CI: "" },
    });

  test("pino, winston and debug print above an inline screen", async () => {
    await using pty = run(`const winston = ${load("winston")}.default;
      const loggers = [
        ${load("pino")}.default({ base: null, timestamp: false }, c.above_stream()),
        winston.createLogger({ format: winston.format.simple(), transports: [new winston.transports.Console()] }),
        { info: ${load("debug")}.default("app") },
      ];
      await c.wrapper(async () => {
        const { log } = console;
        for (const [n, logger] of [...loggers, { info: log }].entries()) {
          c.mvaddstr(0, 0, "bar " + n); c.refresh(); logger.info("line " + n); await c.napms(5);
        }
        await c.getch();
      }, { inline: 1, captureOutput: true });`);
    await pty.shows("line 3\nbar 3");
    const lines = pty.emulator.history.map((line) => line.replace(/ \+\d+ms$/, "").trim());
    assertEquals(lines, ['{"level":30,"msg":"line 0"}', "info: line 1", "app line 2", "line 3", "bar 3"]);
  });

  if (runtime === "bun") {
    test("a copied console.log brings no frame while the width is changing", async () => {
      await using pty = run(`const { log } = console, wait = setTimeout;
        // The width stays unsettled for as long as the test needs.
        globalThis.setTimeout = (action, ms) => wait(action, ms === 300 ? 60000 : ms);
        await c.wrapper(async () => {
          process.once("SIGWINCH", () => (log("one"), wait(() => log("two"), 20)));
          c.addstr("bar"); await c.getch();
        }, { inline: 1, captureOutput: true });`);
      await pty.shows("bar");
      const start = pty.output.length;
      pty.resize(24, 60);
      await pty.shows("one\ntwo");
      assertEquals([pty.emulator.history, pty.output.includes("bar", start)], [["one", "two"], false]);
    });
  }

  // Deno gives no sign of such a call.
  if (runtime !== "deno") {
    test("console methods that were copied before the screen print above it, in order", async () => {
      await using pty = run(`const { log, error } = console;
        await c.wrapper(async () => {
          c.mvaddstr(0, 0, "a long first line"); c.mvaddstr(1, 0, "bar 0"); c.refresh();
          log("one\\ntwo"); console.log("three"); log("four"); c.mvaddstr(1, 0, "bar 1"); c.refresh();
          await c.getch();
          error("five"); log("six");
          await c.getch();
          log("seven");
        }, { inline: 2, captureOutput: true });`);
      const [lines, screen] = [["one", "two", "three", "four", "five", "six", "seven"], ["a long first line", "bar 1"]];
      for (const count of [4, 6]) {
        await pty.shows([...lines.slice(0, count), ...screen].join("\n"));
        pty.type("k");
      }
      assertEquals(await pty.finished(), 0);
      assertEquals(pty.emulator.history, [...lines, ...screen]);
    });
  }

  test("direct writes are printed above in whole lines, or held by a full screen", async () => {
    const writes = `const bytes = new TextEncoder().encode("é\\n");
      process.stdout.write("10%\\r"); process.stdout.write("whole ");
      await new Promise((resolve) => process.stdout.write(bytes.subarray(0, 1), resolve)); process.stdout.write(bytes.subarray(1));
      process.stderr.write("6865780a", "hex");
      if (globalThis.Deno) { Deno.stdout.writeSync(bytes); await Deno.stderr.write(bytes); await ReadableStream.from([bytes]).pipeTo(Deno.stdout.writable, { preventClose: true }); }
      process.stdout.write("unfinished");`;
    const lines = ["whole é", "hex", ...runtime === "deno" ? ["é", "é", "é"] : []];
    for (const inline of [2, undefined]) {
      await using pty = run(
        `await c.wrapper(async () => { say("bar"); ${writes} c.mvaddstr(0, 0, "end"); await c.getch(); },
        { inline: ${inline}, captureOutput: true });`,
      );
      await pty.shows("end");
      assertEquals(pty.emulator.history, [...inline ? lines : [], "end"]);
      pty.type("k");
      await pty.finished();
      assertEquals(pty.emulator.history, [...lines, "unfinished", ...inline ? ["end"] : []]);
    }
  });

  const PROMPTS = { "@clack/prompts": "text", "@inquirer/prompts": "input" };
  for (const [name, prompt] of Object.entries(PROMPTS)) {
    test(`${name} asks before a screen, inside suspend and after`, async () => {
      await using pty = run(`const ask = (message) => prompts.${prompt}({ message }), prompts = ${load(name)};
        const key = async (text) => (c.erase(), say(text), (await c.getevent()).name);
        const answers = [await ask("before?")];
        await c.wrapper(async () => {
          answers.push(await key("first key"));
          const waiting = key("waiting");
          answers.push(await c.suspend(() => ask("inside?")));
          c.erase(); say("second key"); answers.push(await waiting);
        }, { inline: 2, captureOutput: true });
        answers.push(await ask("after?")); console.log("[" + answers + "]");`);
      const answer = async (question: string, text: string) => {
        await pty.shows(question);
        pty.type(text);
        await pty.until(() => pty.emulator.text.split(question).at(-1)!.includes(text), text);
        pty.type("\r");
      };
      await answer("before?", "one");
      await pty.shows("first key");
      assertEquals((await pty.modes()).icanon, false);
      pty.type("\x1bOA");
      await answer("inside?", "two");
      await pty.shows("second key");
      pty.type("\x1bOB");
      await answer("after?", "three");
      await pty.shows("[one,up,two,down,three]");
      assertEquals(await pty.finished(), 0);
      await pty.assertRestored();
    });
  }
}
