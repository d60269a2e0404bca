/** The example of shells side by side, with real programs in its panes. */
import { assertEquals } from "@std/assert";
import { exampleCommand } from "../support/examples.ts";
import { Pty } from "../support/pty.ts";
import { RUNTIMES, testOn } from "../support/scripts.ts";

for (const runtime of RUNTIMES) {
  testOn(runtime, ["python3", "vim", "top"])("mux runs vim, top and a coloured build side by side", async () => {
    await using pty = new Pty(exampleCommand("mux", runtime), {
      columns: 100,
      env: { SHELL: "/bin/sh", PS1: "ready> " },
    });
    const { emulator } = pty;
    const prompts = (count: number) => pty.until(() => emulator.line(1).split("ready>").length === count + 1);
    await prompts(2);
    pty.type(`printf '\\033[H\\033[2J\\033[1;31mer%s\\033[m 日本\\n' ror; stty size\r`);
    await pty.shows("21 48");
    assertEquals([emulator.look(1, 51), emulator.look(1, 57)], ["e fg1 Bold", "日"]);

    pty.type("yes\r");
    await pty.until(() => /┃y /.test(emulator.line(1)));
    pty.type("\x03");
    await pty.until(() => /┃(\^C)?ready>/.test(emulator.text));
    pty.type("top\r");
    await pty.shows("PID");
    pty.type("\x02ovim -u NONE -N -n -i NONE -c 'set mouse=a ttymouse=sgr ls=2 stl=%{&lines}x%{&columns}'\r");
    await pty.shows("┃~");
    pty.type("ifirst\rsecond\x1b[A!");
    await pty.shows("first!");
    pty.type("\x1b[<0;4;3M\x1b[<0;4;3m\x1b[200~PASTED\x1b[201~");
    await pty.shows("sePASTEDcond");
    pty.resize(20, 80);
    await pty.shows("17x38");

    pty.type("\x0f:q!\r");
    await pty.until(() => emulator.lines.filter((line) => line.startsWith("┃ready>")).length === 2);
    pty.type("exit\r");
    await pty.until(() => emulator.line(0).split("shell").length === 2);
    pty.type("\x02q");
    assertEquals(await pty.finished(), 0);
    await pty.assertRestored();
  });
}
