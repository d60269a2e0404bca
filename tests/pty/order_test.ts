import { assertEquals, assertStringIncludes } from "@std/assert";
import { denoRun, Pty } from "../support/pty.ts";
import { testWith } from "../support/tools.ts";

const ORDER = denoRun("--allow-env", "--allow-read", "examples/order.ts");

testWith(["python3"], "the order example takes dishes from a menu and a delivery from a form", async () => {
  await using pty = new Pty(ORDER, { columns: 140 });
  await pty.shows("Margherita");
  pty.type("f t 寿 \r");
  await pty.shows("Delivery");
  pty.type("\x04");
  await pty.shows("A name is needed");
  pty.type("Zoë\t40\t");
  await pty.shows("We serve 1 to 12 guests");
  assertStringIncludes(pty.emulator.text, "Guests    40");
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

testWith(["python3"], "Escape leaves the order example without an order", async () => {
  await using pty = new Pty(ORDER);
  await pty.shows("Margherita");
  pty.type("\x1b");
  await pty.shows("No order.");
  assertEquals(await pty.finished(), 0);
});
