/** `./testing` under the fake timers of the real vitest and jest, which install.sh provides. */
import { assert, assertMatch } from "@std/assert";
import { buildPackage } from "../support/build.ts";
import { decode } from "../support/bytes.ts";
import { ROOT, scratchFolder, testWith } from "../support/tools.ts";

const MODULES = `${ROOT}/.cache/runners/node_modules`;

/** Needs `runner`, which is `vi` or `jest`, and `c` and `TestTerminal`. */
const CASES = `
  const logger = () => c.wrapper(async () => {
    c.bracketed_paste(true);
    c.mousemask(c.ALL_MOUSE_EVENTS | c.REPORT_MOUSE_POSITION);
    for await (const event of c.events()) {
      c.erase();
      c.addstr(c.keyChord(event) || event.action || event.type);
      if (event.name === "t") setTimeout(() => c.post_event(), 60_000);
    }
  });

  test("every kind of input arrives", async () => {
    const terminal = new TestTerminal({ lines: 3, columns: 20 });
    const program = logger();
    const steps = {
      "ctrl+up": () => terminal.press("up", { ctrl: true }),
      "escape": () => terminal.type("\\x1b"),
      "z": () => terminal.type("a".repeat(20_000) + "z"),
      "paste": () => terminal.paste("text"),
      "release": () => terminal.drag(0, 0, 1, 1),
      "resize": () => terminal.resize(4, 30),
      "t": () => terminal.type("t"),
    };
    for (const [shown, step] of Object.entries(steps)) expect((await step(), terminal.text())).toBe(shown);
    await expect(terminal.waitFor("user", { timeout: 20 })).rejects.toThrow(/showed:\\nt$/);
    runner.advanceTimersByTime(60_000);
    await terminal.waitFor("user");
    await terminal.endInput();
    await program;
    terminal[Symbol.dispose]();
    expect(runner.getTimerCount()).toBe(0);
  }, 60_000);

  test("a poll ends at once, and a timeout when the fake clock says", async () => {
    const terminal = new TestTerminal({ theme: { foreground: c.rgb(9, 9, 9), background: c.rgb(0, 0, 0) } });
    c.nodelay(c.stdscr, true);
    expect([await c.getch(), (await c.term_theme()).dark]).toEqual([c.ERR, true]);
    c.timeout(60_000);
    const read = c.getch();
    await terminal.settle();
    runner.advanceTimersByTime(60_000);
    expect(await read).toBe(c.ERR);
    terminal[Symbol.dispose]();
  }, 60_000);`;

const LOAD = `const c = await import("./dist/mod.js"), { TestTerminal } = await import("./dist/testing/mod.js");`;

const RUNNERS = {
  vitest: { header: `import { expect, test, vi as runner } from "vitest";`, args: ["vitest/vitest.mjs", "run"] },
  jest: { header: `import { jest as runner } from "@jest/globals";`, args: ["jest/bin/jest.js", "-i", "--no-cache"] },
};

for (const [name, { header, args: [script, ...args] }] of Object.entries(RUNNERS)) {
  testWith(["node", `${MODULES}/.bin/${name}`], `node: a TestTerminal works under ${name}'s fake timers`, async () => {
    using folder = scratchFolder();
    assert(buildPackage(folder.path));
    Deno.symlinkSync(MODULES, `${folder.path}/node_modules`);
    const write = (file: string, ...parts: string[]) =>
      Deno.writeTextFileSync(`${folder.path}/${file}`, parts.join("\n"));
    write("jest.config.json", `{ "transform": {} }`);
    write("after.test.js", header, LOAD, "runner.useFakeTimers();", CASES);
    write("before.test.js", header, "runner.useFakeTimers();", LOAD, CASES);
    const { success, stdout, stderr } = await new Deno.Command("node", {
      args: ["--experimental-vm-modules", `${MODULES}/${script}`, ...args],
      cwd: folder.path,
      env: { NO_COLOR: "1" },
    }).output();
    const report = decode(stdout) + decode(stderr);
    assert(success, report);
    assertMatch(report, /Tests:? +4 passed/);
  });
}
