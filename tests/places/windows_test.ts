/** The Windows builds of Node and Deno under Wine, which can show keys, encoding and ways out, but no layout. */
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { ROOT, testWith } from "../support/tools.ts";
import { type Outcome, type WindowsRuntime, Wine } from "./wine.ts";

const LIBRARY = 'import * as c from "@tscurses/curses"; import process from "node:process";';
const README_EXAMPLE = /```ts no-run\n(.*?)```/s.exec(Deno.readTextFileSync(`${ROOT}/README.md`))![1]!;

function assertRestored({ text, isCooked, status }: Outcome, expectedStatus: number): void {
  assertEquals(
    [text.match(/\x1b\[\?1049[hl]/g)?.at(-1), isCooked, status],
    ["\x1b[?1049l", true, expectedStatus],
    text,
  );
}

const CASES: Record<string, (wine: Wine, runtime: WindowsRuntime) => Promise<void>> = {
  async "the README's example draws lines whatever the code page, and reads keys"(wine, runtime) {
    // As in the README, but for the permission to write the log.
    const program = runtime === "deno" ? "deno run -qEW program.mjs" : "PROGRAM";
    // Wine shows sequences as text but obeys a CR, so leaving would write over the last frame if it shared its row.
    const example = README_EXAMPLE.replace(/\}\);\n$/, 'process.stdout.write("\\n");\n$&');
    for (const codePage of [437, 1252]) {
      // The timer cannot fire before the example waits for a key.
      const outcome = await wine.run(runtime, `setTimeout(log, 0, "ready"); ${example}`, async () => {
        await wine.logs("ready");
        await wine.x.press("z", "Up", "q");
      }, `chcp ${codePage} >nul\r\n${program}`);
      assertMatch(outcome.text, /┌─{9}.*│ Press keys.*└─{9}.*You pressed z.*KEY_UP/s);
      assertEquals(outcome.text.match(/z/g), ["z"], "it is not echoed");
      assertRestored(outcome, 0);
    }
  },

  async "keys have their names, and in raw mode Ctrl+C is one"(wine, runtime) {
    const keys = {
      a: "a",
      F1: "f1",
      F5: "f5",
      F12: "f12",
      "ctrl+F1": "ctrl+f1",
      Home: "home",
      Delete: "delete",
      Next: "pagedown",
      "ctrl+Left": "ctrl+left",
      BackSpace: "backspace",
      Return: "enter",
      Tab: "tab",
      "ctrl+c": "ctrl+c",
      Escape: "escape",
    };
    const source = `${LIBRARY} c.initscr(); c.raw(); log("ready");
      for await (const { name, ctrl } of c.events()) {
        log((ctrl ? "ctrl+" : "") + name);
        if (name === "escape") throw new Error("uncaught");
      }`;
    const outcome = await wine.run(runtime, source, async () => {
      await wine.logs("ready");
      await wine.x.press(...Object.keys(keys));
    });
    assertEquals(wine.log, ["ready", ...Object.values(keys)]);
    assertRestored(outcome, 1);
    assertMatch(outcome.text, /\?1049l.*uncaught/s);
  },

  async "Ctrl+C restores the console and ends the program, whether or not it reads"(wine, runtime) {
    for (const wait of ["c.getch()", "c.napms(10)"]) {
      const source = `${LIBRARY} c.initscr(); c.refresh(); log("ready"); for (;;) await ${wait};`;
      assertRestored(await wine.run(runtime, source, () => wine.logs("ready").then(() => wine.x.press("ctrl+c"))), 130);
    }
  },

  async "Ctrl+C runs the program's listener, and the program goes on"(wine, runtime) {
    const both = ["process.on", "Deno.addSignalListener"];
    for (const ways of runtime === "deno" ? [both, both.slice(1)] : [["process.on"]]) {
      const add = (listen: string) => ways.includes(listen) ? `${listen}("SIGINT", () => log("heard"));` : "";
      // The first press reaches Deno's own listeners only if they are added while the screen is up.
      const source = `${LIBRARY} ${add("process.on")}
        await c.wrapper(async () => { ${add("Deno.addSignalListener")} log("ready"); log(await c.get_wch()); });`;
      const outcome = await wine.run(runtime, source, async () => {
        await wine.logs("ready");
        await wine.x.press("ctrl+c");
        await wine.logs("heard");
        await wine.x.press("k");
      });
      assertEquals(wine.log, ["ready", ...ways.map(() => "heard"), "k"]);
      assertRestored(outcome, 0);
    }
  },

  async "Ctrl+C does not end a program that listened before its screen started"(wine, runtime) {
    const listen = runtime === "deno" ? "Deno.addSignalListener" : "process.on";
    const source = `${LIBRARY} ${listen}("SIGINT", () => {});
      await c.wrapper(async () => (log("ready"), log(await c.get_wch())));`;
    // Deno's listener needs a second press, which Wine's cmd.exe would not outlive.
    const outcome = await wine.run(runtime, source, () => wine.logs("ready").then(() => wine.x.press("ctrl+c", "k")));
    assertEquals(wine.log, ["ready", "k"]);
    assertRestored(outcome, 0);
  },

  async "in a pipeline, the screen is on the console and the pipes are the program's"(
    wine,
    runtime,
  ) {
    const source = `${LIBRARY} import { readFileSync } from "node:fs";
      const key = await c.wrapper(() => (c.addstr("é日本"), log("ready"), c.get_wch()), { output: "tty" });
      console.log(key, readFileSync(0, "utf8").trim());`;
    const use = () => wine.logs("ready").then(() => wine.x.press("k"));
    const outcome = await wine.run(runtime, source, use, "echo piped | PROGRAM >output.txt");
    assertEquals(Deno.readTextFileSync(`${wine.drive}/output.txt`), "k piped\n");
    assertStringIncludes(outcome.text, "é日本");
    assertRestored(outcome, 0);
  },

  async "piped input is not taken for keys"(wine, runtime) {
    const source = `${LIBRARY} await c.wrapper(async () => (log("ready"), log(await c.get_wch())));`;
    const use = () => wine.logs("ready").then(() => wine.x.press("k"));
    assertRestored(await wine.run(runtime, source, use, "echo piped | PROGRAM"), 0);
    assertEquals(wine.log, ["ready", "k"]);
  },

  async "a child reads a line from the console that is lent to it"(wine, runtime) {
    const source = `${LIBRARY} import { spawnSync } from "node:child_process";
      const child = 'fs.appendFileSync("log.txt", "lent\\\\n"); const line = Buffer.alloc(99);' +
        'fs.appendFileSync("log.txt", line.toString("utf8", 0, fs.readSync(0, line)).trim() + "\\\\n")';
      await c.wrapper(async () => {
        log("ready");
        log(await c.get_wch());
        await c.suspend(() => spawnSync("C:/node.exe", ["-e", child], { stdio: "inherit" }));
        log("back");
        log(await c.get_wch());
      });`;
    const outcome = await wine.run(runtime, source, async () => {
      for (const [prompt, ...keys] of [["ready", "a"], ["lent", "h", "x", "BackSpace", "i", "Return"], ["back", "b"]]) {
        await wine.logs(prompt!);
        await wine.x.press(...keys);
      }
    });
    assertEquals(wine.log, ["ready", "a", "lent", "hi", "back", "b"]);
    assertRestored(outcome, 0);
  },
};

// Making a Windows takes longer than any case, so they share one.
testWith(["wine", "npm", "micromamba"], "Windows builds", async (test) => {
  await using wine = await Wine.start();
  for (const runtime of ["node", "deno"] as const) {
    for (const [name, check] of Object.entries(CASES)) {
      await test.step(`${runtime}: ${name}`, () => check(wine, runtime));
    }
  }
});
