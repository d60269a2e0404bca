import { Buffer } from "node:buffer";
import { assertEquals, assertMatch } from "@std/assert";
import * as fc from "npm:fast-check@4.11.1";
import { Search } from "../../examples/picker/search.ts";
import { exampleCommand } from "../support/examples.ts";
import { Pty } from "../support/pty.ts";
import { RUNTIMES, testOn } from "../support/scripts.ts";
import { scratchFolder, testWith } from "../support/tools.ts";

/** Runs a shell command in which `"$@"` is the picker. */
const inShell = (script, command = exampleCommand("picker")) => new Pty(["sh", "-c", script, "sh", ...command]);

function searchOf(lines, query) {
  const search = new Search();
  for (const line of lines) search.add(line);
  search.update(query);
  return search;
}
const ranked = (search) => Array.from({ length: search.count }, (_, rank) => search.at(rank));

testWith(["python3"], "the picker draws below the prompt, and leaves only the choice", async () => {
  for (const [args, choice] of [["", "apricot"], ["map apex b", "map"]]) {
    await using pty = inShell(`echo before; "$@" ${args}`, exampleCommand("picker", "deno", ["-E"]));
    await pty.shows("Type to search");
    pty.type("ap\x1b[B\r");
    assertEquals([await pty.finished(), pty.emulator.history], [0, ["before", choice]]);
    await pty.assertRestored();
  }
});

for (const runtime of RUNTIMES) {
  testOn(runtime, ["python3"])("the picker finds one of 100,000 piped lines inside $(...)", async () => {
    await using pty = inShell(
      `x=$(seq 100000 | sed 's/^/file-/' | "$@"); echo "[$x]"`,
      exampleCommand("picker", runtime),
    );
    await pty.shows("100000/100000 ");
    pty.type("f87654");
    await pty.shows("1/100000 ");
    assertEquals([2, 3, 7].map((x) => pty.emulator.look(2, x).includes("Underline")), [true, false, true]);
    pty.type("\r");
    assertEquals([await pty.finished(), pty.emulator.history], [0, ["[file-87654]"]]);
    await pty.assertRestored();
  });

  testOn(runtime, ["python3"])("the picker can be left while its pipe is still open", async () => {
    for (const [key, status] of [["\r", "0 one"], ["\x1b", "1"], ["\x03", "130"]]) {
      const script = `x=$(while echo one; do sleep 0.05; done 2>/dev/null | "$@"); echo $? $x`;
      await using pty = inShell(script, exampleCommand("picker", runtime));
      await pty.shows("> one");
      pty.type(key);
      assertEquals([await pty.finished(), pty.emulator.history], [0, [status]]);
    }
  });
}

testWith(["python3"], "the picker shows odd lines as text, and prints them byte for byte", async () => {
  using folder = scratchFolder();
  const line = Buffer.from("caf\xe9\t\x1b[2J", "latin1");
  const far = `${"日".repeat(200)}needle${"-".repeat(200)}`;
  Deno.writeFileSync(`${folder.path}/in`, Buffer.concat([Buffer.from(`\ufeff${far}\r\n\r\n`), line]));
  await using pty = inShell(`"$@" <${folder.path}/in >${folder.path}/out`);
  await pty.shows("café ^[[2J");
  pty.type("needle");
  await pty.shows("1/2");
  assertMatch(pty.emulator.line(2), /^> …日+needle-+…$/);
  pty.type("\x15caf\r");
  assertEquals(await pty.finished(), 0);
  assertEquals([...Deno.readFileSync(`${folder.path}/out`)], [...line, 10]);
});

Deno.test("a search prefers neighbours, starts of words and a file's own name, and ignores case and accents", () => {
  for (
    const [query, ...best] of [
      ["mod", "mod.ts", "mod/a.ts", "commodity", "my old dog"],
      ["fb", "foo_bar", "afxxxxb"],
      ["gT", "getText", "goat"],
      ["ts cafe", "Café.ts", "cafe\u0301 notes"],
    ]
  ) assertEquals(ranked(searchOf(["zzz", ...best.toReversed()], query)).map(({ line }) => line), best);
  assertEquals(searchOf(["İ😀 xb ab"], "😀 ab").at(0).places, [1, 2, 7, 8]);
});

Deno.test("a search that is cut short, and asked for more meanwhile, loses nothing", () => {
  const lines = Array.from({ length: 5000 }, (_, i) => String(i));
  const search = searchOf(lines, "1");
  for (const query of ["12", "1", "12", "123"]) search.update(query, 0);
  assertEquals(search.isDone, false);
  while (!search.isDone) search.update("123", 0);
  assertEquals(ranked(search), ranked(searchOf(lines, "123")));
});

Deno.test("a search that is kept up to date gives what a new one would", () => {
  const text = fc.string({ unit: fc.constantFrom(..."abA /😀"), maxLength: 6 });
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.array(text), fc.nat(3), text)), (steps) => {
      let [search, query] = [new Search(), ""];
      for (const [lines, kept, typed] of steps) {
        for (const line of lines) search.add(line);
        search.update(query = [...query].slice(0, kept).concat([...typed][0] ?? "").join(""));
        const patterns = query.split(" ").map((word) => new RegExp([...word].join(".*"), "iu"));
        assertEquals(search.count, search.lines.filter((line) => patterns.every((word) => word.test(line))).length);
        assertEquals(ranked(search), ranked(searchOf(search.lines, query)));
      }
    }),
    { seed: 18 },
  );
});
