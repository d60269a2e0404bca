/**
 * Type-checks every `ts` block in the Markdown files and doc comments, and runs those not marked `no-run`. Its
 * arguments go to Deno, as in `--import-map FILE`.
 */
import { projectFiles, ROOT, scratchFolder } from "../tests/support/tools.ts";

const sources = projectFiles("*.md", "*.ts");

function deno(command: string, ...args: string[]): boolean {
  const options = { args: [command, "--config", `${ROOT}/deno.json`, ...Deno.args, ...args], cwd: ROOT };
  const { success, stdout, stderr } = new Deno.Command(Deno.execPath(), options).outputSync();
  if (!success) console.error(new TextDecoder().decode(stdout) + new TextDecoder().decode(stderr));
  return success;
}

function checkAll(folder: string): boolean {
  const blocks = sources.filter((path) => !/^(tests|tools)\//.test(path)).flatMap((path) => {
    let text = Deno.readTextFileSync(`${ROOT}/${path}`);
    if (path.endsWith(".ts")) text = text.replace(/^ +\* ?/gm, "");
    return [...text.matchAll(/^```ts( no-run)?\n(.*?)^```/gms)].map(([, noRun, code], i) => {
      const file = `${folder}/${path.replace(/\W/g, "_")}_${i + 1}.ts`;
      Deno.writeTextFileSync(file, `${code}export {};\n`);
      return { file, runs: !noRun };
    });
  });
  const runnable = blocks.filter(({ runs }) => runs).map(({ file }) => file);
  console.log(`Checking ${blocks.length} code blocks, and running ${runnable.length}.`);
  // Without permissions, as the docs promise. `deno test` runs a plain script too.
  return deno("check", ...blocks.map(({ file }) => file)) && deno("test", "--no-check", ...runnable);
}

{
  using folder = scratchFolder();
  Deno.exitCode = checkAll(folder.path) ? 0 : 1;
}
