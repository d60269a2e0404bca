/** Programs in one file, for places that cannot load TypeScript. */
import { assert } from "@std/assert";
import { decode } from "../support/bytes.ts";

/** Returns `source` and all that it imports as one module. `options` are esbuild's. */
export async function bundle(source: string, ...options: string[]): Promise<string> {
  const esbuild = ["run", "-qA", "--no-config", "npm:esbuild@0.28.2", "--log-level=error"];
  const args = [...esbuild, "--bundle", "--format=esm", "--target=es2022", "--loader=ts", ...options];
  const child = new Deno.Command(Deno.execPath(), { args, cwd: "/", stdin: "piped", stdout: "piped" }).spawn();
  await new Blob([source]).stream().pipeTo(child.stdin);
  const { success, stdout } = await child.output();
  assert(success, "esbuild failed");
  return decode(stdout);
}
