/** curs_terminfo. */
import { assert, assertEquals, assertMatch } from "@std/assert";
import {
  A_BOLD,
  A_UNDERLINE,
  COLOR_BLUE,
  COLOR_RED,
  cur_term,
  del_curterm,
  ERR,
  init_pair,
  mvaddstr,
  OK,
  putp,
  refresh,
  restartterm,
  set_curterm,
  setupterm,
  start_color,
  tigetflag,
  tigetnum,
  tigetstr,
  tiparm,
  tparm,
  tputs,
  use_default_colors,
  vid_attr,
  vidattr,
  vidputs,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";
import { runScript } from "../support/scripts.ts";
import { ROOT, scratchFolder, testWith } from "../support/tools.ts";
import * as fc from "npm:fast-check@4.11.1";
import { BUILT_IN } from "../../terminfo/built_in.ts";
import { parseEntry } from "../../terminfo/compiled.ts";

Deno.test("capabilities read by kind, with C's values for absent and for unknown ones", () => {
  assertEquals([setupterm("no-such-terminal"), setupterm("vt100")], [ERR, OK]);
  assertEquals(["am", "bce", "cols"].map(tigetflag), [1, 0, -1]);
  assertEquals(["it", "colors", "am"].map(tigetnum), [8, -1, -2]);
  assertEquals(["el", "setaf", "am"].map(tigetstr), ["\x1b[K$<3>", null, null]);
});

Deno.test("tparm has the whole parameter language", () => {
  const cases: [string, (number | string)[], string][] = [
    ["%i%p1%d;%p2%d", [0, 9], "1;10"],
    ["%p1%03d|%p1%:-4d|%p1%#x|%p1%2.2X|%p1%o|%%", [10], "010|10  |0xa|0A|12|%"],
    ["%p1%' '%+%c%p2%c", [1, 0], "!\x80"],
    ["%p1%s%p1%l%d%p1%.1s", ["ab"], "ab2a"],
    ["%{7}%{2}%-%d%{7}%{2}%/%d%{7}%{0}%m%d%{6}%{3}%^%d%{0}%!%d%{0}%~%d", [], "53051-1"],
    ["%?%p1%{1}%=%ta%e%p1%{2}%=%t%?%p2%tb%ec%;%ed%;!", [2, 0], "c!"],
    ["%p1%Pa%ga%ga%*%d%p1%PZ", [5], "25"],
    ["%gZ%d%ga%d%p1%Pb", [0], "50"],
    ["%d;%d", [3, 4], "3;4"],
    ["%i%d;%d", [10, 4], "5;11"],
  ];
  for (const [text, parameters, expected] of cases) assertEquals(tiparm(text, ...parameters), expected, text);
});

Deno.test("tputs and vidputs pass bytes on, without padding marks", () => {
  setupterm("vt100");
  let sent = "";
  const put = (byte: number) => sent += String.fromCharCode(byte);
  assertEquals([tputs("a$<5*>b$<1/>$<x>", 2, put), vidputs(A_BOLD, put), tputs(null, 1, put)], [OK, OK, ERR]);
  assertEquals(sent, "ab$<x>\x1b[0;1m\x0f");
});

Deno.test("on a screen, putp and vid_attr write to it, with its pairs", () => {
  using rig = new Rig();
  start_color();
  init_pair(1, COLOR_RED, COLOR_BLUE);
  vid_attr(A_UNDERLINE, 1);
  putp("x");
  assertEquals([rig.emulator.look(0, 0), tigetnum("cols")], ["x fg1 bg4 Underline", 20]);
  use_default_colors();
  refresh();
  vidattr(A_BOLD);
  putp("y");
  mvaddstr(0, 0, "z");
  refresh();
  assertEquals(rig.emulator.look(0, 0), "z");
});

Deno.test("terminals can be switched and deleted", () => {
  setupterm("vt100");
  const first = cur_term;
  restartterm("linux");
  assertEquals([set_curterm(first)?.name, tigetnum("colors")], ["linux", -1]);
  assertEquals([del_curterm(first), del_curterm(first), tigetstr("el")], [OK, ERR, null]);
});

testWith(["ncurses-term"], "every installed entry loads, and its expansions agree with tput", () => {
  const parameters = [3, 11, 1, 0, 1, 0, 1, 0, 1];
  let count = 0;
  for (const root of ["/lib/terminfo", "/usr/share/terminfo"]) {
    for (const folder of [...Deno.readDirSync(root)].filter(({ isDirectory }) => isDirectory)) {
      for (const { name } of [...Deno.readDirSync(`${root}/${folder.name}`)].filter(({ isFile }) => isFile)) {
        assertEquals(setupterm(name), OK, name);
        // One process for each terminal is the cost here, so a sample is compared unless SEEDS asks for more.
        if (count++ % (Deno.env.has("SEEDS") ? 1 : 6) !== 0 || tigetflag("gn") || tigetflag("hc")) continue;
        const requests = [...parseEntry(Deno.readFileSync(`${root}/${folder.name}/${name}`)).all]
          .filter(([, text]) =>
            typeof text === "string" && /%p\d/.test(text) && !/%[\d.:-]*[sl]|\$<[\d.*]*\//.test(text)
          )
          .map(([key, text]) =>
            [
              key,
              ...parameters.slice(0, Math.max(...[...String(text).matchAll(/%p(\d)/g)].map(([, n]) => Number(n)))),
            ] as const
          )
          .filter(([key]) => !/^(pfkey|pfloc|pfx|pfxl|pln|u\d|acsc|k.*|[ir]s\d)$/.test(key));
        const script = `printf '%s\\n' "$@" | tput -T "$0" -S`;
        const { stdout } = new Deno.Command("sh", {
          args: ["-c", script, name, ...requests.map((request) => request.join(" "))],
        }).outputSync();
        const ours: number[] = [];
        for (const [key, ...values] of requests) tputs(tparm(tigetstr(key), ...values), 1, (byte) => ours.push(byte));
        assertEquals(String.fromCharCode(...ours), String.fromCharCode(...stdout), name);
      }
    }
  }
  assert(count > 1700);
});

testWith(
  ["python3", "ncurses-term"],
  "entries are found through TERMINFO and hex folders, and a damaged one is named",
  async () => {
    using folder = scratchFolder();
    const bytes = Deno.readFileSync("/lib/terminfo/v/vt100");
    Deno.mkdirSync(`${folder.path}/6d`);
    Deno.writeFileSync(`${folder.path}/6d/mine`, bytes);
    Deno.writeFileSync(`${folder.path}/6d/maimed`, bytes.subarray(0, 200));
    for (
      const [TERM, expected] of [["mine", "DEC VT100"], ["maimed", "6d/maimed is damaged: it ends too soon"]] as const
    ) {
      const options = { env: { TERM, TERMINFO: folder.path }, flags: ["-A"], columns: 250 };
      await using pty = runScript("c.initscr(); c.endwin(); console.log(c.longname())", options);
      await pty.shows(expected);
    }
  },
);

/** The description that `name` has with these variables set, or null. */
function described(name: string, variables: Record<string, string>): string | null {
  const source = `import { longname, newterm } from "${ROOT}/mod.ts";
    console.log(JSON.stringify(newterm("${name}", { writeSync: (bytes) => bytes.length }, null) && longname()));`;
  const { stdout } = new Deno.Command(Deno.execPath(), { args: ["eval", source], env: variables }).outputSync();
  return JSON.parse(new TextDecoder().decode(stdout));
}

testWith(["ncurses-term"], "TERMINFO and TERMINFO_DIRS may hold an entry itself, as infocmp writes it", () => {
  using folder = scratchFolder();
  Deno.writeTextFileSync(`${folder.path}/source`, "mine|alias|my own, use=xterm,\n");
  const quoted = (format: string) => {
    const script = `tic -x -o . source && infocmp -A . -x -q ${format} mine`;
    const { stdout } = new Deno.Command("sh", { args: ["-c", script], cwd: folder.path }).outputSync();
    return new TextDecoder().decode(stdout).trim();
  };
  for (const TERMINFO of ["-0 -Q1", "-0 -Q2", "-Q2"].map(quoted)) {
    assertEquals(described("alias", { TERMINFO }), "my own");
  }
  assertEquals(described("mine", { TERMINFO_DIRS: `/nowhere:${quoted("-0 -Q2")}:/nor/here` }), "my own");
  assertMatch(described("wy60", { TERMINFO: quoted("-0 -Q1") })!, /^Wyse 60/);
});

testWith(["ncurses-term"], "the search goes on past an entry that is empty or damaged", () => {
  using folder = scratchFolder();
  const bytes = Deno.readFileSync("/usr/share/terminfo/w/wy60");
  for (const [name, length] of [["empty", 0], ["cut", 200]] as const) {
    Deno.mkdirSync(`${folder.path}/${name}/w`, { recursive: true });
    Deno.writeFileSync(`${folder.path}/${name}/w/wy60`, bytes.subarray(0, length));
  }
  const variables = { TERMINFO: `${folder.path}/empty`, TERMINFO_DIRS: `${folder.path}/cut:hex:1:b64:?:b64:AAAA` };
  assertMatch(described("wy60", variables)!, /^Wyse 60/);
});

testWith(["ncurses-term"], "a direct colour expands as tput expands it", () => {
  setupterm("xterm-direct256");
  const colors = [7, 48, 256, 0x102030, 0xffffff].map((color) => tparm(tigetstr("setaf"), color).slice(2, -1));
  assertEquals(colors, ["37", "38;5;48", "38:2::0:1:0", "38:2::16:32:48", "38:2::255:255:255"]);
});

testWith(["ncurses-term"], "a mutated entry is refused with a reason, or loads and expands", () => {
  const original = Deno.readFileSync("/lib/terminfo/x/xterm-256color");
  const edits = fc.array(
    fc.tuple(fc.oneof(fc.nat({ max: 12 }), fc.nat({ max: original.length })), fc.nat({ max: 255 })),
    { maxLength: 30 },
  );
  const property = fc.property(edits, fc.nat({ max: 3 * original.length }), (changes, length) => {
    const bytes = original.slice(0, length);
    for (const [at, byte] of changes) bytes[at] = byte;
    let values;
    try {
      values = parseEntry(bytes).all.values();
    } catch (error) {
      return assertMatch((error as Error).message, /^(it |a )/);
    }
    for (const value of values) assert(tparm(String(value), 1, 2, "x").length < 1e6);
  });
  fc.assert(property, { seed: 3, numRuns: 400 });
});

Deno.test("each built-in entry but dumb can address the cursor", () => {
  for (const [name, describe] of Object.entries(BUILT_IN)) {
    assertEquals("cup" in describe().capabilities, name !== "dumb");
  }
});
