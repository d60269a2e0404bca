/** Testing a command-line tool with `./testing`. */
import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import * as c from "../../mod.ts";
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
