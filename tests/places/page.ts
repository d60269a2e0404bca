/** Pages in headless Chromium. */
import { assertEquals } from "@std/assert";
import type { Page } from "npm:playwright-core@1.66.1";
import { decode } from "../support/bytes.ts";
import { denoRun } from "../support/pty.ts";
import { Server } from "../support/servers.ts";
import { waitFor } from "../terminals/wait.ts";

/** Opens a page. Anything that the page throws or logs as an error fails the test. */
export async function onBlankPage(action: (page: Page) => Promise<void>): Promise<void> {
  const { chromium } = await import("npm:playwright-core@1.66.1");
  await using browser = await chromium.launch({
    executablePath: decode(new Deno.Command("sh", { args: ["-c", "command -v chromium"] }).outputSync().stdout).trim(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
  });
  const page = await browser.newPage({ viewport: { width: 1000, height: 600 } });
  page.setDefaultTimeout(120_000);
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await action(page);
  assertEquals(errors, []);
}

/** The same, with the web example in it. */
export async function onExamplePage(action: (page: Page) => Promise<void>): Promise<void> {
  await using server = await Server.start(denoRun("-A", "examples/web/serve.ts", "0"));
  await onBlankPage(async (page) => {
    await page.goto(`http://127.0.0.1:${server.port}/`);
    await action(page);
  });
}

/** Waits until the lines that xterm.js shows meet `condition`, and returns them. */
export function linesWhen(page: Page, condition: (lines: string[]) => unknown): Promise<string[]> {
  let lines: string[] = [];
  return waitFor(() => `${condition}:\n${lines.join("\n")}`, async () => {
    lines = (await page.locator(".xterm-rows > div").allTextContents()).map((line) => line.replaceAll("\xa0", " "));
    return condition(lines) ? lines : null;
  });
}
