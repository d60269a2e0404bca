/**
 * Terminals that cannot run here, played by xterm.js with their replies and their faults. The facts are from their
 * sources and trackers.
 */
import { assert, assertEquals, assertNotMatch, assertStringIncludes } from "@std/assert";
import { decode } from "../support/bytes.ts";
import type { Pty } from "../support/pty.ts";
import { runScript, RUNTIMES, type ScriptOptions, testOn } from "../support/scripts.ts";
import { scratchFolder, testWith } from "../support/tools.ts";

/** A reply for each query that a terminal answers: by its prefix, its intermediate and its final byte. */
type Answers = Record<string, string>;

const APPLE: Answers = { c: "\x1b[?1;2c", ">c": "\x1b[>1;95;0c" };
const JETBRAINS: Answers = { c: "\x1b[?6c", ">c": "\x1b[?6c" };
const MOSH: Answers = { c: "\x1b[?62c", ">c": "\x1b[>1;10;0c" };
const XTERM: Answers = { c: "\x1b[?64;1;2c", ">c": "\x1b[>41;379;0c", ">q": "\x1bP>|XTerm(379)\x1b\\" };
const PUTTY: Answers = { c: "\x1b[?6c", ">c": "\x1b[>0;136;0c" };
const STRANGER: Answers = { c: "\x1b[?1;2c", ">c": "\x1b[>7;7;7c" };

function runOn(answers: Answers, source: string, options: ScriptOptions = {}): Pty {
  const pty = runScript(source, { flags: ["-A"], ...options, answers: false });
  for (const [query, reply] of Object.entries(answers)) {
    const [prefix, final] = [query.slice(0, -1), query.at(-1)!];
    pty.emulator.terminal.parser.registerCsiHandler({ prefix, final }, () => (pty.type(reply), true));
  }
  return pty;
}

/** Reads until the terminal has been asked everything, and then `condition` holds. */
const readUntil = (condition: string) =>
  `c.timeout(20); do await c.getevent(); while (!(${condition})); c.timeout(-1);`;
const EMPTY_PARAMETER = /\x1b\[(;|[\d;]*;[;A-Za-z])/;
const REPEAT = /\x1b\[\d*b/;
const RISKY_QUERY = /\x1b\[>0?q|\$p|\x1b\[>4/;

for (const runtime of RUNTIMES) {
  for (const [name, answers] of Object.entries({ "Terminal.app": APPLE, JetBrains: JETBRAINS })) {
    testOn(runtime, ["python3"])(`${name} over SSH gets no query that leaves a mark, and cannot copy`, async () => {
      const source = `c.initscr(); c.noecho(); ${readUntil("!c.term_features().clipboard")}
        say("copy " + c.set_clipboard("x")); const key = await c.getch(); c.endwin(); console.log("key " + key);`;
      await using pty = runOn(answers, source, { runtime });
      await pty.shows("copy -1");
      pty.type("k");
      assertEquals([await pty.finished(), pty.emulator.text], [0, "key 107"]);
      assertNotMatch(pty.output, RISKY_QUERY);
    });
  }
}

const test = (name: string, body: () => Promise<void>) => testWith(["python3"], name, body);

test("a terminal that claims little and is not in the table is asked nothing more", async () => {
  const source = `c.initscr(); c.noecho(); await c.getevent(); say("next"); await c.getevent(); c.endwin();`;
  await using pty = runOn(STRANGER, source);
  await pty.until(() => pty.output.includes("\x1b[>c"));
  pty.type("a");
  await pty.shows("next");
  pty.type("b");
  assertEquals(await pty.finished(), 0);
  assertNotMatch(pty.output, RISKY_QUERY);
});

test("the two replies that JetBrains gives do not reach the shell after a quick exit", async () => {
  const source = `c.initscr(); c.timeout(0); await c.getch(); await c.term_theme(); await c.getch(); c.endwin();`;
  await using pty = runOn(JETBRAINS, source, { shell: '"$@"; echo done; read line; echo "got <$line>"' });
  await pty.shows("done");
  assertStringIncludes(pty.output, "\x1b[>c");
  pty.type("\r");
  await pty.shows("got <>");
});

test("with only its variable to go by, neither Terminal.app nor JetBrains can copy", async () => {
  for (const env of [{ TERM_PROGRAM: "Apple_Terminal" }, { TERMINAL_EMULATOR: "JetBrains-JediTerm" }]) {
    const source = `c.initscr(); const status = c.set_clipboard("x"); c.endwin(); console.log(String(status));`;
    await using pty = runOn({}, source, { env: { ...env, XTERM_VERSION: "XTerm(379)" } });
    assertEquals([await pty.finished(), pty.emulator.text], [0, "-1"]);
  }
});

testWith(
  ["python3", "ncurses-term"],
  "of two terminals that may be inside each other, the one that can do less is assumed",
  async () => {
    const source = `c.initscr(); c.timeout(1); await c.getevent(); const { truecolor } = c.term_features();
    c.endwin(); console.log("true colour " + truecolor);`;
    const cases = [
      [{ TERM: "screen-256color", TMUX: "a", STY: "b" }, /\x1b\[\?u/],
      [{ TERM: "eterm-color", ZELLIJ: "0" }, /\x1b\[(\?u|c)/],
      [{ INSIDE_EMACS: "28.2,term:0.96", ZELLIJ: "0" }, /\x1b\[(\?u|c)/],
      [{ DVTM: "0.15", ZELLIJ: "0", NVIM: "a" }, /\x1b\[(\?u|c)/],
      [{ TERM_PROGRAM: "Apple_Terminal", VTE_VERSION: "7006" }, /\x1b\[\?u/],
    ] as const;
    for (const [env, unsafe] of cases) {
      await using pty = runOn({ c: "\x1b[?1;2c" }, source, { env });
      assertEquals(await pty.finished(), 0);
      assertStringIncludes(pty.output, "true colour false");
      assertNotMatch(pty.output, unsafe);
    }
  },
);

test("a terminal that says xterm and answers nothing, as Emacs does for a container, is asked no colour", async () => {
  const source = `c.initscr(); const theme = await c.term_theme(); c.endwin(); console.log(String(theme));`;
  await using pty = runOn({}, source, { env: { TERM: "xterm" } });
  assertEquals([await pty.finished(), pty.emulator.text], [0, "null"]);
  assertNotMatch(pty.output, /\x1b\]1[01];/);
});

test("an emoji is cut in tmux, or replaced in Neovim, only where the variables show the need", async () => {
  const cases = [
    [{ TERM: "tmux-256color" }, ["👩‍💻", "❤️", "🛠", "🇫🇷"]],
    [{ TERM: "tmux-256color", VTE_VERSION: "7006" }, ["👩", "❤", "🛠", "🇫🇷"]],
    [{ VIM_TERMINAL: "900" }, ["👩", "❤️", "🛠", "🇫🇷"]],
    [{ NVIM: "socket" }, ["👩", "❤️", "?", "FR"]],
  ] as const;
  const source = `c.initscr(); say("👩‍💻\\n❤️\\n🛠\\n🇫🇷\\nend"); await c.getch();`;
  for (const [env, shown] of cases) {
    await using pty = runOn({}, source, { env });
    await pty.shows("end");
    const sent = decode(Uint8Array.from(pty.output, (byte) => byte.charCodeAt(0)));
    assertEquals(sent.match(/[^\0-\x7f]+|\?(?!\d)|FR/g), [...shown]);
  }
});

test("the cursor's shape is put back as the terminal needs it, through GNU screen or after a late reply", async () => {
  const [own, steady] = ["\x1b[0 q", "\x1b[2 q"];
  const inScreen = { TERM: "screen", STY: "a" };
  const cases = [
    [{}, inScreen, own],
    [{}, { ...inScreen, COLORTERM: "truecolor" }, own],
    [{}, { ...inScreen, COLORTERM: "rxvt-xpm" }, steady],
    [{}, { ...inScreen, XTERM_VERSION: "XTerm(379)" }, steady],
    [{}, { ...inScreen, MLTERM: "3.9.0" }, steady],
    [XTERM, {}, steady],
  ] as const;
  for (const [answers, env, reset] of cases) {
    const waiting = answers === XTERM ? readUntil("c.term_features().repeatCharacter") : "";
    await using pty = runOn(answers, `c.initscr(); c.curs_shape("bar"); ${waiting} c.endwin();`, { env });
    assertEquals(await pty.finished(), 0);
    assertEquals(pty.output.match(/\x1b\[\d q/g), ["\x1b[6 q", reset], JSON.stringify(env));
  }
});

test("PuTTY gets its first title back, though it answers only after set_title", async () => {
  const source = `c.initscr(); c.set_title("mine"); ${readUntil("!c.term_features().cursorShape")} c.endwin();`;
  await using pty = runOn(PUTTY, source, { env: { TERM: "xterm" } });
  assertEquals(await pty.finished(), 0);
  assertEquals(pty.output.match(/(?<=\x1b\]2;)\w*/g), ["mine", "PuTTY"]);
});

const DRAWING = `c.start_color(); c.init_pair(1, 2, 0); c.mvaddstr(0, 40, "top"); c.attrset(c.A_BOLD | c.A_REVERSE);
  c.mvaddstr(3, 0, "a"); c.attrset(c.COLOR_PAIR(1)); c.addstr("=".repeat(40)); c.refresh();`;

test("an inherited variable earns no repeating, and nothing gets an empty parameter", async () => {
  for (const env of [{ XTERM_VERSION: "XTerm(379)" }, { VTE_VERSION: "7006" }, { TERM_PROGRAM: "ghostty" }]) {
    await using pty = runOn({}, `c.initscr(); ${DRAWING} c.endwin();`, { env });
    assertEquals(await pty.finished(), 0);
    assertStringIncludes(pty.output, "=".repeat(40));
    assertNotMatch(pty.output, EMPTY_PARAMETER);
  }
});

test("a reply earns what the variable did not, or takes back what it did", async () => {
  const env = { XTERM_VERSION: "XTerm(379)" };
  await using xterm = runOn(XTERM, `c.initscr(); ${readUntil("c.term_features().repeatCharacter")} ${DRAWING}`, {
    env,
  });
  await xterm.finished();
  assert(REPEAT.test(xterm.output));
  assert(xterm.output.indexOf("\x1b[>4;1m") > 0 && xterm.output.lastIndexOf("\x1b[>4m") > 0);

  await using mosh = runOn(MOSH, `c.initscr(); ${readUntil("!c.term_features().truecolor")} ${DRAWING}`, { env });
  await mosh.finished();
  assertStringIncludes(mosh.output, "=".repeat(40));
  assertNotMatch(mosh.output, /\x1b\[>4/);
});

test("narrowing an inline screen on an unknown terminal that does not rewrap erases no line above", async () => {
  const source = `console.log("one\\ntwo\\nthree"); c.initscr({ inline: 3 }); c.noecho();
    for (let y = 0; y < 3; y++) c.mvaddstr(y, 0, "x".repeat(70));
    while (await c.getch() !== c.KEY_RESIZE); c.erase(); say("narrow"); await c.getch();`;
  await using pty = runOn(STRANGER, source);
  // xterm.js rewraps nothing for an old Windows console.
  pty.emulator.terminal.options.windowsPty = { backend: "winpty", buildNumber: 1 };
  await pty.until(() => pty.output.includes("\x1b[>c"));
  pty.resize(24, 30);
  await pty.shows("narrow");
  assertEquals(pty.emulator.history.map((line) => line.slice(0, 30).trim()), ["one", "two", "three", "narrow"]);
});

test("a locale that is not UTF-8 gets the alternate set, and no locale gets UTF-8", async () => {
  const cases = [[{ LC_ALL: "C", LANG: "C.UTF-8" }, false], [{ LANG: "de_DE.ISO-8859-1" }, false], [{
    LANG: "de_DE@euro",
  }, false], [{ LC_ALL: "" }, true]] as const;
  for (const [env, isUtf8] of cases) {
    const source =
      `c.wframe(c.initscr(), { style: "rounded" }); c.mvaddch(1, 1, c.ACS_TTEE); say(""); await c.getch();`;
    // The relay is in Python, which would set a locale of its own.
    await using pty = runOn({}, source, { env: { ...env, PYTHONCOERCECLOCALE: "0" } });
    await pty.shows("┬");
    await pty.until(() => /[┘╯]$/.test(pty.emulator.text));
    assertEquals([pty.emulator.line(0)[0], /[\x80-\xff]/.test(pty.output)], [isUtf8 ? "╭" : "┌", isUtf8]);
  }
});

/** Entries with the traits of those that macOS has. */
const APPLE_ENTRIES = `xterm-256color|as in 2008,
	kbs=^H, kmous=\\E[M, BE@, BD@, PS@, PE@, dim@, sitm@, ritm@, XT@,
	sgr=\\E[0%?%p6%t;1%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;m%?%p9%t\\E(0%e\\E(B%;, use=xterm-new,
	use=xterm+256setaf,
tmux-256color|as in 2015,
	kbs=^H, BE@, BD@, PS@, PE@, smso=\\E[7m, rmso=\\E[27m, sitm=\\E[3m, ritm=\\E[23m, use=screen-256color,
`;

testWith(["python3", "tic", "ncurses-term"], "macOS's old entries hide nothing that their terminals do", async () => {
  using folder = scratchFolder();
  Deno.writeTextFileSync(`${folder.path}/source`, APPLE_ENTRIES);
  assert(new Deno.Command("tic", { args: ["-x", "-o", folder.path, `${folder.path}/source`] }).outputSync().success);
  const source = `c.initscr(); c.noecho(); c.bracketed_paste(true);
    for (const attribute of [c.A_STANDOUT, c.A_DIM, c.A_ITALIC]) c.addch("x", attribute);
    say(" " + c.longname());
    for await (const event of c.events()) if (event.type === "key") say(c.keyChord(event));`;
  for (const TERM of ["xterm-256color", "tmux-256color"]) {
    await using pty = runOn({}, source, { env: { TERM, TERMINFO: folder.path } });
    await pty.shows("xxx as in 20");
    assertEquals([0, 1, 2].map((x) => pty.emulator.look(0, x)), ["x Inverse", "x Dim", "x Italic"]);
    assert(pty.emulator.terminal.modes.bracketedPasteMode);
    pty.type("\b\x7f");
    await pty.shows("\nctrl+backspace\nbackspace");
  }
});

test("a Windows console has true colour with no variable set", async () => {
  const source = `import { runtime } from "${new URL("../../tty/runtime.ts", import.meta.url)}";
    Object.assign(runtime, { isWindows: true });
    c.initscr(); const { truecolor } = c.term_features(); c.endwin(); console.log(String(truecolor));`;
  await using pty = runOn({}, source, { env: { TERM: "" } });
  assertEquals([await pty.finished(), pty.emulator.text], [0, "true"]);
});
