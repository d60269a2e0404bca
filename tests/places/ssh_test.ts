/** The SSH example on each runtime, with OpenSSH's client in a pty. */
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { decode } from "../support/bytes.ts";
import { exampleCommand } from "../support/examples.ts";
import { Pty, type PtyOptions } from "../support/pty.ts";
import { type RuntimeName, RUNTIMES, testOn } from "../support/scripts.ts";
import { Server } from "../support/servers.ts";
import { ROOT, scratchFolder } from "../support/tools.ts";
import { bundle } from "./bundle.ts";

const folder = scratchFolder();
addEventListener("unload", () => folder[Symbol.dispose]());
let installed: Promise<string> | undefined;

/** Node and Bun find ssh2 in a `node_modules`. */
async function install(): Promise<string> {
  const options = ["--prefer-offline", "--omit=optional", "--ignore-scripts", "--no-audit", "--prefix", folder.path];
  const { success, stderr } = await new Deno.Command("npm", { args: ["install", ...options, "ssh2@1.17.0"] }).output();
  assert(success, decode(stderr));
  const code = await bundle(
    `import "${ROOT}/examples/ssh.ts";`,
    "--platform=node",
    "--packages=external",
    "--ignore-annotations",
  );
  Deno.writeTextFileSync(`${folder.path}/ssh.mjs`, code);
  return `${folder.path}/ssh.mjs`;
}

async function startServer(runtime: RuntimeName): Promise<Server> {
  const command = runtime === "deno" ? exampleCommand("ssh") : [runtime, await (installed ??= install())];
  return Server.start([...command, "0"]);
}

/** Runs the command that the server has printed, with none of the user's settings or keys. */
function visit(server: Server, user: string, options: PtyOptions = {}, ...flags: string[]): Pty {
  const [ssh, ...printed] = /^ssh .*$/m.exec(server.output)![0].split(" ");
  const isolated = ["-F", "none", "-o", "PubkeyAuthentication=no", "-o", "UserKnownHostsFile=/dev/null"];
  return new Pty([ssh!, ...isolated, "-l", user, ...flags, ...printed], options);
}

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, ["python3", "ssh", "npm"]);

  test("SSH clients get their own TERM, size and keys, and may resize, leave or vanish", async () => {
    await using server = await startServer(runtime);
    await using ann = visit(server, "ann", { lines: 10, columns: 60 });
    await ann.shows("Your terminal is xterm-256color, 60 by 10.");
    await using bob = visit(server, "bob", { env: { TERM: "vt100" } });
    await bob.shows("Your terminal is vt100, 80 by 24.");
    await ann.shows("Visitors: 2");
    assertEquals([ann.emulator.look(0, 0), bob.emulator.look(0, 0)], ["┌ fg4", "┌"]);

    ann.type("日");
    bob.type("\x1bOA");
    await ann.shows("You pressed 日");
    await bob.shows("You pressed up");
    ann.resize(12, 70);
    await ann.until(() => ann.emulator.text.includes("70 by 12.") && ann.emulator.look(11, 69) === "┘ fg4");
    assert(!/ann|日|70 by/.test(bob.emulator.text) && !/bob|vt100/.test(ann.output));

    bob.signal("SIGKILL");
    await ann.shows("Visitors: 1");
    ann.type("q");
    assertEquals(await ann.finished(), 0);
    await ann.assertRestored();
    assertEquals([server.hasEnded, server.output.trim().split("\n").length], [false, 2]);
  });

  test("no TERM or size that an SSH client announces takes the server down", async () => {
    await using server = await startServer(runtime);
    await using sized = visit(server, "ann");
    // The emulator itself could not be that large.
    const announce = (lines: number, columns: number) => {
      sized.emulator.terminal.resize = () => {};
      sized.resize(lines, columns);
      Reflect.deleteProperty(sized.emulator.terminal, "resize");
    };
    await sized.shows("80 by 24.");
    announce(5000, 5000);
    await sized.until(() => sized.output.includes("1024 by 1024."));
    for (const side of [0, 65535]) announce(side, side);
    sized.resize(9, 50);
    await sized.shows("50 by 9.");

    await using sizeless = visit(server, "bob", { env: { TERM: "xterm-\x1b]2;title\x07" } }, "-tt", "-n");
    assertEquals(await sizeless.finished(), 0);
    assertStringIncludes(sizeless.output, "xterm-^[]2;title^G, 80 by 24.");

    for (const TERM of ["dumb", "no-such-terminal", "../x/xterm"]) {
      await using refused = visit(server, "cyd", { env: { TERM } });
      assertEquals(await refused.finished(), 1);
      await refused.shows("cannot draw on a terminal of that type");
    }
    await using plain = visit(server, "dee", {}, "-T");
    await plain.shows("Connect with ssh -t.");
    sized.type("x");
    await sized.shows("You pressed x");
  });
}
