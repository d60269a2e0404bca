/** The termcap routines and the name arrays, against those of the system's ncurses. */
import { assert, assertEquals } from "@std/assert";
import * as t from "../../terminfo/mod.ts";
import { compileC, ROOT, scratchFolder, testWith } from "../support/tools.ts";

const LISTS = [
  ...[t.boolnames, t.boolcodes, t.boolfnames],
  ...[t.numnames, t.numcodes, t.numfnames],
  ...[t.strnames, t.strcodes, t.strfnames],
];

/** On these `sgr`, `sgr0` and `rmacs` do not fit together, and the two libraries make different things of `me`. */
const ODD_RESETS =
  /^(att4424|bq300|ibm3162|ncrvt100|ndr9500|opus3n1|terminology-1.0|vt220-old|vt220d|wy350|wy99a?-ansi)/;

function installedTerminals(): string[] {
  return ["/lib/terminfo", "/usr/share/terminfo"].flatMap((root) =>
    [...Deno.readDirSync(root)].filter(({ isDirectory }) => isDirectory)
      .flatMap(({ name }) => [...Deno.readDirSync(`${root}/${name}`)].filter(({ isFile }) => isFile))
  ).map(({ name }) => name);
}

function describe(terminal: string): string[] {
  if (t.tgetent(terminal) === 0) return ["0"];
  const hex = (text: string) => [...text].map((byte) => byte.charCodeAt(0).toString(16).padStart(2, "0")).join("");
  const string = (id: string, text: string | null) => text === null ? [] : [`${id}=${hex(text)}`];
  return [
    "1",
    ...t.boolcodes.filter(t.tgetflag),
    ...t.numcodes.filter((id) => t.tgetnum(id) >= 0).map((id) => `${id}#${t.tgetnum(id)}`),
    ...t.strcodes.flatMap((id) => string(id, t.tgetstr(id))),
    ...string("goto", t.tgoto(t.tgetstr("cm"), 3, 17)),
  ];
}

testWith(
  ["ncurses", "ncurses-term"],
  "the name arrays, and every installed entry read as termcap, agree with ncurses",
  () => {
    using folder = scratchFolder();
    const terminals = installedTerminals();
    const program = compileC(`${ROOT}/tests/ncurses/termcap.c`, folder.path);
    const { stdout } = new Deno.Command(program, { args: terminals }).outputSync();
    const lines = new TextDecoder().decode(stdout).split("\n").map((line) => line.trim().split(" "));
    assertEquals(LISTS, lines.splice(0, LISTS.length));
    assert(terminals.length > 1700);
    for (const [i, terminal] of terminals.entries()) {
      const isCompared = (item: string) => !(item.startsWith("me=") && ODD_RESETS.test(terminal));
      assertEquals(describe(terminal).filter(isCompared), lines[i]!.filter(isCompared), terminal);
    }
  },
);
