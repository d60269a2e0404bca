/** Seeded random calls over the drawing API, some with arguments out of range. */
import * as c from "../../mod.ts";
import { type Argument, type Call, Dice, type Trace } from "./trace.ts";

const [LINES, COLUMNS] = [12, 30];
const WORDS = [
  "oak",
  "pine ",
  "a b",
  "juniper and larch",
  "  ",
  "été",
  "x\ty",
  "end\n",
  "\x01",
  "\b",
  "\r",
];
const ATTRIBUTES = [0, 0, 0, c.A_BOLD, c.A_REVERSE, c.A_UNDERLINE, c.A_DIM, c.A_ITALIC, c.A_STANDOUT | c.A_BOLD];
/** Window 3 is inside 1, 4 inside 3, and 6 inside the pad 5. */
const SIZES = [[LINES, COLUMNS], [6, 14], [4, 20], [4, 9], [2, 5], [15, 40], [5, 12]] as const;
const [PAD, COPY] = [5, 7];

function setUp(): Call[] {
  return [
    ["start_color"],
    ["use_default_colors"],
    ...[1, 2, 3, 200, 300].map((pair): Call => ["init_pair", pair, pair % 7, pair === 2 ? -1 : pair % 5 + 1]),
    ["newwin", ...SIZES[1], 2, 5, { as: 1 }],
    ["newwin", ...SIZES[2], 6, 8, { as: 2 }],
    ["derwin", { win: 1 }, ...SIZES[3], 1, 2, { as: 3 }],
    ["subwin", { win: 3 }, ...SIZES[4], 4, 9, { as: 4 }],
    ["newpad", ...SIZES[5], { as: 5 }],
    ["subpad", { win: 5 }, ...SIZES[6], 3, 4, { as: 6 }],
  ];
}

/** Calls that draw in one window. */
function drawing(dice: Dice, id: number): (() => Call)[] {
  const win = { win: id };
  const [lines, columns] = SIZES[id]!;
  const [y, x] = [() => dice.below(lines + 2) - 1, () => dice.pick([dice.below(columns + 1), columns - 1, 0])];
  const attrs = () => dice.pick(ATTRIBUTES) | c.COLOR_PAIR(dice.pick([0, 0, 1, 2, 3]));
  const chtype = () => dice.pick([32, 32, 35, 46, 120, c.ACS_HLINE, c.ACS_DIAMOND]) | dice.pick([0, attrs()]);
  const cchar = () => ({
    text: dice.pick([" ", "z", "é", "o\u0308", "→"]),
    attrs: dice.pick(ATTRIBUTES),
    pair: dice.pick([0, 0, 1, 300]),
  });
  const text = () => dice.pick(WORDS) + dice.pick(WORDS);
  const plain = () => dice.pick(WORDS.slice(0, 5));
  const several = <T>(make: () => T) => Array.from({ length: dice.below(8) + 1 }, make);
  const on =
    (names: string, args: () => Argument[] = () => []) => (): Call => [dice.pick(names.split(" ")), win, ...args()];
  return [
    ...Array(4).fill(on("wmove", () => [y(), x()])),
    ...Array(3).fill(on("waddstr waddwstr", () => [text()])),
    on("waddnstr waddnwstr winsnstr wins_nwstr", () => [plain(), dice.below(6) - 1]),
    on("waddch winsch", () => [dice.pick([chtype(), chtype(), 1, 9, 10, 127])]),
    on("wadd_wch wins_wch", () => [{ ...cchar(), text: dice.pick([" ", "é", "z"]) }]),
    on("winsstr wins_wstr", () => [plain() + dice.pick(["", "\t", "\x02"])]),
    on("waddchstr", () => [several(chtype)]),
    on("waddchnstr", () => [several(chtype), dice.below(6) - 1]),
    on("wadd_wchstr", () => [several(cchar)]),
    on("wattrset wattron wattroff", () => [attrs()]),
    on("wattr_set", () => [dice.pick(ATTRIBUTES), dice.pick([0, 2, 200]), null]),
    on("wcolor_set", () => [dice.pick([1, 200, -1]), null]),
    on("wchgat", () => [dice.below(9) - 1, dice.pick(ATTRIBUTES), dice.pick([0, 1, 300]), null]),
    on("wbkgd wbkgdset", () => [dice.pick([32, 32, 46, 0]) | dice.pick([0, attrs()])]),
    on("wbkgrnd wbkgrndset", () => [{ ...cchar(), text: dice.pick([" ", "-"]), pair: dice.pick([0, 1, 3]) }]),
    on("whline wvline", () => [dice.pick([0, chtype()]), 1 + dice.below(columns + 3)]),
    on("whline_set wvline_set", () => [cchar(), 1 + dice.below(columns + 3)]),
    on("box", () => [dice.pick([0, chtype()]), dice.pick([0, chtype()])]),
    on("wborder", () => Array.from({ length: 8 }, () => dice.pick([0, chtype()]))),
    on("wborder_set", () => Array.from({ length: 8 }, () => dice.pick([null, cchar()]))),
    on("wdelch wclrtoeol wclrtoeol wclrtobot werase winsertln wdeleteln scroll wstandout wstandend"),
    on("wscrl winsdelln", () => [dice.below(7) - 3]),
    on("wsetscrreg", () => [y(), y()]),
    on("scrollok scrollok idlok idcok leaveok syncok", () => [dice.below(3) > 0]),
    on("touchwin untouchwin wsyncup wsyncdown wcursyncup"),
    on("wtouchln", () => [y(), dice.below(4), dice.below(2)]),
    on("describe"),
  ];
}

/** Calls that move cells between windows, and onto the screen. */
function showing(dice: Dice, id: number): (() => Call)[] {
  const win = { win: id };
  const below = (...limits: number[]) => limits.map((limit) => dice.below(limit));
  const update = (): Call =>
    id < PAD
      ? [dice.pick(["wrefresh", "wrefresh", "wnoutrefresh"]), win]
      : [dice.pick(["prefresh", "pnoutrefresh"]), win, ...below(8, 20, 6, 12, LINES + 1, COLUMNS + 1)];
  // Windows that share cells are copied in an order that the manual leaves open.
  const unrelated = { win: dice.pick([0, 2].filter((other) => other !== id)) };
  return [
    ...Array(5).fill(update),
    () => ["doupdate"],
    // ncurses crashes on a rectangle that is one line too high, so none comes near the limit.
    () =>
      id === 2 || id === 4 ? ["doupdate"] : [
        "copywin",
        win,
        { win: id === 0 ? PAD : 0 },
        ...below(2, 2, 2, 3),
        ...below(1, 5).map((n) => n + 2),
        dice.below(2),
      ],
    () => id < PAD ? [dice.pick(["overlay", "overwrite"]), win, unrelated] : ["describe", win],
    () => ["mvwin", { win: 2 }, ...below(10, 13)],
    () => ["mvderwin", { win: 4 }, ...below(4, 6)],
    () => ["wresize", { win: 2 }, dice.below(5), 12 + dice.below(9)],
    () => ["dupwin", win, { as: COPY }],
    () => ["describe", { win: dice.pick([COPY, id]) }],
    () => ["init_pair", 1 + dice.below(3), 1 + dice.below(7), dice.below(8) - 1],
  ];
}

/** Adds the calls that keep ncurses clear of the bugs that docs/differences.md lists. */
function aroundBugs(call: Call): Call[] {
  const [name, win] = call as [string, { win: number }];
  // A change beside a subwindow marks that subwindow's line too.
  if (name === "wsyncdown" || /refresh$/.test(name) && [3, 4].includes(win.win)) {
    return [["touchwin", { win: 3 }], ["touchwin", win], call];
  }
  if (name === "wchgat") return [call, ["wsyncup", win]];
  if (name === "copywin" || name === "overlay") return [["wbkgdset", call[2]!, 32 | c.A_DIM], call];
  if (name === "wresize") return [call, ["touchwin", win]];
  if (!/^(wadd_wch|waddn?wstr)$/.test(name)) return [call];
  // The last of these that fits makes the whole window the scrolling region.
  return [...[1, 2, 3, 4, 5, 11, 14].map((bottom): Call => ["wsetscrreg", win, 0, bottom]), call];
}

/** Windows, subwindows, pads and backgrounds. */
export function randomDrawing(seed: number): Trace {
  const dice = new Dice(Math.imul(seed, 2654435761));
  const calls = Array.from({ length: 250 }).flatMap((): Call[] => {
    const id = dice.below(SIZES.length);
    return aroundBugs(dice.pick([...drawing(dice, id), ...showing(dice, id)])());
  });
  return {
    name: `drawing ${seed}`,
    lines: LINES,
    columns: COLUMNS,
    calls: [...setUp(), ["dupwin", { win: 1 }, { as: COPY }], ...calls],
  };
}

/** Overlapping panels. */
export function randomPanels(seed: number): Trace {
  const dice = new Dice(Math.imul(seed, 2246822519));
  const calls: Call[] = [...setUp().slice(0, 9), ["newwin", ...SIZES[3], 0, 0, { as: 3 }]];
  for (const id of [1, 2, 3]) calls.push(["new_panel", { win: id }, { as: 10 + id }]);
  for (let i = 0; i < 100; i++) {
    const panel = { panel: 11 + dice.below(3) };
    const draw = dice.pick(drawing(dice, dice.below(4)))();
    // Marking lines as unchanged by hand leaves a screen that depends on the path taken.
    if (!/touch|describe/.test(draw[0])) calls.push(...aroundBugs(draw));
    if (dice.below(3) === 0) {
      // One panel always stays visible: on an empty stack, ncurses puts a bottom panel under stdscr.
      const hiding = panel.panel === 11 ? "panel_hidden" : "hide_panel";
      calls.push([dice.pick(["top_panel", "bottom_panel", hiding, "show_panel", "panel_hidden"]), panel]);
    }
    if (dice.below(5) === 0) calls.push(["move_panel", panel, dice.below(9), dice.below(18)]);
    if (dice.below(3) === 0) calls.push(["update_panels"], ["doupdate"]);
  }
  return { name: `panels ${seed}`, lines: LINES, columns: COLUMNS, calls };
}

/** Wide and combining characters, always on even columns: where one is split, ncurses leaves a half behind. */
export function randomWideText(seed: number): Trace {
  const dice = new Dice(Math.imul(seed, 3266489917));
  const win = { win: 0 };
  const pair = () => dice.pick(["日", "本", "語", "😀", "ab", "e\u0301x", "  "]);
  const calls = [...setUp().slice(0, 6), ["scrollok", win, true] as Call, ["idlok", win, true] as Call];
  for (let i = 0; i < 150; i++) {
    calls.push(
      dice.pick<() => Call>([
        () => ["wmove", win, dice.below(LINES), 2 * dice.below(COLUMNS / 2)],
        ...Array(3).fill(
          () => [dice.pick(["waddstr", "waddwstr"]), win, Array.from({ length: dice.below(12) }, pair).join("")],
        ),
        () => ["wadd_wch", win, { text: "語", attrs: dice.pick(ATTRIBUTES), pair: dice.below(3) }],
        () => ["wadd_wchstr", win, [{ text: "日", attrs: 0, pair: 1 }, { text: "本", attrs: c.A_BOLD, pair: 0 }]],
        () => ["wchgat", win, 2 * dice.below(5), dice.pick(ATTRIBUTES), dice.below(3), null],
        () => ["wattrset", win, dice.pick(ATTRIBUTES) | c.COLOR_PAIR(dice.below(3))],
        () => [dice.pick(["wscrl", "winsdelln"]), win, dice.below(5) - 2],
        () => [dice.pick(["wclrtoeol", "describe", "wrefresh", "wrefresh"]), win],
      ])(),
    );
  }
  return { name: `wide text ${seed}`, lines: LINES, columns: COLUMNS, calls };
}

/** Bytes that are no UTF-8 or only part of it, control characters, the alternate set, and empty `cchar_t`s. */
export function randomOddCharacters(seed: number): Trace {
  const dice = new Dice(Math.imul(seed, 668265263));
  const win = { win: 0 };
  const attrs = () => dice.pick([0, 0, 0, c.A_ALTCHARSET, c.A_ALTCHARSET, c.A_BOLD, c.COLOR_PAIR(1)]);
  const byte = () => dice.pick([0, 1, 8, 9, 10, 13, 27, 32, 97, 113, 127, 128, 155, 160, 169, 192, 255]);
  // In the alternate set, ncurses sends a C1 control to the terminal as it is.
  const attrsFor = (code: number) => attrs() & (code >= 0x80 && code < 0xa0 ? ~c.A_ALTCHARSET : -1);
  const chtype = (code = dice.pick([byte(), byte(), dice.below(128)])) => code | attrsFor(code);
  const cchar = (text = dice.pick(["", "", " ", "q", "\x01", "\t", "\n", "\x7f", "\x85", "\xa0", "é"])) => ({
    text,
    attrs: attrsFor(text.charCodeAt(0)) & ~c.A_COLOR,
    pair: dice.below(2),
  });
  const inBytes = (text: string) => [...new TextEncoder().encode(text)].map((byte): Call => ["waddch", win, byte]);
  const calls = setUp().slice(0, 6);
  for (let i = 0; i < 120; i++) {
    calls.push(
      ...dice.pick<() => Call[]>([
        ...Array(2).fill(() => [["wmove", win, dice.below(LINES), dice.pick([dice.below(COLUMNS), COLUMNS - 1])]]),
        ...Array(4).fill(() => [[dice.pick(["waddch", "waddch", "wechochar", "winsch"]), win, chtype()]]),
        ...Array(2).fill(() => [[dice.pick(["wadd_wch", "wecho_wchar", "wins_wch"]), win, cchar()]]),
        () => inBytes(dice.pick(["é", "\xa0", "\x85"])),
        // A character is begun, and then given up. How long ncurses remembers one depends on the routines that follow.
        () => [["waddch", win, 0xc3], [dice.pick(["waddch", "winsch"]), win, chtype(dice.pick([1, 97, 169, 255]))]],
        () => [["wmove", win, 0, 0], ["waddch", win, 0xc3], ["wmove", win, 1, 0], ["waddch", win, 169]],
        () => [[dice.pick(["waddstr", "waddwstr"]), win, dice.pick(["ab", "é", "\x7f", "a\x85b", "\x1b"])]],
        () => [["waddchstr", win, [chtype(97), chtype(), chtype()]]],
        () => [["wadd_wchstr", win, [cchar(), cchar()]]],
        () => [[dice.pick(["whline", "wvline"]), win, chtype(), 2]],
        () => [[dice.pick(["whline_set", "wvline_set"]), win, cchar(), 2]],
        () => [["wattrset", win, attrsFor(0x80)]],
        () => [[dice.pick(["winch", "describe", "wrefresh"]), win]],
      ])(),
    );
  }
  return { name: `odd characters ${seed}`, lines: LINES, columns: COLUMNS, calls };
}

/** A pad that is long enough to have spare cells, as it scrolls, grows and shrinks around two subpads. */
export function randomLongPad(seed: number): Trace {
  const dice = new Dice(Math.imul(seed, 374761393));
  const pad = { win: 1 };
  let [lines, columns] = [150, 8];
  const calls: Call[] = [
    ["newpad", lines, columns, { as: 1 }],
    ["subpad", pad, 4, 3, 2, 1, { as: 2 }],
    ["subpad", pad, 125, 6, 3, 0, { as: 3 }],
    ...[1, 2, 3].map((win): Call => ["scrollok", { win }, true]),
    ["waddstr", pad, Array.from({ length: lines }, (_, y) => y).join("\n")],
  ];
  const resize = (): Call[] => {
    lines = dice.pick([lines + 1, lines + 1, 130 + dice.below(400)]);
    columns = dice.pick([columns, columns, 6, 6 + dice.below(8)]);
    return [["wresize", pad, lines, columns], ["touchwin", pad], ["wsetscrreg", pad, 0, lines - 1]];
  };
  for (let i = 0; i < 60; i++) {
    const win = { win: dice.pick([1, 1, 2, 3]) };
    calls.push(
      ...dice.pick<() => Call[]>([
        ...Array(3).fill(() => [["wscrl", win, dice.pick([1, 1, -1, 9, -9, 30, -30, 70])]]),
        () => [["wmove", win, dice.pick([1, dice.below(lines)]), 0], ["waddstr", win, `${i}\n`]],
        () => [["winsdelln", win, dice.below(9) - 4]],
        () => [["wsetscrreg", pad, dice.below(4), lines - 1 - dice.below(4)]],
        () => [["wbkgdset", pad, dice.pick([32, 46 | c.A_BOLD])]],
        () => [["prefresh", pad, dice.below(lines - LINES), 0, 0, 0, LINES - 1, columns - 1]],
        resize,
      ])(),
    );
    if (i % 20 === 19) calls.push(["describe", pad], ["touchwin", { win: 2 }], ["describe", { win: 2 }]);
  }
  return { name: `long pad ${seed}`, lines: LINES, columns: COLUMNS, calls };
}
