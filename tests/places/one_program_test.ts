/** One program, with a picture and a live terminal, shows on a tty, over SSH and in a web page. */
import { assertEquals } from "@std/assert";
import { createRequire } from "node:module";
import * as curses from "../../mod.ts";
import { denoRun, Pty } from "../support/pty.ts";
import { ROOT, scratchFolder, testWith } from "../support/tools.ts";
import { bundle } from "./bundle.ts";
import { main } from "./one_program.ts";
import { linesWhen, onBlankPage } from "./page.ts";

const IMPORTS = `import * as curses from "${ROOT}/mod.ts"; import { main } from "${ROOT}/tests/places/one_program.ts";`;
const [OPENING, TYPED] = ["▀▀▀▀  live:", "▀▀▀▀  live: hello"];

async function assertRuns(command: string[]): Promise<void> {
  await using pty = new Pty(command);
  await pty.shows(OPENING);
  pty.type("hello");
  await pty.shows(TYPED);
  assertEquals([pty.emulator.look(0, 0), pty.emulator.look(0, 6)], ["▀ fg196 bg21", "l fg2 bg0"]);
  pty.type("q");
  assertEquals(await pty.finished(), 0);
  await pty.assertRestored();
}

testWith(["python3"], "the program runs on a tty", async () => {
  using folder = scratchFolder();
  Deno.writeTextFileSync(`${folder.path}/main.ts`, `${IMPORTS} await main(curses);`);
  await assertRuns(denoRun("-A", `${folder.path}/main.ts`));
});

testWith(["python3", "ssh"], "the program runs over SSH", async () => {
  const { Server, utils } = (await import("npm:ssh2@1.17.0")).default;
  let hostKey;
  // ssh2 cannot read back a few of the keys that it makes.
  do hostKey = utils.generateKeyPairSync("ed25519").private; while (utils.parseKey(hostKey) instanceof Error);
  const serve = (session) =>
    session.on("pty", (accept, _, { term, rows, cols }) => {
      accept?.();
      session.once("shell", async (accept) => {
        const channel = accept();
        const screen = curses.newterm(term, channel, channel, { lines: rows, columns: cols });
        await main(curses.bind_screen(screen, curses));
        curses.delscreen(screen);
        channel.exit(0);
        channel.resume().end();
      });
    });
  const server = new Server({ hostKeys: [hostKey] }, (client) => {
    client.on("authentication", (attempt) => attempt.accept()).on("session", (accept) => serve(accept()));
    client.on("error", () => {});
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  try {
    const options = ["NoHostAuthenticationForLocalhost=yes", "PubkeyAuthentication=no"].flatMap((it) => ["-o", it]);
    await assertRuns(["ssh", "-q", "-F", "none", ...options, "-p", `${server.address().port}`, "127.0.0.1"]);
  } finally {
    await new Promise((closed) => server.close(closed));
  }
});

const IN_PAGE = `${IMPORTS}
  import { Terminal } from "@xterm/xterm";
  const terminal = new Terminal();
  terminal.open(document.body);
  terminal.focus();
  const output = new WritableStream({ write: (bytes) => new Promise((done) => terminal.write(bytes, done)) });
  const input = new ReadableStream({ start: (keys) => void terminal.onData((text) => keys.enqueue(text)) });
  const screen = curses.newterm("xterm-256color", output, input, { lines: terminal.rows, columns: terminal.cols });
  main(curses.bind_screen(screen, curses));`;

testWith(["chromium"], "the program runs in a web page", async () => {
  const { resolve } = createRequire(import.meta.url);
  const packages = ["@xterm/xterm", "@xterm/headless"].map((name) => `--alias:${name}=${resolve(name)}`);
  const code = await bundle(IN_PAGE, "--platform=browser", ...packages);
  await onBlankPage(async (page) => {
    await page.addScriptTag({ content: code, type: "module" });
    await linesWhen(page, (lines) => lines[0]?.trim() === OPENING);
    await page.keyboard.type("hello");
    await linesWhen(page, (lines) => lines[0].trim() === TYPED);
    const colors = await page.locator(".xterm-rows span").first().evaluate((cell) => {
      const { color, backgroundColor } = getComputedStyle(cell);
      return [color, backgroundColor];
    });
    assertEquals(colors, ["rgb(255, 0, 0)", "rgb(0, 0, 255)"]);
  });
});
