/** Packages from npm that tests run as programs, or load on Node and Bun. */
import { assert } from "@std/assert";
import { decode } from "./bytes.ts";

/** The path of a file in a package that has no dependencies, as `signal-exit@4.1.0`, from Deno's cache. */
export function packageFile(name: string, file: string): string {
  const deno = (...args: string[]) => new Deno.Command(Deno.execPath(), { args, cwd: "/" }).outputSync();
  const { success, stdout, stderr } = deno("info", "--json", "--no-config", `npm:${name}`);
  assert(success, decode(stderr));
  return `${JSON.parse(decode(stdout)).npmPackages[name].localPath}/${file}`;
}
