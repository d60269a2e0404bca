/** The demo and the server, run in a pty as a user would. */
import { assertEquals, assertMatch } from "@std/assert";
import { encode } from "../support/bytes.ts";
import { visitShell } from "../support/examples.ts";
import { denoRun, Pty } from "../support/pty.ts";
import { testWith } from "../support/tools.ts";

function example(name: string, args: string[] = [], env: Record<string, string> = {}): Pty {
  return new Pty(denoRun("-A", `examples/${name}.ts`, ...args), { env: { SHELL: "sh", ...env } });
}

testWith(["python3"], "the demo shows what idlok saves, runs a shell, and quits cleanly", async () => {
  await using pty = example("demo");
  const bytes = () => Number(/(\d+) bytes per frame/.exec(pty.emulator.text)?.[1]);
  await pty.until(() => bytes() > 0 && bytes() < 300);
  pty.type("l");
  await pty.until(() => bytes() > 700);
  pty.type("u");
  await pty.until(() => !pty.emulator.cursorHidden);
  await visitShell(pty, "!");
  await pty.shows("curses for Deno");
  pty.type("q");
  assertEquals(await pty.finished(), 0);
  await pty.assertRestored();
});

testWith(["python3"], "the server gives each connection a screen", async () => {
  await using server = example("server", ["0"]);
  await server.until(() => /:\d+\r/.test(server.output));
  const port = Number(/:(\d+)\r/.exec(server.output)![1]);
  for (const visitor of [1, 2]) {
    const connection = await Deno.connect({ hostname: "127.0.0.1", port });
    await connection.write(encode("\x1bOAq"));
    assertMatch(await new Response(connection.readable).text(), new RegExp(`visitor ${visitor}.*KEY_UP.*1049l`, "s"));
  }
});
