/** The deploy tool: on `./testing`, as its author would test it, and then in each place where it may be run. */
import { assert, assertEquals, assertMatch } from "@std/assert";
import process from "node:process";
import * as c from "../../mod.ts";
import { TestTerminal } from "../../testing/mod.ts";
import { decode } from "../support/bytes.ts";
import { exampleCommand, exampleSource } from "../support/examples.ts";
import { Pty } from "../support/pty.ts";
import { RUNTIMES, testOn } from "../support/scripts.ts";
import { scratchFolder, testWith } from "../support/tools.ts";

const QUESTION = "Deploy to staging or production?";
const [FULL, EMPTY] = ["█".repeat(15), "░".repeat(15)];
/** Only one job prints, so that the lines have one order. */
const JOBS = ['web=echo "[1/1] web on $TARGET"', "api=exit 3"];

let runs = 0;

/** Runs the tool in this process, and gives its exit code. */
async function deploy(...jobs) {
  const argv = process.argv.splice(2, Infinity, ...jobs);
  try {
    await import(`${exampleSource("deploy")}?${runs++}`);
    return process.exitCode;
  } finally {
    process.argv.splice(2, Infinity, ...argv);
    process.exitCode = 0;
  }
}

testWith(["sh"], "deploy suggests a target, and shows a bar for each job with whole lines above", async () => {
  using folder = scratchFolder();
  using terminal = new TestTerminal();
  const wait = `until [ -e ${folder.path}/go ]; do sleep 0.02; done`;
  const status = deploy(
    `web=printf '[1/2] half of'; ${wait}; echo " $TARGET"`,
    "api=echo '\x1b[31mno\x1b[m key' >&2; false",
  );
  try {
    await terminal.waitFor(`${QUESTION} staging`);
    await terminal.type("pr");
    assertEquals([terminal.line(0), terminal.cell(0, 35).attrs], [`${QUESTION} production`, c.A_DIM]);
    await terminal.press("enter");
    await terminal.waitFor(`web ${FULL}${EMPTY}  50% running\napi ${EMPTY}${EMPTY}   0% failed`);
    assertEquals(terminal.scrollback(), "Deploying to production.\nno key");
  } finally {
    Deno.writeTextFileSync(`${folder.path}/go`, "");
  }
  assertEquals(await status, 1);
  assertEquals(terminal.line(0), `web ${FULL}${FULL} 100% done`);
  assertMatch(terminal.scrollback(), /\nno key\n\[1\/2\] half of production$/);
});

Deno.test("deploy asks again after a wrong answer, follows a resize, and does nothing without an answer", async () => {
  using terminal = new TestTerminal();
  const status = deploy("never=exit 1");
  await terminal.waitFor(QUESTION);
  await terminal.type("moon\rs");
  await terminal.resize(24, 30);
  await terminal.waitFor("Deploy to stagin… staging");
  await terminal.type("\x7f");
  await terminal.endInput();
  assertEquals(await status, 2);
  assertEquals([terminal.scrollback(), terminal.text()], [
    'There is no target named "moon".\nNothing was deployed.',
    "",
  ]);
});

for (const runtime of RUNTIMES) {
  const command = () => [...exampleCommand("deploy", runtime), ...JOBS];
  const plainLines = (answer, target) => [
    `${QUESTION} [staging] ${answer}`,
    ...[`Deploying to ${target}.`, `[1/1] web on ${target}`, "web 100% done", "api   0% failed"],
  ];

  testOn(runtime, ["python3"])("deploy leaves its output and a summary in a terminal", async () => {
    await using pty = new Pty(command());
    await pty.shows(`${QUESTION} staging`);
    pty.type("p\t\r");
    assertEquals([await pty.finished(), pty.emulator.history], [1, [
      ...["Deploying to production.", "[1/1] web on production"],
      ...[`web ${FULL}${FULL} 100% done`, `api ${EMPTY}${EMPTY}   0% failed`],
    ]]);
    await pty.assertRestored();
  });

  testOn(runtime, ["sh"])("deploy writes plain lines to a log, with a piped answer", async () => {
    const args = ["-c", 'echo prod | "$@" 2>&1', "sh", ...command()];
    const { code, stdout } = await new Deno.Command("sh", { args }).output();
    assertEquals([code, decode(stdout)], [1, `${plainLines("prod", "production").join("\n")}\n`]);
  });

  testOn(runtime, ["python3"])("deploy writes the same lines under TERM=dumb", async () => {
    await using pty = new Pty(command(), { env: { TERM: "dumb" } });
    await pty.shows("[staging]");
    pty.type("s\r");
    assertEquals([await pty.finished(), pty.emulator.history], [1, plainLines("s", "staging")]);
    assert(!pty.output.includes("\x1b"));
  });
}
