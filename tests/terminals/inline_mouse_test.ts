/** The mouse on an inline screen below a prompt, with tmux telling the position. */
import { RUNTIMES, scriptCommand, testOn } from "../support/scripts.ts";
import { Tmux } from "../support/tmux.ts";

const PROGRAM = `c.initscr({ inline: 3 }); c.mousemask(c.ALL_MOUSE_EVENTS);
  c.addstr("one\\ntwo\\nthree");
  let count = 0;
  for await (const event of c.events()) {
    if (event.action === "press") c.print_above("click " + ++count + " on line " + event.y + "\\n".repeat(8) + "-");
    if (event.type === "resize") c.print_above("resized");
  }`;

for (const runtime of RUNTIMES) {
  testOn(runtime, ["tmux"])("clicks follow an inline screen as it moves down and the window shrinks", async () => {
    using tmux = new Tmux(scriptCommand(PROGRAM, { runtime, shell: 'seq 4; "$@"' }));
    const press = (text: string) => {
      const row = tmux.run("capture-pane", "-p").split("\n").indexOf(text);
      tmux.run("send-keys", "-l", `\x1b[<0;1;${row + 1}M`);
    };
    await tmux.shows("three");
    press("2");
    for (const [y, text] of ["one", "two", "three"].entries()) {
      press(text);
      await tmux.shows(`click ${y + 1} on line ${y}${"\n".repeat(8)}-\none\ntwo\nthree`);
    }
    tmux.run("resize-window", "-y", "15");
    await tmux.shows("resized\none\ntwo\nthree");
    press("two");
    await tmux.shows("click 4 on line 1");
  });
}
