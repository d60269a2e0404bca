/** The event loop, and what each key and click does. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { homedir } from "node:os";
import process from "node:process";
import * as c from "../../mod.ts";
import { Textbox } from "../../textpad/mod.ts";
import { reasonFor } from "../shared/errors.ts";
import { Browser, type News } from "./browser.ts";
import type { Entry } from "./folder.ts";
import { commandIn } from "./names.ts";
import { copyInto, create, moveInto, remove, renameTo } from "./operations.ts";
import { type Footer, View } from "./view.ts";

const HELP = [
  ["Arrows, h j k l", "Move, leave and enter"],
  ["PgUp PgDn g G ~", "By pages, to the ends, home"],
  ["J K", "Scroll the preview"],
  ["/", "Filter by name; Escape clears"],
  [".", "Show or hide hidden files"],
  ["Enter, !", "Edit the file, start a shell"],
  ["n r d", "New, rename, delete"],
  ["c x p", "Copy, cut, paste"],
  ["y", "Copy the path to the clipboard"],
  ["Ctrl+R", "Read the folder again"],
  ["Mouse", "Click to choose, again to enter"],
  ["q", "Quit"],
] as const;

/** The keys that do what another does. */
// deno-fmt-ignore
const ALIASES: Partial<Record<c.KeyChord, c.KeyChord>> = {
  "k": "up", "j": "down", "h": "left", "backspace": "left", "l": "right", "g": "home", "shift+g": "end",
  "shift+k": "shift+up", "shift+j": "shift+down", "f1": "?", "f2": "r", "delete": "d",
};
const [WHEEL_UP, WHEEL_DOWN, WHEEL_LINES] = [4, 5, 3];

/** What the answer that is being typed is for. */
interface Question {
  changed?(text: string): void;
  submitted?(text: string): Promise<void>;
}

class Manager {
  readonly browser: Browser;
  readonly view = new View(HELP);
  readonly footer: Footer = { message: "", answer: null };
  #question: Question = {};
  #clipboard: { path: string; action: typeof copyInto } | null = null;

  constructor(browser: Browser) {
    this.browser = browser;
  }

  draw(): void {
    this.browser.fetchMissing(this.view.page);
    this.view.draw(this.browser, this.footer);
  }

  /** False to quit. */
  async handle(event: c.TerminalEvent): Promise<boolean> {
    const { view, footer } = this;
    const isAct = event.type === "key" || event.type === "mouse" && event.action !== "release";
    if (event.type === "resize") view.layOut();
    else if (event.type === "user" && event.data === "changed" satisfies News) await this.browser.reload();
    else if (footer.answer) await this.#answer(footer.answer, event);
    else if (isAct && view.showsHelp) view.showsHelp = false;
    else if (isAct) {
      footer.message = "";
      const chord = c.keyChord(event);
      if (chord === "q") return false;
      await (event.type === "mouse" ? this.#point(event) : this.#press(ALIASES[chord] ?? chord));
    }
    return true;
  }

  #press(chord: c.KeyChord): unknown {
    const { browser, view: { page } } = this;
    const { here } = browser;
    const steps = { up: -1, down: 1, pageup: -page, pagedown: page, home: -Infinity, end: Infinity };
    if (Object.hasOwn(steps, chord)) return here.moveTo(here.index + steps[chord as keyof typeof steps]);
    switch (chord) {
      case "left":
        return browser.leave();
      case "~":
        return browser.open(homedir());
      case "shift+up":
      case "shift+down":
        return browser.scroll += Math.ceil(page / 2) * (chord === "shift+up" ? -1 : 1);
      case "/":
        return this.#ask("Filter:", browser.filter, { changed: (text) => browser.setFilter(text) });
      case "escape":
        return browser.setFilter("");
      case ".":
        browser.showsHidden = !browser.showsHidden;
        return browser.reload();
      case "ctrl+r":
        return browser.reload();
      case "?":
        return this.view.showsHelp = true;
      case "!":
        return this.#run(process.env.SHELL || process.env.ComSpec || "sh");
      case "n":
        return this.#ask("New file, or folder/:", "", { submitted: (name) => this.#change(create(here.path, name)) });
      case "p":
        return this.#paste();
      default:
        return here.chosen && this.#pressOn(here.chosen, chord);
    }
  }

  #pressOn({ name, path, isFolder, stats }: Entry, chord: c.KeyChord): unknown {
    switch (chord) {
      case "right":
      case "enter": {
        if (isFolder) return this.browser.open(path);
        const editor = (process.env.VISUAL || process.env.EDITOR || "vi").split(" ");
        return chord === "enter" && stats?.isFile() !== false && this.#run(...editor, path);
      }
      case "r":
        return this.#ask("Rename to:", name, { submitted: (name) => this.#change(renameTo(path, name)) });
      case "d":
        return this.#ask(`Delete ${name}${isFolder ? " and all in it" : ""}? Type yes:`, "", {
          submitted: async (answer) => void (/^y(es)?$/i.test(answer) && await this.#change(remove(path))),
        });
      case "c":
      case "x":
        this.#clipboard = { path, action: chord === "c" ? copyInto : moveInto };
        return this.footer.message = `Press p to ${chord === "c" ? "copy" : "move"} ${name} into a folder`;
      case "y":
        return this.footer.message = c.set_clipboard(path) === c.OK ? "Copied the path" : "This terminal cannot copy";
    }
  }

  async #point(event: c.MouseInput): Promise<void> {
    const { browser, view } = this;
    const { here, parent, preview } = browser;
    const [inParent, inHere, inPreview] = [
      view.parent.lineAt(event),
      view.here.lineAt(event),
      view.preview.lineAt(event),
    ];
    if (event.button === WHEEL_UP || event.button === WHEEL_DOWN) {
      const step = event.button === WHEEL_UP ? -1 : 1;
      if (inPreview === null) here.moveTo(here.index + step);
      else browser.scroll += WHEEL_LINES * step;
      return;
    }
    const folder = inParent !== null ? parent : inHere !== null ? here : preview.kind === "folder" && preview.folder;
    const line = inParent ?? inHere ?? inPreview;
    const entry = event.button === 1 && folder && line !== null && folder.entries[folder.first + line];
    if (!entry) return;
    if (folder !== here) await browser.open(folder.path, entry.name);
    else if (entry === here.chosen) await this.#press("right");
    else here.choose(entry.name);
  }

  #ask(question: string, value: string, handlers: Question): void {
    this.#question = handlers;
    Object.assign(this.footer, { message: question, answer: new Textbox(this.view.field, { value }) });
  }

  async #answer(box: Textbox, event: c.TerminalEvent): Promise<void> {
    const isCancelled = c.keyChord(event) === "escape";
    const result = box.handle(event);
    if (isCancelled || result === "changed") this.#question.changed?.(isCancelled ? "" : box.value);
    if (!isCancelled && result !== "submitted") return;
    Object.assign(this.footer, { message: "", answer: null });
    if (!isCancelled) await this.#question.submitted?.(box.value);
  }

  async #paste(): Promise<void> {
    if (!this.#clipboard) return void (this.footer.message = "Press c or x on a file first");
    const { path, action } = this.#clipboard;
    if (action === moveInto) this.#clipboard = null;
    await this.#change(action(this.browser.here.path, path));
  }

  /** Waits for an operation, and shows what came of it. */
  async #change(operation: Promise<string | void>): Promise<void> {
    this.footer.message = "Working...";
    this.draw();
    this.footer.message = "";
    const name = await operation.catch((error) => void (this.footer.message = `Failed: ${reasonFor(error)}`));
    await this.browser.reload(name ?? undefined);
  }

  #run(...words: string[]): Promise<void> {
    const { program, args, cwd } = commandIn(this.browser.here.path, words);
    return this.#change(
      c.suspend(async () => void await once(spawn(program, args, { stdio: "inherit", cwd }), "exit")),
    );
  }
}

/** Shows the folder `path` with `name` chosen, until the user quits. Needs a screen. */
export async function manageFiles(path: string, name?: string): Promise<void> {
  c.use_default_colors();
  c.mousemask(c.ALL_MOUSE_EVENTS);
  c.bracketed_paste(true);
  using browser = new Browser();
  browser.showsHidden = name?.[0] === ".";
  await browser.open(path, name);
  const manager = new Manager(browser);
  manager.draw();
  for await (const event of c.events()) {
    if (!await manager.handle(event)) return;
    manager.draw();
  }
}
