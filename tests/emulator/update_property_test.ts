/** After any calls, on each terminal, the emulator shows what newscr holds. */
import * as fc from "npm:fast-check@4.11.1";
import { assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import { NO_COLOR } from "../../window/cell.ts";
import type { Surface } from "../../window/surface.ts";
import { sentence } from "../support/bytes.ts";
import type { Emulator } from "../support/emulator.ts";
import { Rig } from "../support/screen.ts";

const [HEIGHT, WIDTH] = [8, 24];
const TEXTS = ["日本語", "a😀b", "e\u0301", "      ", "\n", "\t", "========", "\x1b[2J", "👨‍👩‍👧", "❤️", "🇫🇷", "👍🏽"];

const nat = (max: number) => fc.nat({ max });
const text = fc.array(fc.oneof(fc.constantFrom(...TEXTS), nat(30).map(sentence)), { maxLength: 4 }).map((parts) =>
  parts.join("")
);
const ATTRIBUTES = [c.A_BOLD, c.A_DIM, c.A_ITALIC, c.A_UNDERLINE, c.A_BLINK, c.A_REVERSE, c.A_INVIS, c.A_STANDOUT];
/** These two are never shown, but have no bit in a plain cell. */
const UNSEEN = [c.A_TOP, c.A_VERTICAL];
const attrs = fc.tuple(fc.subarray([...ATTRIBUTES, ...UNSEEN], { maxLength: 2 }), nat(3)).map(([bits, pair]) =>
  bits.reduce((all, bit) => all | bit, c.COLOR_PAIR(pair))
);

/** Colours beyond the first eight, and what shows of each with true colour, with 256 colours and with 8. */
const SHOWN = new Map([
  [46, ["#00ff00", 46, 2]],
  [c.rgb(250, 0, 0), ["#fa0000", 196, 1]],
  [c.rgb(215, 215, 0), ["#d7d700", 184, 3]],
]);
const color = fc.constantFrom(-1, 1, 4, ...SHOWN.keys());
const colors = { foreground: color, background: color };
const LINKS = ["https://example.com/a", "https://example.com/b"];
const some = <T>(fields: { [K in keyof T]: fc.Arbitrary<T[K]> }) => fc.record(fields, { requiredKeys: [] });
const textStyle = some({
  ...colors,
  strikethrough: fc.boolean(),
  underline: fc.constantFrom("single", "double", "curly", "dotted", "dashed"),
  underlineColor: color,
  link: fc.constantFrom(...LINKS),
});
const SEQUENCES = [
  ..."0 1 2 3 4 4:3 5 7 8 9 22 24 31 44 39 49 38;5;46 48;2;250;0;0 58;5;46".split(" ").map((codes) => `\x1b[${codes}m`),
  ...[...LINKS, ""].map((link) => `\x1b]8;;${link}\x1b\\`),
  "\x1b[K",
  "\r",
  "_\bx",
];
const ansiText = fc.array(fc.oneof(fc.constantFrom(...SEQUENCES), text), { maxLength: 6 }).map((parts) =>
  parts.join("")
);
const boxOptions = some({
  ...colors,
  attrs,
  pair: nat(3),
  width: nat(WIDTH),
  height: nat(3),
  align: fc.constantFrom("left", "center", "right"),
  ellipsis: fc.boolean(),
  ansi: fc.boolean(),
  skip: nat(3),
});

/** A step is a routine that takes a window first, and its other arguments. */
function step<Rest extends unknown[]>(
  routine: (win: c.Window, ...rest: Rest) => unknown,
  ...rest: { [I in keyof Rest]: fc.Arbitrary<Rest[I]> }
) {
  return fc.tuple(nat(2), fc.tuple<Rest>(...rest)).map(([id, values]) => ({
    run: (windows: c.Window[]) => routine(windows[id]!, ...values),
    [fc.toStringMethod]: () => `${routine.name}(${id}, ${JSON.stringify(values).slice(1, -1)})`,
  }));
}

function redraw(win: c.Window, first: number, indent: number) {
  c.werase(win);
  for (let y = 0; y < HEIGHT; y++) c.mvwaddstr(win, y, indent, sentence(first + y));
}

function frame(win: c.Window) {
  c.box(win, 0, 0);
}

function recolor(_: c.Window, pair: number, foreground: number, background: number) {
  c.init_pair(pair + 1, foreground - 1, background - 1);
}

const count = fc.integer({ min: -3, max: 3 });
const STEPS = fc.oneof(
  step(c.mvwaddstr, nat(HEIGHT), nat(WIDTH), text),
  step(c.waddstr, text),
  step(c.mvwinsstr, nat(HEIGHT), nat(WIDTH), text),
  step(c.mvwdelch, nat(HEIGHT), nat(WIDTH)),
  step(redraw, nat(5), nat(3)),
  step(c.wattrset, attrs),
  step(c.wbkgd, attrs),
  step(c.wchgat, nat(WIDTH), attrs, nat(3)),
  { weight: 2, arbitrary: step(c.wtextstyle, textStyle) },
  { weight: 2, arbitrary: step(c.mvwaddansi, nat(HEIGHT), nat(WIDTH), ansiText) },
  { weight: 2, arbitrary: step(c.mvwaddtext, nat(HEIGHT), nat(WIDTH), ansiText, boxOptions) },
  step(c.mvwrestyle, nat(HEIGHT), nat(WIDTH), nat(WIDTH), some({ ...colors, on: attrs, off: attrs })),
  step(frame),
  step(c.wmove, nat(HEIGHT), nat(3)),
  step(c.wscrl, count),
  step(c.winsdelln, count),
  step(c.wsetscrreg, nat(3), nat(HEIGHT)),
  step(c.wclrtobot),
  step(c.wclrtoeol),
  step(c.touchwin),
  step(c.wredrawln, nat(HEIGHT), nat(2)),
  step(recolor, nat(2), nat(8), nat(8)),
  { weight: 9, arbitrary: step(c.wrefresh) },
);

const STYLE_NAMES = ["Bold", "Dim", "Italic", "Underline", "Blink", "Inverse", "Invisible"];
const STANDOUT: Record<string, number> = { screen: c.A_ITALIC, vt100: c.A_BOLD | c.A_REVERSE };
const LINES: Record<string, string> = { q: "─", x: "│", l: "┌", k: "┐", m: "└", j: "┘" };

function shownColor(color: number) {
  if (color < 0 || !c.has_colors()) return null;
  return color < c.COLORS ? color : SHOWN.get(color)![c.term_features()!.truecolor ? 0 : c.COLORS >= 256 ? 1 : 2];
}

/** What the emulator should show for a cell of newscr: its `Emulator.look`, its link, and its underline's look. */
function expectedLook(image: c.Window, y: number, x: number, term: string) {
  const cell = c.mvwin_wch(image, y, x)!;
  const { codec, styles } = image as Surface;
  const own = codec.decoration(styles[(image as Surface).index(y, x)]!);
  const features = c.term_features()!;
  const [pairForeground, pairBackground] = c.pair_content(cell.pair) ?? [-1, -1];
  const foreground = shownColor(own.foreground === NO_COLOR ? pairForeground : own.foreground);
  const background = shownColor(own.background === NO_COLOR ? pairBackground : own.background);
  // The Linux console cannot underline or dim in a pair.
  let attrs = cell.attrs & ~(term === "linux" && cell.pair !== 0 ? c.A_UNDERLINE | c.A_DIM : 0) & c.termattrs();
  if (attrs & c.A_STANDOUT) attrs |= STANDOUT[term] ?? c.A_REVERSE;
  if (own.underlineShape > 0) attrs |= c.A_UNDERLINE;
  const link = features.hyperlinks ? own.link : "";
  const isStyled = attrs & c.A_UNDERLINE && features.styledUnderlines && link === "";
  const underline = isStyled ? [own.underlineShape || 1, shownColor(own.underlineColor) ?? foreground] : null;
  // The emulator underlines links.
  const names = STYLE_NAMES.filter((name, i) => attrs & ATTRIBUTES[i]! || name === "Underline" && link !== "");
  if (own.strikethrough && features.strikethrough) names.push("Strikethrough");
  const text = cell.attrs & c.A_ALTCHARSET && LINES[cell.text] || cell.text;
  const hasInk = text !== " " || /Inverse|Underline|Strike/.test(names.join());
  const colors = [hasInk && foreground !== null && `fg${foreground}`, background !== null && `bg${background}`];
  return { look: [text, ...colors, ...hasInk ? names : []].filter(Boolean).join(" "), link, underline };
}

/** The same, as the emulator has it. It has no public way to tell of links and underlines. */
function actualLook(emulator: Emulator, y: number, x: number) {
  const cell = Object(emulator.cell(y, x));
  const id = cell.hasExtendedAttrs() && cell.extended.urlId;
  const link = id ? Object(emulator.terminal)._core._oscLinkService.getLinkData(id)?.uri : "";
  const isStyled = cell.isUnderline() && c.term_features()!.styledUnderlines && !id;
  const isOwn = cell.hasExtendedAttrs() && !cell.isUnderlineColorDefault() && cell.getUnderlineColor() !== 0xffffff;
  // It notes SGR 59 as white.
  const [value, isRgb] = isOwn
    ? [cell.getUnderlineColor(), cell.isUnderlineColorRGB()]
    : [cell.getFgColor(), cell.isFgRGB()];
  const color = value < 0 ? null : isRgb ? `#${value.toString(16).padStart(6, "0")}` : value;
  return { look: emulator.look(y, x), link, underline: isStyled ? [cell.getUnderlineStyle(), color] : null };
}

function assertShowsNewscr(emulator: Emulator, term: string, clusters: boolean): void {
  using image = c.dupwin(c.newscr)!;
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH;) {
      const { text } = c.mvwin_wch(image, y, x)!;
      // A terminal that measures by code point shows some part of an emoji sequence. What counts is the text after it.
      // GNU screen gets only what is sure to fit on the last line, where it would scroll even with wrapping off.
      const showsSequences = clusters && !(term === "screen" && y === HEIGHT - 1);
      if (showsSequences || !/\u200d|\ufe0f|\p{Emoji_Modifier}|\p{RI}/u.test(text)) {
        const [actual, expected] = [actualLook(emulator, y, x), expectedLook(image, y, x, term)];
        if (JSON.stringify(actual) !== JSON.stringify(expected)) {
          assertEquals(actual, expected, `cell ${y},${x} of\n${emulator.text}`);
        }
      }
      x += c.textWidth(text);
    }
  }
  assertEquals(emulator.cursor, c.getsyx());
}

for (const term of ["xterm-256color", "xterm", "screen", "tmux", "tmux-256color", "linux", "vt100"]) {
  Deno.test(`${term} shows what newscr holds`, () => {
    const property = fc.property(
      fc.array(STEPS, { minLength: 30, maxLength: 80 }),
      fc.boolean(),
      fc.boolean(),
      fc.boolean(),
      fc.boolean(),
      (steps, onlcr, clusters, repeatCharacter, isModern) => {
        const modern = { truecolor: true, hyperlinks: true, strikethrough: true, styledUnderlines: true };
        const features = { repeatCharacter, ...isModern && modern };
        using rig = new Rig({ term, lines: HEIGHT, columns: WIDTH, onlcr, clusters, features });
        c.start_color();
        c.use_default_colors();
        for (const pair of [1, 2, 3]) c.init_pair(pair, pair, pair === 1 ? -1 : 7 - pair);
        const windows = [c.stdscr, c.newwin(4, 11, 2, 5)!, c.derwin(c.stdscr, 5, 9, 3, 15)!];
        for (const win of windows) (c.scrollok(win, true), c.idlok(win, true));
        for (const { run } of steps) {
          const writes = rig.writes;
          run(windows);
          if (rig.writes > writes) assertShowsNewscr(rig.emulator, term, clusters);
        }
      },
    );
    fc.assert(property, { seed: term.length + term.charCodeAt(0), numRuns: Number(Deno.env.get("SEEDS") ?? 60) });
  });
}
