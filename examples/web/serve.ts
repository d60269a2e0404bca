/**
 * Bundles `page.ts` for a browser, with no shims, and serves it on this machine only.
 * Usage: deno run -A examples/web/serve.ts [PORT]
 */
import { createRequire } from "node:module";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { context } from "esbuild";

const folder = fileURLToPath(new URL(".", import.meta.url));
// Deno keeps packages where esbuild would not look for them.
const { resolve } = createRequire(import.meta.url);
const packaged = ["@xterm/xterm", "@xterm/addon-fit"].map((name) => [name, resolve(name)]);

const bundler = await context({
  entryPoints: [{ in: `${folder}page.ts`, out: "page" }, { in: resolve("@xterm/xterm/css/xterm.css"), out: "page" }],
  alias: Object.fromEntries(packaged),
  bundle: true,
  platform: "browser",
  format: "esm",
  target: "es2022",
  outdir: folder,
  write: false,
});
await bundler.rebuild();
const { port } = await bundler.serve({ host: "127.0.0.1", port: Number(process.argv[2] ?? 8000), servedir: folder });
console.log(`Listening on http://127.0.0.1:${port}/`);
