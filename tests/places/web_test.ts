/** The library and its web example in headless Chromium. `SCREENSHOT=FILE.png` keeps a picture of the page. */
import { assert, assertEquals, assertMatch } from "@std/assert";
import { Emulator } from "../support/emulator.ts";
import { ROOT, testWith } from "../support/tools.ts";
import { bundle } from "./bundle.ts";
import { linesWhen, onExamplePage } from "./page.ts";

const rowOf = (lines: string[], title: string) => lines.findIndex((line) => line.includes(`─ ${title} ─`));
const isWhole = (lines: string[]) => /^╭.*╮$/.test(lines[0] ?? "") && lines.at(-1)!.includes("quit");

testWith(
  ["chromium"],
  "the dashboard runs in a page, with keys, the mouse and resizing",
  () =>
    onExamplePage(async (page) => {
      const tiled = await linesWhen(page, (lines) => isWhole(lines) && rowOf(lines, "Processes") > 0);
      await linesWhen(page, (lines) => lines.join() !== tiled.join());
      assertEquals(await page.title(), "Dashboard");
      const path = Deno.env.get("SCREENSHOT");
      if (path) await page.screenshot({ path });

      await page.keyboard.press("Tab");
      await page.keyboard.press("z");
      await linesWhen(page, (lines) => rowOf(lines, "Memory") === 0 && rowOf(lines, "Processes") < 0);
      await page.keyboard.press("r");
      const row = rowOf(await linesWhen(page, (lines) => rowOf(lines, "Memory") > 0), "Memory");

      const { x, y, width, height } = (await page.locator(".xterm-screen").boundingBox())!;
      const pointAt = (line: number, column: number) =>
        page.mouse.move(x + (column + 0.5) * width / tiled[0]!.length, y + (line + 0.5) * height / tiled.length);
      await pointAt(row, 5);
      await page.mouse.down();
      await pointAt(3, 25);
      await page.mouse.up();
      await linesWhen(page, (lines) => lines[3]!.indexOf("╭─ Memory") === 20);

      await page.setViewportSize({ width: 760, height: 420 });
      await linesWhen(page, (lines) => isWhole(lines) && lines.length < tiled.length && lines[0]!.length < 100);

      await page.keyboard.press("q");
      await linesWhen(page, (lines) => lines.join("").trim().startsWith("The dashboard has ended."));
      await page.keyboard.press("Enter");
      await linesWhen(page, isWhole);
    }),
);

const IN_PAGE = `
  import * as c from "${ROOT}/mod.ts";
  ${
  ["form", "menu", "panel", "textpad", "testing"].map((it) => `export * as ${it} from "${ROOT}/${it}/mod.ts";`).join("")
}
  export async function run() {
    const seen = { globals: [typeof process, typeof setImmediate, typeof SharedArrayBuffer, typeof Buffer] };
    try { c.initscr(); } catch (error) { seen.initscr = error.name + ": " + error.message; }
    seen.wrapper = await c.wrapper(() => {}).catch((error) => error.name + ": " + error.message);
    const start = performance.now();
    seen.napms = [c.napmsSync(20), performance.now() - start >= 19, await c.napms(1)];

    let [sent, keys] = ["", null];
    const output = { writeSync: (bytes) => (sent += new TextDecoder().decode(bytes), bytes.length) };
    const screen = c.newterm(null, output, new ReadableStream({ start: (controller) => void (keys = controller) }));
    c.box(c.stdscr);
    c.nodelay(c.stdscr, true);
    seen.reads = [await c.getch(), c.input_ended()];
    c.nodelay(c.stdscr, false);
    keys.enqueue("né\\n");
    seen.reads.push(await c.mvgetstr(1, 1));
    [seen.picture, sent] = [sent, ""];
    seen.flash = [c.flash(), sent];
    while (!sent.endsWith("l")) await c.napms(5);
    seen.others = [c.scr_dump("dump"), c.scr_restore("dump"), await c.suspend(() => 1), c.endwin()];
    keys.close();
    seen.reads.push(await c.getch(), c.input_ended());
    c.delscreen(screen);
    seen.others.push(c.putp("nowhere"));
    return seen;
  }`;

testWith(["chromium"], "the package loads in a page with no shims, and nothing in it throws a raw error", async () => {
  const code = await bundle(IN_PAGE, "--platform=browser");
  await onExamplePage(async (page) => {
    const { initscr, wrapper, picture, ...seen } = await page.evaluate(async (code) => {
      const { run } = await import(URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
      return run();
    }, code);
    assertMatch(initscr, /^Error: There is no terminal here, as in a web page\. Call newterm/);
    assertEquals(wrapper, initscr);
    assertEquals(seen, {
      globals: Array(4).fill("undefined"),
      napms: [0, true, 0],
      reads: [-1, false, "né", -1, true],
      flash: [0, "\x1b[?5h"],
      others: [-1, -1, 1, 0, -1],
    });
    const emulator = new Emulator(24, 80);
    emulator.write(picture);
    assert(emulator.line(1).startsWith("│né") && emulator.line(23).endsWith("─┘"), emulator.text);
  });
});
