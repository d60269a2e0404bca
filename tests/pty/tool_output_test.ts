/** What real tools write to a pty under several TERMs, shown by the library and by xterm.js. */
import { assert, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import * as c from "../../mod.ts";
import { Pty } from "../support/pty.ts";
import { assertShows, READERS, textOf, WRAPPING_READERS, xterm } from "../support/readers.ts";
import { MAKE_MANUAL, MAKE_REPOSITORY } from "../support/samples.ts";
import { scratchFolder, testWith } from "../support/tools.ts";

const TERMS = ["xterm-256color", "screen", "linux", "vt100"];
const COLUMNS = 100;

/** Shell commands whose lines fit the terminal. */
const LINE_TOOLS = {
  git:
    `${MAKE_REPOSITORY} git --no-pager log -p --color --graph --format='%Cblue%s'; git --no-pager diff --color-words @^`,
  grep:
    "printf 'one\\ttwo one\\n日本 one\\n' >a; grep --color=always -Hn one a; GREP_COLORS='sl=42' grep --color=always o a",
  ls: "mkdir -p d; touch é.tar 日本 x.png; ln -sf gone l; ls --color=always",
  gcc:
    "printf 'int main(void) {\\n\\tint unused;\\n\\treturn x;\\n}\\n' >a.c; gcc -Wall -fdiagnostics-color=always -c a.c",
  dd: "dd if=/dev/zero of=/dev/null count=1 status=noxfer; printf '1%%\\r50%%\\r'; tput el; echo done",
  tput: `t() { tput "$@" 2>/dev/null; }; t enacs
    for cap in bold smul rev 'setaf 1' 'setab 4' smso dim; do t $cap; printf x; t sgr0; done; echo
    t smacs; printf lqqk; t rmacs; t bel; printf abcdef; t cub 3; t dch 1; t ich 2; t cuf 1; t ech 1; t cr; t cuf1; t el1; echo
    t civis; printf spin; t sc; printf 1; t rc; printf 2; t cnorm; t hpa 9; t setab 2; t el; t sgr0; echo`,
};

/** What `command` writes to a pty. */
async function capture(command: string, TERM: string): Promise<string> {
  using folder = scratchFolder();
  const env = { TERM, LC_ALL: "C.UTF-8", HOME: folder.path };
  await using pty = new Pty(["sh", "-c", `${command}\necho END`], { cwd: folder.path, columns: COLUMNS, env });
  await pty.until(() => pty.output.endsWith("END\r\n"));
  return Buffer.from(pty.output, "latin1").toString();
}

const sizeFor = (text) => [text.split("\n").length + 1, COLUMNS];

for (const [tool, command] of Object.entries(LINE_TOOLS)) {
  testWith(["python3", tool], `every reader shows the output of ${tool} as xterm.js does`, async () => {
    for (const text of new Set(await Promise.all(TERMS.map((term) => capture(command, term))))) {
      assert(text.includes("\x1b["), text);
      const expected = xterm(text, sizeFor(text));
      for (const name of Object.keys(READERS)) assertShows(name, text, sizeFor(text));
      assertEquals(c.wrapText(c.stripAnsi(text), COLUMNS).map((line) => line.trimEnd()), textOf(expected).slice(0, -1));
      for (const [name, read] of Object.entries(WRAPPING_READERS)) {
        assertEquals(read(text, [160, 17]), xterm(text, [160, 17]), `${name}, wrapped`);
      }
    }
  });
}

testWith(["python3", "man"], "a manual page looks the same overstruck as xterm.js shows it with SGR", async () => {
  const page = (setting) => capture(`${MAKE_MANUAL} ${setting} man -P cat -l sample.1`, "xterm");
  const [struck, styled] = await Promise.all([page("GROFF_NO_SGR=1"), page("GROFF_SGR=1")]);
  assert(struck.includes("N\bN") && styled.includes("\x1b[1m"), styled);
  for (const name of Object.keys(READERS)) assertShows(name, struck, sizeFor(struck), styled);
});

testWith(
  ["python3", "tput"],
  "ansi_stream follows a display that is redrawn in place with terminfo's motions",
  async () => {
    const command = `t() { tput "$@" 2>/dev/null; }; seq 9; t clear; seq 8
    for i in 1 22 333; do echo "a $i"; t el; echo "b $i"; t cuu 2; done; t cud 1; t ed; t cuu1; t il1; printf new
    t sc; t csr 0 3; t cup 3 0; seq 3; t home; t ri; t csr 0 5; t rc; t dl1; echo`;
    for (const text of await Promise.all(TERMS.map((term) => capture(command, term)))) {
      assertEquals(READERS.ansi_stream(text, [6, 20]), xterm(text, [6, 20]));
    }
  },
);
