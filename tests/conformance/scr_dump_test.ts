/** curs_scr_dump, putwin and getwin. */
import { assertEquals, assertNotMatch, assertStringIncludes } from "@std/assert";
import {
  A_BOLD,
  A_DIM,
  A_ITALIC,
  A_UNDERLINE,
  A_VERTICAL,
  ACS_HLINE,
  addstr,
  clear,
  curscr,
  derwin,
  doupdate,
  dupwin,
  ERR,
  getbegyx,
  getmaxy,
  getwin,
  getyx,
  is_pad,
  is_scrollok,
  mvwaddansi,
  mvwin_wchstr,
  newpad,
  newwin,
  OK,
  putwin,
  refresh,
  scr_dump,
  scr_init,
  scr_restore,
  scr_set,
  scrollok,
  set_term,
  stdscr,
  untouchwin,
  waddch,
  waddstr,
  wattr_get,
  wattr_set,
  wattrset,
  wbkgd,
  wbkgrnd,
  wgetbkgrnd,
  wgetdelay,
  wgetscrreg,
  type Window,
  wrefresh,
  wsetscrreg,
  wtimeout,
} from "../../mod.ts";
import { encode } from "../support/bytes.ts";
import { Rig } from "../support/screen.ts";
import { compileC, scratchFolder, testWith } from "../support/tools.ts";
import { Buffer } from "@std/io";
import * as fc from "npm:fast-check@4.11.1";

/** A dump in format 1, which every later release must open whole. Never regenerate it. */
const FORMAT_1 = Deno.readFileSync(new URL("../fixtures/window_format_1.dump", import.meta.url));

function dumped(win: Window | null): Uint8Array {
  const buffer = new Buffer();
  assertEquals(putwin(win, buffer), OK);
  return buffer.bytes();
}

function contents(win: Window | null) {
  using copy = dupwin(win);
  const cells = Array.from({ length: getmaxy(win) }, (_, y) => mvwin_wchstr(copy, y, 0));
  return [
    cells,
    getyx(win),
    getbegyx(win),
    wattr_get(win),
    wgetbkgrnd(win),
    wgetscrreg(win),
    is_scrollok(win),
    is_pad(win),
    wgetdelay(win),
  ];
}

function sample(): Window {
  const win = newwin(3, 12, 1, 2)!;
  wbkgrnd(win, { text: ".", attrs: A_DIM, pair: 0 });
  wattr_set(win, A_BOLD | A_ITALIC, 300);
  waddstr(win, "a\\{é日e\u0301😀");
  waddch(win, ACS_HLINE | A_VERTICAL);
  scrollok(win, true);
  wsetscrreg(win, 1, 2);
  wtimeout(win, 25);
  return win;
}

Deno.test("a stored window opens whole, with its clusters and newer styles", () => {
  using rig = new Rig({ clusters: true, features: { truecolor: true, hyperlinks: true } });
  const original = sample();
  mvwaddansi(original, 1, 0, "\x1b[9;38;2;1;2;3m❤️🇫🇷\x1b]8;;https://a.example/?b,c\x07👨‍👩‍👧");
  for (const bytes of [dumped(original), FORMAT_1]) {
    const copy = getwin(bytes);
    assertEquals(contents(copy), contents(original));
    assertStringIncludes(rig.during(() => (wrefresh(copy), wrefresh(curscr))), "\x1b]8;;https://a.example/?b,c\x1b\\");
    assertEquals(rig.emulator.look(2, 2), "❤️ fg#010203 Bold Dim Italic Strikethrough");
  }
});

Deno.test("a dump that has been through an editor or a text tool still opens", () => {
  using _rig = new Rig();
  const body = new TextDecoder().decode(FORMAT_1.subarray(4));
  const withBody = (text: string) => Uint8Array.of(...FORMAT_1.subarray(0, 4), ...encode(text));
  const variants = {
    "no final newline": withBody(body.trimEnd()),
    "CR LF, and none at the end": withBody(body.trimEnd().replaceAll("\n", "\r\n")),
    "trailing spaces": withBody(body.replaceAll("\n", "  \n")),
    "from Latin-1": encode(`\x88\x88\x88\x88${body}`),
    "from Windows-1252, with a byte-order mark": encode(`\ufeffˆˆˆˆ${body}`),
    "read as UTF-8": encode(new TextDecoder().decode(FORMAT_1)),
  };
  for (const [name, bytes] of Object.entries(variants)) {
    assertEquals(contents(getwin(bytes)), contents(getwin(FORMAT_1)), name);
  }
});

Deno.test("several windows can follow each other in one file", () => {
  using _rig = new Rig();
  using folder = scratchFolder();
  const windows = [sample(), newpad(40, 3), derwin(stdscr, 1, 1, 0, 0)];
  using file = Deno.openSync(`${folder.path}/windows`, { create: true, read: true, write: true });
  for (const win of windows) putwin(win, file);
  file.seekSync(0, Deno.SeekMode.Start);
  assertEquals(windows.map(() => contents(getwin(file))), windows.map(contents));
  assertEquals(getwin(file), null);
});

testWith(["ncurses"], "ncurses reads what this library wrote, and the other way round", () => {
  using _rig = new Rig();
  using folder = scratchFolder();
  const source = `#include <curses.h>\n#include <locale.h>
    int main(int count, char **paths) {
      setlocale(LC_ALL, "C.UTF-8");
      newterm("xterm-256color", fopen("/dev/null", "w"), stdin);
      return putwin(getwin(fopen(paths[1], "r")), stdout);
    }`;
  Deno.writeTextFileSync(`${folder.path}/copy.c`, source);
  const program = compileC(`${folder.path}/copy.c`, folder.path);
  // ncurses 6.4 cannot read back italics or a window's own pair, even from its own dumps.
  const win = newwin(3, 12, 1, 2);
  wbkgd(win, ".", A_DIM);
  wattr_set(win, A_BOLD, 300);
  waddstr(win, "a\\{é日e\u0301😀 ");
  wattrset(win, A_UNDERLINE);
  mvwaddansi(win, 2, 0, "\x1b[31mred");
  scrollok(win, true);
  Deno.writeFileSync(`${folder.path}/dump`, dumped(win));
  assertEquals(
    contents(getwin(new Deno.Command(program, { args: [`${folder.path}/dump`] }).outputSync().stdout)),
    contents(win),
  );
});

Deno.test("scr_restore shows a dumped screen, and after scr_init or scr_set it is not sent again", () => {
  using folder = scratchFolder();
  const path = `${folder.path}/screen`;
  using rig = new Rig();
  addstr("dumped 日本");
  refresh();
  assertEquals(scr_dump(path), OK);
  clear();
  refresh();
  assertEquals([scr_restore(path), doupdate(), rig.emulator.text], [OK, OK, "dumped 日本"]);
  for (const load of [() => (scr_init(path), addstr("dumped 日本"), refresh()), () => (scr_set(path), doupdate())]) {
    using later = new Rig();
    untouchwin(stdscr);

    assertNotMatch(later.during(load), /dumped/);
  }
  Deno.writeFileSync(path, Deno.readFileSync(path).subarray(0, -30));
  set_term(rig.screen);
  assertEquals([scr_restore(path), scr_set(`${path}.missing`), scr_dump(folder.path), rig.during(doupdate)], [
    ERR,
    ERR,
    ERR,
    "",
  ]);
});

Deno.test("every truncation, and a claim to be huge, is refused", () => {
  using _rig = new Rig();
  for (let length = 0; length < FORMAT_1.length - 1; length++) assertEquals(getwin(FORMAT_1.subarray(0, length)), null);
  for (const size of ["_maxy=32766\n_maxx=32766", "_maxy=5000\n_maxx=5000", "_maxx=99999999999"]) {
    assertEquals(getwin(Uint8Array.of(...FORMAT_1.subarray(0, 25), ...encode(`${size}\nrows:\n1:a\n`))), null);
  }
});

Deno.test("a mutated dump is refused, or gives a window that draws as text", () => {
  using rig = new Rig();
  refresh();
  const byte = fc.oneof(fc.nat({ max: 255 }), fc.constantFrom(...encode("0139\\+{}-")));
  const property = fc.property(
    fc.array(fc.tuple(fc.nat({ max: FORMAT_1.length }), byte), { minLength: 1, maxLength: 3 }),
    (changes) => {
      const bytes = FORMAT_1.slice();
      for (const [at, value] of changes) bytes[at] = value;
      using win = getwin(bytes);
      assertNotMatch(
        rig.during(() => (waddstr(win, "\n\n"), wrefresh(win))).replace(/\x1b\[[\d;?]*[A-Za-z@]|\x1b\(B|[\r\n\b]/g, ""),
        /\p{Cc}/u,
      );
    },
  );
  fc.assert(property, { seed: 2, numRuns: 1500 });
});
