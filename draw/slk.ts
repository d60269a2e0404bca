/** curs_slk: soft labels for the function keys, on the bottom line. */
import { isBits, isIndex } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { isUsablePair } from "../screen/color.ts";
import { doupdate, wnoutrefresh, wrefresh } from "../screen/refresh.ts";
import { isRipPending, requestRip, type RipRequest } from "../screen/ripped.ts";
import { type RippedLine, screenOf, type ScreenState } from "../screen/state.ts";
import { currentScreen } from "../screen/variables.ts";
import { textWidth } from "../text/measure.ts";
import { truncateText } from "../text/slice.ts";
import { withBase } from "../text/unicode.ts";
import { A_COLOR, A_NORMAL, A_STANDOUT, COLOR_PAIR, PAIR_NUMBER } from "../window/attributes.ts";
import { STYLE_ATTRS } from "../window/cell.ts";
import type { Surface } from "../window/surface.ts";
import { mvwaddstr } from "./addstr.ts";
import { wattr_set, wattrset } from "./attr.ts";
import { getbkgrnd, wbkgrndset } from "./bkgd.ts";
import { mvwhline } from "./border.ts";
import { werase } from "./clear.ts";

/** For each format: the size of each group of labels. */
const GROUPS = [[3, 2, 3], [4, 4], [4, 4, 4], [4, 4, 4]];
const WITH_INDEX_LINE = 3;

interface Label {
  text: string;
  /** The text, justified in the label's width. */
  shown: string;
  changed: boolean;
}

class SoftLabels {
  readonly window: Surface;
  readonly format: number;
  readonly labels: Label[];
  readonly width: number;
  attrs = A_STANDOUT;
  pair = 0;
  hidden = false;

  constructor(window: Surface, format: number) {
    this.window = window;
    this.format = format;
    const count = format < 2 ? 8 : 12;
    this.width = format < 2 ? 8 : 5;
    this.labels = Array.from({ length: count }, () => ({ text: "", shown: " ".repeat(this.width), changed: true }));
  }

  touch(): void {
    for (const label of this.labels) label.changed = true;
  }

  /** The first column of each label. The groups spread over the line, with one column between labels of a group. */
  columns(): number[] {
    const groups = GROUPS[this.format]!;
    const spare = this.window.columns - this.labels.length * (this.width + 1) + groups.length;
    const gap = Math.max(Math.trunc(spare / (groups.length - 1)), 1);
    let x = 0;
    return groups.flatMap((size) => {
      const start = x;
      x += size * (this.width + 1) - 1 + gap;
      return Array.from({ length: size }, (_, i) => start + i * (this.width + 1));
    });
  }

  draw(): void {
    if (this.hidden) return;
    const { window } = this;
    const columns = this.columns();
    if (this.format === WITH_INDEX_LINE && window.lines > 1) {
      wattrset(window, A_NORMAL);
      mvwhline(window, 0, 0, 0, window.columns);
      for (const [i, x] of columns.entries()) mvwaddstr(window, 0, x, truncateText(`F${i + 1}`, window.columns - x));
    }
    wattr_set(window, this.attrs, this.pair);
    for (const [i, label] of this.labels.entries()) {
      if (label.changed) mvwaddstr(window, window.lines - 1, columns[i]!, label.shown);
      label.changed = false;
    }
  }
}

const softLabels = new WeakMap<ScreenState, SoftLabels>();
let request: RipRequest | null = null;

function currentLabels(): SoftLabels | undefined {
  return currentScreen ? softLabels.get(currentScreen) : undefined;
}

function withLabels(action: (labels: SoftLabels) => Status | void): Status {
  const labels = currentLabels();
  return labels ? action(labels) ?? OK : ERR;
}

/**
 * Gives the next screen soft labels, which take one of the five lines of `ripoffline`. Format 0 has eight labels
 * grouped 3-2-3, and 1 has them 4-4. Format 2 has twelve, and 3 adds a line of key names above those.
 */
export function slk_init(format: number): Status {
  if (strict.on) return strict.call("slk_init", slk_init, arguments, { needs: "nothing", ranges: { format: [0, 3] } });
  if (!isIndex(format, GROUPS.length) || request && isRipPending(request)) return ERR;
  format |= 0;
  const init = (line: RippedLine): void => {
    const labels = new SoftLabels(line.window, format);
    softLabels.set(screenOf(line.window), labels);
    line.redraw = () => {
      werase(line.window);
      labels.touch();
      labels.draw();
    };
  };
  request = { fromTop: false, height: format === WITH_INDEX_LINE ? 2 : 1, init };
  return requestRip(request) ? OK : ERR;
}

/** Sets label `number`, from 1 on, to the left (0), middle (1) or right (2). It ends at any control character. */
export function slk_set(number: number, text: string | null, justify: number): Status {
  if (strict.on) {
    return strict.call("slk_set", slk_set, arguments, {
      fails: "without slk_init",
      ranges: { number: [1, 12], justify: [0, 2] },
    });
  }
  return withLabels(({ labels, width, window }) => {
    const label = labels[Math.trunc(number) - 1];
    if (!label || !isIndex(justify, 3) || typeof (text ?? "") !== "string") return ERR;
    const printable = /^\P{Cc}*/u.exec((text ?? "").trimStart())![0];
    const { ambiguousWide } = window.codec;
    label.text = truncateText(printable && withBase(printable), width, { ambiguousWide });
    const room = width - textWidth(label.text, { ambiguousWide });
    const before = room * (justify | 0) >> 1;
    label.shown = " ".repeat(before) + label.text + " ".repeat(room - before);
    label.changed = true;
  });
}

/** Same as {@linkcode slk_set}. */
export function slk_wset(number: number, text: string | null, justify: number): Status {
  if (strict.on) {
    return strict.call("slk_wset", slk_wset, arguments, {
      fails: "without slk_init",
      ranges: { number: [1, 12], justify: [0, 2] },
    });
  }
  return slk_set(number, text, justify);
}

/** The text of a label, without blanks at either end. */
export function slk_label(number: number): string | null {
  if (strict.on) {
    return strict.call("slk_label", slk_label, arguments, { fails: "without slk_init", ranges: { number: [1, 12] } });
  }
  return currentLabels()?.labels[Math.trunc(number) - 1]?.text.trimEnd() ?? null;
}

/** Queues the labels for the next `doupdate`. */
export function slk_noutrefresh(): Status {
  if (strict.on) return strict.call("slk_noutrefresh", slk_noutrefresh, arguments, { fails: "without slk_init" });
  return withLabels((labels) => {
    labels.draw();
    return labels.hidden ? OK : wnoutrefresh(labels.window);
  });
}

/** Shows the labels. */
export function slk_refresh(): Status {
  if (strict.on) return strict.call("slk_refresh", slk_refresh, arguments, { fails: "without slk_init" });
  return slk_noutrefresh() === OK ? doupdate() : ERR;
}

/** Takes the labels off the screen, leaving the background of `stdscr`. */
export function slk_clear(): Status {
  if (strict.on) return strict.call("slk_clear", slk_clear, arguments, { fails: "without slk_init" });
  return withLabels((labels) => {
    labels.hidden = true;
    wbkgrndset(labels.window, getbkgrnd()!);
    werase(labels.window);
    return wrefresh(labels.window);
  });
}

/** Brings the labels back after {@linkcode slk_clear}. */
export function slk_restore(): Status {
  if (strict.on) return strict.call("slk_restore", slk_restore, arguments, { fails: "without slk_init" });
  withLabels((labels) => void (labels.hidden = false));
  return slk_touch() === OK ? slk_refresh() : ERR;
}

/** Makes the next refresh of the labels draw them all. */
export function slk_touch(): Status {
  if (strict.on) return strict.call("slk_touch", slk_touch, arguments, { fails: "without slk_init" });
  return withLabels((labels) => labels.touch());
}

function restyle(change: (labels: SoftLabels) => [attrs: number, pair: number], bits: number): Status {
  return withLabels((labels) => {
    if (!isBits(bits)) return ERR;
    [labels.attrs, labels.pair] = change(labels);
    labels.attrs &= STYLE_ATTRS;
  });
}

/** Turns attributes on for labels drawn from now on. They start with `A_STANDOUT`. */
export function slk_attron(bits: number): Status {
  if (strict.on) return strict.call("slk_attron", slk_attron, arguments, { fails: "without slk_init" });
  return restyle(({ attrs, pair }) => [attrs | bits, PAIR_NUMBER(bits) || pair], bits);
}

/** Turns attributes off. */
export function slk_attroff(bits: number): Status {
  if (strict.on) return strict.call("slk_attroff", slk_attroff, arguments, { fails: "without slk_init" });
  return restyle(({ attrs, pair }) => [attrs & ~bits, bits & A_COLOR ? 0 : pair], bits);
}

/** Sets the attributes, with the pair among them. */
export function slk_attrset(bits: number): Status {
  if (strict.on) return strict.call("slk_attrset", slk_attrset, arguments, { fails: "without slk_init" });
  return restyle(() => [bits, PAIR_NUMBER(bits)], bits);
}

/** Same as {@linkcode slk_attron}. */
export function slk_attr_on(bits: number): Status {
  if (strict.on) return strict.call("slk_attr_on", slk_attr_on, arguments, { fails: "without slk_init" });
  return slk_attron(bits);
}

/** Same as {@linkcode slk_attroff}. */
export function slk_attr_off(bits: number): Status {
  if (strict.on) return strict.call("slk_attr_off", slk_attr_off, arguments, { fails: "without slk_init" });
  return slk_attroff(bits);
}

/** Sets the attributes and the pair. */
export function slk_attr_set(bits: number, pair: number): Status {
  if (strict.on) return strict.call("slk_attr_set", slk_attr_set, arguments, { fails: "without slk_init" });
  return currentScreen && isUsablePair(currentScreen, pair) ? restyle(() => [bits, pair | 0], bits) : ERR;
}

/** The labels' attributes and pair; 0 if there are no labels. */
export function slk_attr(): number {
  if (strict.on) return strict.call("slk_attr", slk_attr, arguments, { fails: "without slk_init" });
  const labels = currentLabels();
  return labels ? labels.attrs | COLOR_PAIR(labels.pair) : A_NORMAL;
}

/** Sets the pair, and keeps the attributes. */
export function slk_color(pair: number): Status {
  if (strict.on) return strict.call("slk_color", slk_color, arguments, { fails: "without slk_init" });
  return slk_attr_set(slk_attr(), pair);
}

/** Same as {@linkcode slk_color}. */
export function extended_slk_color(pair: number): Status {
  if (strict.on) return strict.call("extended_slk_color", extended_slk_color, arguments, { fails: "without slk_init" });
  return slk_color(pair);
}
