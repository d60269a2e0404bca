/** Ctrl+Z, `fg` and Ctrl+C in a real shell, with and without a wrapper between it and the program. */
import { assertEquals } from "@std/assert";
import { napmsSync } from "../../mod.ts";
import { Guard } from "../../tty/guard.ts";
import { runtime as platform } from "../../tty/runtime.ts";
import { REPEATS, runScript, RUNTIMES, scriptCommand, testOn } from "../support/scripts.ts";
import { quoted, Shell } from "../support/shell.ts";
import { scratchFolder } from "../support/tools.ts";

/** It shows its count once the read has begun, since Deno's first look at a tty that the shell has taken stops it. */
const counter = (start: number) =>
  `c.initscr(); c.noecho(); c.curs_set(0);
  for (let n = ${start};; n++) {
    const key = c.getch(); await c.napms(5); await c.napms(5); c.move(0, 0); say("keys: " + n + "."); await key;
  }`;
const WRAPPERS = {
  "no wrapper": "sh app",
  "sh -c": "sh -c 'sh app; true'",
  "npm run": "npm run -s app",
  "bun run": "bun run --silent app",
};

for (const runtime of RUNTIMES) {
  // Only with the permission to run may Deno signal the wrapper too, and so choose the moment.
  for (const flags of runtime === "deno" ? [["-A"], []] : [[]]) {
    for (const [wrapper, line] of Object.entries(WRAPPERS)) {
      const name = `${[wrapper, ...flags].join(", ")}: after Ctrl+Z and fg the screen is back, and Ctrl+C ends it`;
      testOn(runtime, ["python3", "bash", "npm", "bun"])(name, async () => {
        using folder = scratchFolder();
        const command = quoted(scriptCommand(counter(-1), { runtime, flags }));
        Deno.writeTextFileSync(`${folder.path}/app`, `exec ${command}`);
        Deno.writeTextFileSync(`${folder.path}/package.json`, JSON.stringify({ scripts: { app: command } }));
        await using shell = new Shell({ cwd: folder.path, env: { npm_config_update_notifier: "false" } });
        const { emulator } = shell;
        const screenShows = (text: string) => shell.until(() => emulator.alternate && emulator.text === text, text);
        const runs = async (n: number) => {
          await shell.until(() => !emulator.alternate && !emulator.cursorHidden, "the shell's screen");
          shell.type(`echo $((${n} + 1000))\r`);
          await shell.shows(`${n + 1000}\n`);
        };
        await shell.enter(line);
        await screenShows("keys: -1.");
        if (runtime !== "deno" || flags.length > 0) await shell.queried();
        shell.type("k");
        for (let n = 0; n < REPEATS; n++) {
          await screenShows(`keys: ${n}.`);
          const start = shell.output.length;
          shell.type("\x1a");
          await shell.until(() => shell.output.includes("Stopped", start), "the shell's notice");
          await runs(n);
          await shell.enter("fg");
          await screenShows(`keys: ${n}.`);
          shell.type("k");
        }
        await screenShows(`keys: ${REPEATS}.`);
        const start = shell.output.length;
        shell.type("\x03");
        await shell.until(() => shell.output.includes("shell>", start), "a prompt");
        await runs(-1);
        await shell.assertRestored();
      });
    }
  }

  testOn(runtime, ["python3"])("with no shell to continue it, Ctrl+Z stops nothing", async () => {
    await using pty = runScript(counter(0), { runtime, leader: true });
    for (let n = 0; n < REPEATS; n++) {
      await pty.shows(`keys: ${n}.`);
      const start = pty.output.length;
      pty.type("\x1a");
      await pty.until(() => pty.output.includes("keys", start), "a repaint");
      pty.type("k");
    }
    await pty.shows(`keys: ${REPEATS}.`);
    assertEquals(pty.status, undefined);
  });

  testOn(runtime, ["python3", "bash"])(
    "a job that is stopped, sent to the background and killed spares the shell",
    async () => {
      await using shell = new Shell();
      await shell.enter(quoted(scriptCommand(counter(0), { runtime })));
      await shell.shows("keys: 0.");
      shell.type("\x1a");
      await shell.enter("bg; wait %1; echo waited$?");
      await shell.until(() => /waited1\d\d/.test(shell.emulator.text), "the job to stop again");
      await shell.enter("fg");
      await shell.shows("keys: 0.");
      shell.type("\x1a");
      await shell.enter("kill %1; while kill -0 %1 2>&-; do sleep 0.1; jobs >&- 2>&-; done; echo gone$?");
      await shell.shows("gone0");
      await shell.assertRestored();
    },
  );
}

Deno.test("a program that was stopped while it gave the terminal up stops no second time, though SIGCONT is late", async () => {
  const listeners = new Map<string, () => void>();
  const listen = (signal: string, listener: () => void) => (listeners.set(signal, listener), () => {});
  const sent: string[] = [];
  const send = (signal: string) => {
    sent.push(signal);
    queueMicrotask(() => listeners.get(signal)?.());
    if (sent.length === 1) setTimeout(() => listeners.get("SIGCONT")!(), 20);
    return true;
  };
  const guard = new Guard({ ...platform, signals: { ...platform.signals, listen, replaceDefault: listen, send } });
  const takenBack = Promise.withResolvers<void>();
  const terminal = {
    ownSignals: [],
    rank: null,
    hasKeys: true,
    lend: () => (napmsSync(20), takenBack.resolve),
    checkSize: () => {},
  };
  guard.add(terminal);
  listeners.get("SIGTSTP")!();
  await takenBack.promise;
  guard.remove(terminal);
  assertEquals(sent.filter((signal) => signal === platform.signals.stop), []);
});
