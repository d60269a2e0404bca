import { assertEquals, assertStringIncludes } from "@std/assert";
import { exampleCommand } from "../support/examples.ts";
import { Pty } from "../support/pty.ts";
import { RUNTIMES, testOn } from "../support/scripts.ts";
import { testWith } from "../support/tools.ts";

const order = (runtime?) => exampleCommand("order", runtime, ["--allow-env", "--allow-read"]);

for (const runtime of RUNTIMES) {
  testOn(runtime, ["python3"])("the order example takes dishes from a menu and a delivery from a form", async () => {
    await using pty = new Pty(order(runtime), { columns: 140 });
    await pty.shows("Margherita");
    pty.type("f t 寿 \r");
    await pty.shows("Delivery");
    pty.type("\x04");
    await pty.shows("A name is needed");
    pty.type("Zoë\t40\t");
    await pty.shows("We serve 1 to 12 guests");
    assertStringIncludes(pty.emulator.text, "> Guests  40");
    pty.type("\x7f\t\x0e\t1 Main St\rParis\x04");
    assertEquals(await pty.finished(), 0);
    await pty.shows("}");
    assertEquals(JSON.parse(pty.emulator.text), {
      dishes: ["Funghi", "寿司"],
      name: "Zoë",
      guests: "4",
      payment: "card",
      address: "1 Main St Paris",
    });
    await pty.assertRestored();
  });
}

testWith(
  ["python3"],
  "the order example shows one focus, which follows keys and clicks after a resize too",
  async () => {
    await using pty = new Pty(order());
    const { emulator } = pty;
    const placeOf = (text) => {
      const y = emulator.lines.findIndex((line) => line.includes(text));
      return [y, emulator.line(y).indexOf(text)];
    };
    const hasFocus = (text) => emulator.cell(...placeOf(text)).isInverse();
    await pty.shows("Margherita");
    pty.resize(30, 100);
    await pty.until(() => emulator.line(7).indexOf("Dishes") === 25);
    pty.type(" ");
    await pty.shows("[x] Margherita");
    const [y, x] = placeOf("Gelato");
    pty.type(`\x1b[<0;${x + 1};${y + 1}M\x1b[<0;${x + 1};${y + 1}m`);
    await pty.until(() => hasFocus("Gelato") && !hasFocus("Margherita") && !hasFocus("[x]"));
    pty.type("\rAnn");
    await pty.until(() => emulator.text.includes("> Name    Ann") && hasFocus("Ann") && !hasFocus("cash"));
    pty.type("\t\t");
    await pty.until(() => emulator.text.includes("> Payment") && hasFocus("cash") && !hasFocus("Ann"));
  },
);

testWith(["python3"], "Escape leaves the order example without an order", async () => {
  await using pty = new Pty(order());
  await pty.shows("Margherita");
  pty.type("\x1b");
  await pty.shows("No order.");
  assertEquals(await pty.finished(), 0);
});

testWith(
  ["python3"],
  "on a small terminal the order example keeps its frame whole, and scrolls to the focus",
  async () => {
    await using pty = new Pty(order(), { lines: 7, columns: 34 });
    const { emulator } = pty;
    const showsFramed = (...texts) =>
      pty.until(() => /^┌.*┐\n(│.*│\n)+└.*┘$/.test(emulator.text) && texts.every((it) => emulator.text.includes(it)));
    await showsFramed("Margherita", "Space");
    pty.type("g");
    await showsFramed("[ ] Gelato");
    // The first line that shows is the third dish.
    pty.type("\x1b[<0;9;2M\x1b[<0;9;2m");
    await showsFramed("Margherita");
    pty.type(" \r\x04");
    await showsFramed("> Name", "A name is needed");
    pty.type("Ann\t\t\tThe longest street in town");
    await showsFramed("in town");
    pty.resize(3, 30);
    await pty.shows("too small");
    pty.resize(16, 56);
    await showsFramed("Name    Ann", "> Address The longest");
    pty.type("\x04");
    assertEquals(await pty.finished(), 0);
    await pty.shows('"dishes":["寿司"]');
  },
);
