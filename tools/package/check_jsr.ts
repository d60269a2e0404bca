/**
 * Builds the package for JSR, and tries it as a user would get it: from a stand-in for the registry, on loopback.
 * Usage: deno run -A tools/package/check_jsr.ts
 */
import { ROOT, scratchFolder } from "../../tests/support/tools.ts";
import { serveAsRegistry } from "./registry.ts";

/** More than this many files at a first run would mean that the source is loaded, and not the chunks. */
const MOST_DOWNLOADS = 20;

async function deno(cwd: string, args: string[], env: Record<string, string> = {}): Promise<string> {
  const command = new Deno.Command(Deno.execPath(), { args, cwd, env, stdin: "null", stderr: "inherit" });
  const { success, stdout } = await command.output();
  if (!success) throw new Error(`In ${cwd}, this failed: deno ${args.join(" ")}`);
  return new TextDecoder().decode(stdout);
}

await deno(ROOT, ["task", "--quiet", "build:jsr"]);
await deno(`${ROOT}/jsr`, ["publish", "--dry-run", "--quiet", "--allow-dirty"]);

using project = scratchFolder();
await using registry = serveAsRegistry(`${ROOT}/jsr`);
const env = { JSR_URL: registry.url, DENO_DIR: `${project.path}/cache`, TERM: "xterm-256color" };
Deno.writeTextFileSync(`${project.path}/deno.json`, `{ "imports": { "@tscurses/curses": "jsr:@tscurses/curses" } }`);
Deno.copyFileSync(`${import.meta.dirname}/every_subpath.ts`, `${project.path}/main.ts`);

const drawn = await deno(project.path, ["run", "--quiet", "main.ts"], env);
if (!drawn.includes("drawn:true:0:0:256")) throw new Error(`The program drew ${JSON.stringify(drawn)}.`);
const downloads = registry.requests.length;
if (downloads > MOST_DOWNLOADS) throw new Error(`Running it downloaded ${registry.requests.join(", ")}.`);
await deno(project.path, ["check", "--quiet", "main.ts"], env);
console.log(`ok: the package for JSR runs after ${downloads} requests, and has its types.`);
