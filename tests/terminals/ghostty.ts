/** Ghostty's core, compiled to WebAssembly: its screen and its key encoder, with no window. */
import { Ghostty as Core, KeyEncoder, KeyEncoderOption } from "npm:ghostty-web@0.4.0";
import { delscreen, newterm, type Screen, type ScreenOptions } from "../../mod.ts";

const [LINES, COLUMNS] = [24, 80];
/** Colour n has the red n + 1, and the terminal's own background has none. */
const COLORS = { fgColor: 0xffffff, bgColor: 0x000001, palette: Array.from({ length: 16 }, (_, n) => n + 1 << 16) };

/** The package declares these numbers, but does not export them. */
const PRESS = 1;
const MODIFIERS: Record<string, number> = { shift: 1, ctrl: 2, alt: 4 };
// deno-fmt-ignore
const KEYS: Record<string, [key: number, text?: string]> = {
  e: [24, "e"], j: [29, "j"], space: [63, " "], KP_Add: [90, "+"], KP_Multiply: [104, "*"],
  BackSpace: [53], Return: [58], Tab: [64], Delete: [68], End: [69], Home: [71], Insert: [72], Next: [73], Prior: [74],
  Down: [75], Left: [76], Right: [77], Up: [78], Escape: [120], F1: [121], F3: [123], F5: [125], F12: [132],
};

/** The package's own encoder leaves out two facts about a key that kitty's protocol needs. */
function keyEncoder(core: Core): KeyEncoder {
  const { exports } = core as unknown as { exports: Record<string, (event: number, value: number) => void> };
  const texts = new Map(Object.values(KEYS) as [number, string | undefined][]);
  return new KeyEncoder({
    ...exports,
    ghostty_key_event_set_key(event: number, key: number) {
      exports.ghostty_key_event_set_key!(event, key);
      exports.ghostty_key_event_set_unshifted_codepoint!(event, texts.get(key)?.codePointAt(0) ?? 0);
      exports.ghostty_key_event_set_consumed_mods!(event, texts.get(key) ? MODIFIERS.shift! : 0);
    },
  } as never);
}

export class Ghostty {
  readonly terminal;
  /** The kitty protocol's flags. The core keeps them to itself, so they are read from the output. */
  kittyFlags = 0;
  readonly #encoder;
  readonly #input = new TransformStream<Uint8Array, Uint8Array>();
  readonly #keyboard = this.#input.writable.getWriter();
  #screen: Screen | null = null;

  private constructor(core: Core) {
    this.terminal = core.createTerminal(COLUMNS, LINES, COLORS);
    this.#encoder = keyEncoder(core);
  }

  static async start(): Promise<Ghostty> {
    return new Ghostty(await Core.load());
  }

  /** Starts a screen on it, which becomes current. */
  open(options?: ScreenOptions): void {
    const writeSync = (bytes: Uint8Array) => {
      this.terminal.write(bytes);
      for (const [, flags] of new TextDecoder().decode(bytes).matchAll(/\x1b\[(?:[>=](\d+)|<)u/g)) {
        this.kittyFlags = Number(flags ?? 0);
      }
      return bytes.length;
    };
    this.#screen = newterm("xterm-ghostty", { writeSync }, this.#input.readable, {
      lines: LINES,
      columns: COLUMNS,
      ...options,
    });
    if (!this.#screen) throw new Error("No screen");
  }

  /** Each line's cells. A background is a colour's number, or -1. */
  cells(): { text: string; background: number }[][] {
    this.terminal.update();
    const all = this.terminal.getViewport().map(({ codepoint, grapheme_len, bg_r }, at) => ({
      text: grapheme_len > 0
        ? this.terminal.getGraphemeString(Math.floor(at / COLUMNS), at % COLUMNS)
        : String.fromCodePoint(codepoint || 32),
      background: bg_r - 1,
    }));
    return Array.from({ length: LINES }, (_, y) => all.slice(y * COLUMNS, (y + 1) * COLUMNS));
  }

  /** Presses a key by its X name, as in `ctrl+e`. */
  press(name: string): void {
    const modifiers = name.split("+");
    const [key, text] = KEYS[modifiers.pop()!]!;
    const mods = modifiers.reduce((bits, modifier) => bits | MODIFIERS[modifier]!, 0);
    const utf8 = mods & MODIFIERS.shift! ? text?.toUpperCase() : text;
    this.#encoder.setOption(KeyEncoderOption.CURSOR_KEY_APPLICATION, this.terminal.getMode(1));
    this.#encoder.setOption(KeyEncoderOption.KEYPAD_KEY_APPLICATION, this.terminal.getMode(66));
    this.#encoder.setOption(KeyEncoderOption.ALT_ESC_PREFIX, true);
    this.#encoder.setKittyFlags(this.kittyFlags);
    this.#keyboard.write(this.#encoder.encode({ action: PRESS, key, mods, utf8 })).catch(() => {});
  }

  [Symbol.dispose](): void {
    if (this.#screen) delscreen(this.#screen);
  }
}
