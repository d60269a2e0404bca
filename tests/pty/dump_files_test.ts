/** What `scr_dump` does to the file that it is given, on each runtime. */
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { runScript, RUNTIMES, scriptCommand, type ScriptOptions, testOn } from "../support/scripts.ts";
import { scratchFolder, testWith } from "../support/tools.ts";

/** Dumps a screen of about 4 KB to each path, and prints the results. */
function dumping(paths: string[]): string {
  return `c.newterm("xterm", { writeSync: (bytes) => bytes.length }, null, { lines: 24, columns: 80 });
    say("fresh");
    console.log("results " + ${JSON.stringify(paths)}.map((path) => c.scr_dump(path)).join());`;
}

async function resultsOf(paths: string[], folder: string, options: ScriptOptions): Promise<string> {
  const [program = "", ...args] = scriptCommand(
    dumping(paths.map((path) => path[0] === "/" ? path : `${folder}/${path}`)),
    options,
  );
  const { stdout, stderr } = await new Deno.Command(program, { args, env: { FOLDER: folder } }).output();
  return new TextDecoder().decode(Uint8Array.of(...stdout, ...stderr)).trim();
}

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, []);

  for (const flags of runtime === "deno" ? [["-A"], ["--allow-write"]] : [[]]) {
    test(`scr_dump writes to a private file, links, a pipe and a device, which stay as they are ${flags}`, async () => {
      using folder = scratchFolder();
      const at = (name: string) => `${folder.path}/${name}`;
      Deno.writeTextFileSync(at("private"), "longer".repeat(5000), { mode: 0o600 });
      for (const name of ["target", "twin"]) Deno.writeTextFileSync(at(name), "old");
      Deno.symlinkSync("target", at("symbolic"));
      // Deno follows a link to nothing only with all permissions.
      if (flags.includes("--allow-write")) Deno.writeTextFileSync(at("missing"), "");
      Deno.symlinkSync("missing", at("dangling"));
      Deno.linkSync(at("twin"), at("hard"));
      new Deno.Command("mkfifo", { args: [at("pipe")] }).outputSync();
      const paths = ["private", "symbolic", "dangling", "hard", "pipe"].map(at).concat("/dev/null");
      const identities = () => paths.map((path) => Deno.lstatSync(path)).map(({ ino, mode }) => [ino, mode]);
      const before = identities();

      const shell = `cat "$FOLDER/pipe" >"$FOLDER/piped" & "$@"; : <>"$FOLDER/pipe"; wait`;
      assertEquals(await resultsOf([...paths, "new"], folder.path, { runtime, flags, shell }), "results 0,0,0,0,0,0,0");
      assertEquals(identities(), before);
      const dump = Deno.readTextFileSync(at("new"));
      assertStringIncludes(dump, "1:fresh");
      for (const name of ["private", "target", "missing", "twin", "piped"]) {
        assertEquals(Deno.readTextFileSync(at(name)), dump, name);
      }
    });

    test(`a dump that cannot be written whole leaves the old file, or none ${flags}`, async () => {
      using folder = scratchFolder();
      const old = { shorter: "old", between: "old".repeat(1000), longer: "old".repeat(5000) };
      for (const [name, text] of Object.entries(old)) Deno.writeTextFileSync(`${folder.path}/${name}`, text);
      const shell = `trap "" XFSZ; ulimit -f 2; DENO_DIR=/dev/null/none exec "$@"`;
      const paths = [...Object.keys(old), "new", "no/folder", ".", "/dev/full"];
      assertEquals(await resultsOf(paths, folder.path, { runtime, flags, shell }), "results -1,-1,-1,-1,-1,-1,-1");
      const left = [...Deno.readDirSync(folder.path)].map((
        { name },
      ) => [name, Deno.readTextFileSync(`${folder.path}/${name}`)]);
      assertEquals(Object.fromEntries(left), old);
    });
  }
}

testWith(["python3"], "deno: scr_dump asks for no permission, whichever it has", async () => {
  using folder = scratchFolder();
  const [granted, other, link] = ["granted", "other", "link"].map((name) => `${folder.path}/${name}`);
  Deno.writeTextFileSync(other!, "old");
  Deno.symlinkSync(granted!, link!);
  for (const [flags, expected] of [[[], "-1,-1,-1"], [[`--allow-write=${granted},${link}`], "0,-1,0"]] as const) {
    const also = `c.scr_dump("/dev/null"); c.scr_dump("/dev/full"); c.scr_restore("${link}"); console.log("done");`;
    await using pty = runScript(dumping([granted!, other!, link!]) + also, { flags: [...flags] });
    await pty.shows(`results ${expected}`);
    await pty.shows("done");
  }
  assert(Deno.lstatSync(link!).isSymlink);
  assertEquals(Deno.readTextFileSync(other!), "old");
});

Deno.test("with no runtime around them, as in a browser, files are neither read nor written", async () => {
  const source = `import { readFile, writeFile } from "${new URL("../../tty/files.ts", import.meta.url)}";
    delete globalThis.Deno;
    delete globalThis.process;
    console.log(JSON.stringify([readFile("${import.meta.filename}", 9), writeFile("/dev/null", Uint8Array.of(1))]));`;
  const { stdout } = await new Deno.Command(Deno.execPath(), { args: ["eval", source] }).output();
  assertEquals(new TextDecoder().decode(stdout), "[null,false]\n");
});
