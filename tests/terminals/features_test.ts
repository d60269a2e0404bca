/** What the library believes of each terminal, against what the terminal does. docs/terminals.md has the table. */
import { assertEquals } from "@std/assert";
import type { Features } from "../../mod.ts";
import type { Session } from "./session.ts";
import { testOnEach } from "./suite.ts";
import { waitFor } from "./wait.ts";

const USUAL = "bracketedPaste cursorShape focusEvents title";
const COLORFUL = `${USUAL} truecolor strikethrough`;

const DETECTED: Record<string, string> = {
  xterm: `${COLORFUL} clipboard repeatCharacter`,
  kitty: `${COLORFUL} clipboard repeatCharacter styledUnderlines hyperlinks synchronizedOutput kittyKeyboard`,
  "kitty 0.41": `${COLORFUL} clipboard repeatCharacter styledUnderlines hyperlinks synchronizedOutput kittyKeyboard`,
  foot: `${COLORFUL} clipboard repeatCharacter hyperlinks synchronizedOutput kittyKeyboard`,
  VTE: `${COLORFUL} repeatCharacter styledUnderlines hyperlinks`,
  urxvt: USUAL,
  st: `${COLORFUL} clipboard`,
  PuTTY: "bracketedPaste title truecolor strikethrough",
  mlterm: `${USUAL} clipboard repeatCharacter strikethrough`,
  Alacritty: `${COLORFUL} clipboard repeatCharacter styledUnderlines hyperlinks`,
  Konsole: `${COLORFUL} clipboard repeatCharacter styledUnderlines`,
  screen: "bracketedPaste cursorShape title clipboard",
  "screen.xterm": "bracketedPaste cursorShape title clipboard",
  tmux: `${COLORFUL} clipboard styledUnderlines`,
  "tmux 3.6": `${COLORFUL} clipboard styledUnderlines`,
  zellij: `${COLORFUL} clipboard repeatCharacter synchronizedOutput kittyKeyboard`,
  mosh: "bracketedPaste focusEvents title clipboard",
  Neovim: `${USUAL} strikethrough`,
  dvtm: "",
  Emacs: "",
};

/** Where belief and fact part. A feature that is wrongly believed must be one whose sequences the terminal ignores. */
const MISJUDGED: Record<string, string> = {
  // Earlier versions cannot.
  PuTTY: "repeatCharacter",
  // It reports the focus of its panes, and not of its window.
  zellij: "focusEvents",
  // The clipboard is a choice at compile time, and earlier versions cannot repeat.
  st: "clipboard repeatCharacter",
  // Later versions have it.
  Konsole: "clipboard",
  // It drops underline styles that the terminal outside lacks, and its entry leaves out what old versions lack.
  tmux: "repeatCharacter styledUnderlines",
  "tmux 3.6": "repeatCharacter styledUnderlines",
  // What these can show depends on their version or their settings.
  mosh: "truecolor",
  Neovim: "cursorShape focusEvents repeatCharacter truecolor",
};

/** These cannot save a title, and show this one afterwards. */
const TITLES_LEFT: Record<string, RegExp> = {
  urxvt: /^urxvt$/,
  st: /loop$/,
  PuTTY: /^$/,
  Konsole: /^\s*— Konsole$/,
  screen: /^xterm$/,
  "screen.xterm": /^xterm$/,
  mosh: /^xterm$/,
};
/** The title and the clipboard of these do not reach the X server. */
const UNOBSERVED = ["foot", "dvtm", "Neovim", "Emacs"];

const words = (list = "") => list.split(" ").filter(Boolean).sort();

function has({ terminal: { name } }: Session, feature: keyof Features): boolean {
  return words(DETECTED[name]).includes(feature) !== words(MISJUDGED[name]).includes(feature);
}

/** Tries each feature that shows on the screen, without the library. */
async function visibleFeatures(session: Session): Promise<Partial<Features>> {
  const shades = Array.from({ length: 40 }, (_, i) => [100 + i, 90 - i, 2 * i] as const);
  await session.write(`\x1b[2;1H${shades.map((shade) => `\x1b[48;2;${shade.join(";")}m `).join("")}\x1b[m`);
  await session.write("\x1b[3;1H o \x1b[9mo\x1b[m \x1b[4;58:2::255:0:0mooo\x1b[m\x1b[4;1Hr\x1b[5b\x1b[6;6H\x1b[2 q");
  const view = await session.settledWithCursor(5, 5);
  await session.write("\x1b[6 q");
  const withBar = await session.settledWithCursor(5, 5);
  await session.write("\x1b[2 q\x1b[H\x1b[2J");
  return {
    truecolor: shades.every(([red, green, blue], x) => view.background(1, x) === (red << 16 | green << 8 | blue)),
    strikethrough: !view.cells(2, 1).equals(view.cells(2, 3)),
    styledUnderlines: view.cells(2, 6).boxAround((color) => color > 0x800000 && (color & 0xc0c0) === 0) !== null,
    repeatCharacter: view.hasInk(3, 5),
    cursorShape: view.background(5, 5) !== withBar.background(5, 5),
  };
}

testOnEach("the features that are detected are those that it has", async (session, t) => {
  const { x, terminal: { name } } = session;

  await t.step("sequences show as expected", async () => {
    const shown = await visibleFeatures(session);
    const features = Object.keys(shown) as (keyof Features)[];
    assertEquals(shown, Object.fromEntries(features.map((feature) => [feature, has(session, feature)])));
  });

  await t.step("term_features lists them", async () => {
    await session.run(({ scenes }) => scenes.start());
    await session.read("getevent");
    await x.press("a");
    await session.inputs(1, "key");
    await session.identified();
    const features = Object.entries((await session.run(({ c }) => c.term_features()))!);
    assertEquals(features.filter(([, on]) => on === true).map(([feature]) => feature).sort(), words(DETECTED[name]));
  });

  await t.step("an rgb colour is exact with true colour, and a cursor takes its shape", async () => {
    await session.run(({ c }) => {
      c.mvadd_wch(2, 2, { text: " ", attrs: 0, pair: c.alloc_pair(0, c.rgb(16, 100, 150)) });
      c.move(5, 5);
      c.refresh();
      c.curs_set(1);
      c.curs_shape("block");
    });
    const own = session.palette.get(-1);
    const view = await session.shows(
      "a block",
      (view) => view.background(5, 5) !== own && view.background(2, 2) !== own,
    );
    assertEquals(view.background(2, 2) === 0x106496, words(DETECTED[name]).includes("truecolor"));
    if (!has(session, "cursorShape")) return;
    await session.run(({ c }) => c.curs_shape("bar"));
    await session.shows("a bar", (view) => view.background(5, 5) === own);
  });

  await t.step({
    name: "the loss and the gain of the focus are events",
    // A compositor does not always pass the focus on again.
    ignore: !has(session, "focusEvents") || session.terminal.server !== undefined,
    async fn() {
      const last = () => session.run(({ inputs }) => JSON.stringify(inputs.at(-1)));
      await x.xdotool("windowfocus", 0);
      await waitFor("the loss", async () => await last() === '{"type":"focus","focused":false}');
      await x.focus();
      await waitFor("the gain", async () => await last() === '{"type":"focus","focused":true}');
    },
  });

  await t.step({
    name: "set_clipboard copies",
    ignore: !has(session, "clipboard") || UNOBSERVED.includes(name),
    async fn() {
      const text = `héllo 日本\n${"line ".repeat(300)}end`;
      assertEquals(await session.run(({ c }, text) => c.set_clipboard(text), text), 0);
      // tmux 3.3 names no selection, and xterm then takes the primary one.
      await waitFor("the copy", async () => await x.selection(name === "tmux" ? "primary" : "clipboard") === text);
    },
  });

  if (UNOBSERVED.includes(name)) return;
  await t.step("set_title shows, and the title is put back where it can be", async () => {
    await session.restart();
    await session.write("\x1b]2;the shell's\x07");
    await waitFor("the shell's title", async () => (await session.title()).includes("the shell's"));
    await session.run(({ c }) => (c.initscr(), c.set_title("first"), c.set_title("the program's")));
    await waitFor("the program's title", async () => (await session.title()).includes("the program's"));
    await session.restart();
    const left = TITLES_LEFT[name] ?? /(^|\| )the shell's/;
    await waitFor(async () => `${left}, not ${await session.title()}`, async () => left.test(await session.title()));
  });
});
