/** Testing a command-line tool with `./testing`. */
import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import * as c from "../../mod.ts";
import { mvaddimage } from "../../image/mod.ts";
import { TestTerminal } from "../../testing/mod.ts";
import { describe } from "../support/events.ts";

Deno.test("waitFor waits for text or a pattern, and on giving up says what showed", async () => {
  using terminal = new TestTerminal({ lines: 3, columns: 20 });
  setTimeout(() => (c.addstr("step 12\nName: "), c.refresh()), 20);
  await terminal.waitFor("step");
  const pattern = /step \d+/g;
  for (const wanted of [pattern, pattern, "Name: ", "12\nName"]) await terminal.waitFor(wanted, { timeout: 0 });
  const message = '"done" did not appear within 10 ms. The screen showed:\nstep 12\nName:';
  await assertRejects(() => terminal.waitFor("done", { timeout: 10 }), Error, message);
  await assertRejects(() => terminal.waitFor(1 as never), TypeError);
});

Deno.test("scrollback has the lines printed above, and what earlier inline screens left", async () => {
  using terminal = new TestTerminal({ lines: 5, columns: 20 });
  assertEquals(terminal.scrollback(), "");
  for (const step of ["one", "two"]) {
    await c.wrapper(() => {
      c.print_above(`\x1b[32m${step}\x1b[0m\n\tdone`);
      c.addstr(`bar ${step}`);
      c.refresh();
    }, { inline: 2 });
  }
  await terminal.waitFor(/^one$/m);
  assertEquals(terminal.scrollback().replace(/^\s+/gm, " "), "one\n done\nbar one\ntwo\n done");
  assertEquals(terminal.text(), "bar two");
});

Deno.test("a drag gives what the mouse mask asks for", async () => {
  const masks = {
    "": 0,
    "press 1 at 0,1; release 1 at 2,5": c.ALL_MOUSE_EVENTS,
    "press 1 at 0,1; move 1 at 2,5; release 1 at 2,5": c.ALL_MOUSE_EVENTS | c.REPORT_MOUSE_POSITION,
  };
  for (const inline of [undefined, 3]) {
    for (const [expected, mask] of Object.entries(masks)) {
      using terminal = new TestTerminal({ lines: 5, columns: 20 });
      const seen: string[] = [];
      const program = c.wrapper(async () => {
        c.mousemask(mask);
        for await (const event of c.events()) seen.push(describe(event));
      }, { inline });
      await terminal.drag(0, 1, 2, 5);
      assertEquals(seen.join("; "), expected);
      await terminal.endInput();
      await program;
    }
  }
});

Deno.test("typing resolves once all of a long input has been handled", async () => {
  using terminal = new TestTerminal();
  let count = 0;
  const program = c.wrapper(async () => {
    while (await c.getch() !== c.ERR) count++;
  });
  await terminal.type("a".repeat(50_000));
  assertEquals(count, 50_000);
  await terminal.endInput();
  await program;
});

Deno.test("strict mode checks the program under test, and nothing that the terminal does", async () => {
  using _strict = { [Symbol.dispose]: () => c.use_strict(false) };
  c.use_strict(true);
  assertThrows(() => new TestTerminal({ term: "nonesuch" }), Error, "no terminal");
  for (let run = 0; run < 2; run++) {
    using terminal = new TestTerminal({ lines: 3, columns: 20, theme: { foreground: 0, background: 0 } });
    for (let start = 0; start < 2; start++) {
      const program = c.wrapper(async () => {
        assertThrows(() => c.move(-1, 0), Error, "move: y is negative");
        c.addstr((await c.term_theme())?.dark ? "dark" : "light");
        while (await c.getch() !== c.KEY_UP);
      });
      await terminal.waitFor("dark");
      await terminal.resize(4 + start, 30);
      await terminal.press("up");
      await program;
      await terminal.click(0, 0);
      await terminal.drag(0, 0, 1, 1);
      assertEquals(terminal.cell(0, 0).text, "d");
    }
  }
});

Deno.test("on a dumb terminal, the scrollback is the log of a plain screen, and a full screen is refused", async () => {
  using terminal = new TestTerminal({ term: "dumb" });
  const program = c.wrapper(async () => {
    c.print_above("start");
    c.addstr("Name: ");
    c.echo();
    const name = await c.getstr();
    return [name, c.is_plain()];
  }, { inline: 2 });
  await terminal.waitFor("Name: ");
  assertEquals(terminal.scrollback(), "start\nName: ");
  await terminal.type("Ada\r");
  assertEquals(await program, ["Ada", true]);
  c.print_above("end");
  assertEquals([terminal.scrollback(), terminal.text()], ["start\nName: Ada\nend", "Name: Ada"]);
  assertEquals(await c.wrapper(() => "").catch((error) => error.code), "ERR_CURSES_TERMINAL");
});

Deno.test("a logger's lines reach the scrollback before, during and after a screen", async () => {
  using terminal = new TestTerminal({ lines: 5, columns: 20 });
  const log = c.above_stream();
  log.write("before\n");
  await c.wrapper(() => {
    log.write("10%\r100%\n");
    c.addstr("bar");
    c.refresh();
  }, { inline: 1 });
  log.write("after\n");
  assertEquals(terminal.scrollback(), "before\n100%\nbar\nafter");
});

Deno.test("an inner screen shows and gets the keys until it ends, though the outer one has a read waiting", async () => {
  using terminal = new TestTerminal({ lines: 3, columns: 20 });
  const program = c.wrapper(async () => {
    c.addstr("outer");
    const outerKey = c.get_wch();
    const innerKey = await c.suspend(() => c.wrapper(() => (c.addstr("inner"), c.get_wch())));
    return [innerKey, await outerKey];
  });
  await terminal.waitFor("inner");
  await terminal.type("a");
  await terminal.waitFor("outer");
  await terminal.type("b");
  assertEquals(await program, ["a", "b"]);
});

Deno.test("a picture reads as half blocks, and a frame has its colour with no pair", () => {
  using terminal = new TestTerminal({ lines: 3, columns: 9 });
  c.wframe(c.stdscr, { title: "a", foreground: c.COLOR_CYAN });
  const data = Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255);
  mvaddimage(1, 1, { data, width: 1, height: 2 }, { lines: 1, columns: 1, fit: "fill" });
  c.refresh();
  const { text, foreground, background } = terminal.cell(1, 1);
  assertEquals([text, foreground, background], ["▀", c.rgb(255, 0, 0), c.rgb(0, 0, 255)]);
  assertEquals([terminal.cell(0, 0).foreground, terminal.cell(0, 3).foreground], [c.COLOR_CYAN, c.COLOR_CYAN]);
});
