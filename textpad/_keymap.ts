/** Which key stands for which command. */
import { keyChord, type KeyInput } from "../mod.ts";
import { isCommand, type TextboxCommand } from "./_commands.ts";
import { demand } from "./_options.ts";

/** Null leaves a key to the program. */
type Bindings = ReadonlyMap<string, TextboxCommand | null>;

const DEFAULT_KEYS: Readonly<Partial<Record<TextboxCommand, string>>> = {
  "backward-char": "left ctrl+b",
  "forward-char": "right ctrl+f",
  "backward-word": "ctrl+left alt+left alt+b",
  "forward-word": "ctrl+right alt+right alt+f",
  "beginning-of-line": "home ctrl+a",
  "end-of-line": "end ctrl+e",
  // Some terminals report the Shift that it takes to type < and >.
  "beginning-of-text": "ctrl+home alt+< alt+shift+< alt+shift+,",
  "end-of-text": "ctrl+end alt+> alt+shift+> alt+shift+.",
  "previous-line": "up ctrl+p",
  "next-line": "down ctrl+n",
  "previous-page": "pageup",
  "next-page": "pagedown",
  // Most terminals send the same for Ctrl+Backspace as for Ctrl+H, and some send that for Backspace.
  "backward-delete-char": "backspace ctrl+h ctrl+backspace",
  "delete-char": "delete ctrl+d",
  "backward-kill-word": "alt+backspace ctrl+alt+h",
  "unix-word-rubout": "ctrl+w",
  "kill-word": "alt+d ctrl+delete alt+delete",
  "unix-line-discard": "ctrl+u",
  "kill-line": "ctrl+k",
  "copy-region-as-kill": "alt+w",
  "yank": "ctrl+y",
  "yank-pop": "alt+y",
  "transpose-chars": "ctrl+t",
  "transpose-words": "alt+t",
  "upcase-word": "alt+u",
  "downcase-word": "alt+l",
  "capitalize-word": "alt+c",
  "undo": "ctrl+z ctrl+_ ctrl+- ctrl+/",
  "redo": "ctrl+shift+z alt+z",
  "newline": "shift+enter alt+enter ctrl+shift+enter ctrl+alt+enter ctrl+j ctrl+alt+j",
  "submit": "ctrl+enter ctrl+g ctrl+alt+g",
};

const CHORD = /^(ctrl\+)?(alt\+)?(shift\+)?(super\+)?(hyper\+)?([a-z][a-z\d_]+|[^\s\p{Cc}])$/u;

let defaults: Bindings | undefined;

function defaultCommand(chord: string): TextboxCommand | null | undefined {
  defaults ??= new Map(
    Object.entries(DEFAULT_KEYS).flatMap(([name, keys]) => keys.split(" ").map((key) => [key, name as TextboxCommand])),
  );
  return defaults.get(chord);
}

export class Keymap {
  /** What the program has bound. */
  readonly #own: Bindings;
  readonly #enter: TextboxCommand;

  constructor(keys: object, enter: "newline" | "submit") {
    const own = Object.entries(keys).filter(([, name]) => name !== undefined);
    for (const [chord, name] of own) {
      const isChord = CHORD.test(chord) && chord === chord.toLowerCase();
      demand(isChord, `keys has ${JSON.stringify(chord)}; write a key as keyChord does, such as "ctrl+shift+a"`);
      demand(name === null || isCommand(name), `keys binds "${chord}" to ${JSON.stringify(name)}, which is no command`);
    }
    this.#own = new Map(own);
    this.#enter = enter;
  }

  /** Null if the key is the program's, and undefined if it has no binding, so that it may be text. */
  commandFor(key: KeyInput): TextboxCommand | null | undefined {
    const bound = this.#commandAt(keyChord(key));
    // Shift+Tab is a key of its own, which programs use to go back a field.
    if (bound !== undefined || !key.shift || key.name === "tab") return bound;
    // Shift makes a capital of a letter, and a selection of a motion. Elsewhere it is overlooked.
    if (key.text && key.text !== " ") return this.#own.get(key.text);
    const plain = this.#commandAt(keyChord({ ...key, shift: false }));
    const selecting = `select-${plain}`;
    return isCommand(selecting) ? selecting : plain;
  }

  #commandAt(chord: string): TextboxCommand | null | undefined {
    return this.#own.has(chord) ? this.#own.get(chord) : chord === "enter" ? this.#enter : defaultCommand(chord);
  }
}
