import { runScript, RUNTIMES, testOn } from "../support/scripts.ts";

for (const runtime of RUNTIMES) {
  testOn(runtime, ["python3"])("Ctrl+S and Ctrl+Q are input in every mode, and stop no output", async () => {
    const modes = ["cbreak", "raw", "nocbreak"];
    const source = `c.initscr();
      c.noecho();
      for (const mode of ${JSON.stringify(modes)}) {
        c[mode]();
        say(mode + "?");
        say(mode + " " + [await c.getch(), await c.getch()]);
        await c.getch();
      }
      await c.getch();`;
    await using pty = runScript(source, { runtime });
    for (const mode of modes) {
      await pty.shows(`${mode}?`);
      pty.type("\x11\x13\n");
      await pty.shows(`${mode} 17,19`);
    }
  });
}
