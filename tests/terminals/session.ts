/** A real terminal on a private X server, with a program inside that a test controls. */
import { dirname } from "node:path";
import { denoRun } from "../support/pty.ts";
import { Channel } from "./channel.ts";
import type { RealTerminal } from "./emulators.ts";
import type { Box } from "./picture.ts";
import type { Stage } from "./puppet.ts";
import { View } from "./view.ts";
import { waitFor, within } from "./wait.ts";
import { XServer } from "./x_server.ts";

/** The program has a `HOME` of its own, but shares the tests' compiled modules. */
const DENO_DIR = Deno.env.get("DENO_DIR") ??
  `${Deno.env.get("XDG_CACHE_HOME") ?? `${Deno.env.get("HOME")}/.cache`}/deno`;

const PURE_RED = (color: number) => color >= 0xa00000 && (color & 0xffff) === 0;
const PURE_BLUE = (color: number) => color >= 0xa0 && color <= 0xff;

/** A pointer theme in which each shape is one clear pixel, since a compositor draws its pointer into the picture. */
function clearPointers(): Record<string, Uint8Array> {
  const [magic, image, size] = [0x72756358, 0xfffd0002, 24];
  const words = [magic, 16, 0x10000, 1, image, size, 28, 36, image, size, 1, 1, 1, 0, 0, 0, 0];
  const bytes = new Uint8Array(Uint32Array.from(words).buffer);
  const shapes = ["default", "left_ptr", "text", "xterm"];
  return Object.fromEntries(shapes.map((shape) => [`.icons/default/cursors/${shape}`, bytes]));
}

export class Session {
  readonly terminal: RealTerminal;
  readonly x: XServer;
  /** How the terminal shows the backgrounds 0 to 7, and its own as -1. */
  readonly palette = new Map<number, number>();
  /** The id of the terminal's window. */
  window = "";
  readonly #socket: string;
  readonly #listener: Deno.Listener;
  #channel: Channel | null = null;
  #firstCell!: Box;
  #marks = 0;

  private constructor(terminal: RealTerminal, x: XServer) {
    this.terminal = terminal;
    this.x = x;
    this.#socket = `${x.home}/puppet.socket`;
    this.#listener = Deno.listen({ transport: "unix", path: this.#socket });
  }

  static async start(terminal: RealTerminal): Promise<Session> {
    const session = new Session(terminal, await XServer.start());
    try {
      await session.#launch();
      await session.#findCells();
      await session.#readPalette();
      if (terminal.server) await session.#focusInCompositor();
      return session;
    } catch (error) {
      await session[Symbol.asyncDispose]();
      throw error;
    }
  }

  /** Calls `action` in the program. It goes as source text, so it can use nothing but its arguments. */
  async run<Args extends unknown[], Result>(
    action: (stage: Stage, ...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>> {
    await this.#channel!.send([String(action), ...args]);
    const reply = await within(`the answer to ${action}`, this.#channel!.receive());
    const { value, error } = (reply ?? {}) as { value: Awaited<Result>; error?: string };
    if (error) throw new Error(error);
    return value;
  }

  /** Writes to the terminal as a shell would. */
  write(text: string): Promise<void> {
    return this.run(({ shell }, text) => shell.write(text), text);
  }

  /** Makes the program read for as long as it runs. `KEY_MOUSE` is noted as what `getmouse` gives. */
  read(routine: "getch" | "getevent"): Promise<void> {
    return this.run(({ c, inputs }, routine) => {
      (async () => {
        for (let input; (input = await c[routine]()) !== null && input !== c.ERR;) {
          const mouse = input === c.KEY_MOUSE && c.getmouse();
          inputs.push(mouse ? { y: mouse.y, x: mouse.x, bstate: mouse.bstate } : input);
        }
      })();
    }, routine);
  }

  /** Waits until a program that is reading has no more to ask the terminal. */
  async identified(): Promise<void> {
    await waitFor("the terminal's replies", () => this.run(({ isAsking }) => !isAsking()));
  }

  /** Waits for the program's next `count` inputs, passing over events of any other type than `type`. */
  async inputs(count: number, type?: string): Promise<unknown[]> {
    const taken: unknown[] = [];
    await waitFor(() => `${count} ${type ?? "code"} inputs, after ${JSON.stringify(taken)}`, async () => {
      for (let input; taken.length < count && (input = await this.run(({ inputs }) => inputs.shift())) !== undefined;) {
        if (!type || (input as { type: string }).type === type) taken.push(input);
      }
      return taken.length === count;
    });
    return taken;
  }

  /** Terminals differ in which selection Shift+Insert takes, so it fills both. */
  async paste(text: string): Promise<void> {
    await this.x.select("primary", text);
    await this.x.select("clipboard", text);
    await this.x.press("shift+Insert");
  }

  /** The screen at this moment, which may be half drawn. */
  view(): View {
    return new View(this.x.screenshot(), this.#firstCell);
  }

  /** Waits for a screen that passes `test`. */
  shows(what: string, test: (view: View) => boolean): Promise<View> {
    return waitFor(() => `${what}; see ${this.keep(this.view())}`, () => {
      const view = this.view();
      return test(view) ? view : null;
    });
  }

  /**
   * The screen once all that has been sent is drawn. It takes the top-left cell for marks. The first mark shows that the
   * terminal has read everything, and the second that it has finished the round of drawing that showed the first.
   */
  async settled(what = "a still screen", test = (_: View) => true): Promise<View> {
    for (let i = 0; i < 2; i++) {
      const color = 1 + this.#marks++ % 6;
      await this.run(({ c, scenes, shell }, color) => {
        if (c.stdscr && !c.isendwin()) scenes.mark(color);
        else shell.write(`\x1b7\x1b[H\x1b[0;4${color}m \x1b8`);
      }, color);
      await this.shows("a mark", (view) => view.background(0, 0) === this.palette.get(color));
    }
    let last = this.view();
    return this.shows(what, (view) => last.picture.equals((last = view).picture) && test(view));
  }

  /** The settled screen with its cursor in this blank cell. A multiplexer hides the cursor while it draws a mark. */
  settledWithCursor(y: number, x: number): Promise<View> {
    const own = this.palette.get(-1);
    return this.settled(`the cursor at ${y},${x}`, (view) => view.cells(y, x).pixels.some((pixel) => pixel !== own));
  }

  /** Saves a screenshot for a person to look at, and returns its path. */
  keep({ picture }: View): string {
    const path = Deno.makeTempFileSync({ prefix: `${this.terminal.name}-`, suffix: ".png" });
    Deno.writeFileSync(path, picture.toPng());
    return path;
  }

  async title(): Promise<string> {
    return (await this.x.xdotool("getwindowname", this.window)).trim();
  }

  /** Moves the pointer to the middle of a cell. */
  async point(y: number, x: number): Promise<void> {
    const { left, top, width, height } = this.view().box(y, x);
    await this.x.xdotool("mousemove", left + (width >> 1), top + (height >> 1));
  }

  /** Resizes the window as a user would, and waits until the terminal has told the program. */
  async setColumns(columns: number): Promise<void> {
    const now = () => this.run(() => Deno.consoleSize().columns);
    const geometry = await this.x.xdotool("getwindowgeometry", this.window);
    const [width, height] = /(\d+)x(\d+)/.exec(geometry)!.slice(1).map(Number);
    await this.x.xdotool("windowsize", this.window, width! + (columns - await now()) * this.#firstCell.width, height!);
    await waitFor(`${columns} columns`, async () => await now() === columns);
  }

  /** Makes the program exit, if it has not, and starts another in the same terminal. */
  async restart(): Promise<void> {
    this.#channel?.close();
    this.#channel = null;
    this.#channel = new Channel(await within("the program to start", this.#listener.accept()));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#listener.close();
    // This ends the loop, and with it a multiplexer's server.
    Deno.removeSync(`${this.x.home}/running`);
    this.#channel?.close();
    await this.x[Symbol.asyncDispose]();
  }

  async #launch(): Promise<void> {
    const { x, terminal } = this;
    const puppet = denoRun("-A", `${import.meta.dirname}/puppet.ts`, this.#socket).map((word) => `'${word}'`).join(" ");
    const script = `#!/bin/sh\ntrap : INT\ncd '${Deno.cwd()}'\nwhile [ -e '${x.home}/running' ]; do ${puppet}; done\n`;
    Deno.mkdirSync(`${x.home}/.config`);
    const files = { running: "", loop: script, ...terminal.files, ...terminal.server && clearPointers() };
    for (const [name, content] of Object.entries<string | Uint8Array>(files)) {
      const path = `${x.home}/${name}`;
      Deno.mkdirSync(dirname(path), { recursive: true });
      Deno.writeFileSync(path, typeof content === "string" ? new TextEncoder().encode(content) : content, {
        mode: 0o700,
      });
    }
    // The first key changes the server's keyboard, and a terminal that is slow to follow takes later modifiers for held.
    await x.press("Shift_L");
    if (terminal.server) x.launch(terminal.server);
    x.launch(terminal.command(`${x.home}/loop`), { DENO_DIR, DENO_NO_UPDATE_CHECK: "1" });
    await this.restart();
    this.window = await x.focus();
    await waitFor(
      "80 by 24",
      () => this.run(() => Deno.consoleSize().columns === 80 && Deno.consoleSize().rows === 24),
    );
  }

  /** The compositor may miss the focus that it was given. A click passes it on, which makes the cursor a block. */
  async #focusInCompositor(): Promise<void> {
    await waitFor("the compositor's focus", async () => {
      if (this.view().background(0, 0) !== this.palette.get(-1)) return true;
      await this.x.focus();
      await this.x.xdotool("mousemove", 99, 99, "click", 1);
    });
  }

  /** Finds the grid from two cells that lie 20 lines and 70 columns apart. */
  async #findCells(): Promise<void> {
    const [red, blue] = this.terminal.isBasic ? ["41", "44"] : ["48;5;196", "48;5;21"];
    await this.write(`\x1b[?25l\x1b[H\x1b[2J\x1b[2;2H\x1b[${red}m \x1b[22;72H\x1b[${blue}m \x1b[m`);
    this.#firstCell = await waitFor(() => `the grid; see ${this.keep(this.view())}`, () => {
      const picture = this.x.screenshot();
      const [red, blue] = [picture.boxAround(PURE_RED), picture.boxAround(PURE_BLUE)];
      if (!red || !blue || blue.left - red.left !== 70 * red.width || blue.top - red.top !== 20 * red.height) {
        return null;
      }
      return { ...red, left: red.left - red.width, top: red.top - red.height };
    });
  }

  async #readPalette(): Promise<void> {
    const own = this.view().background(10, 40);
    // Black and white come first, since either may look like the cell before it was painted.
    const colors = [0, 7, 1, 2, 3, 4, 5, 6];
    await this.write(`\x1b[5;1H${colors.map((color) => `\x1b[4${color}m `).join("")}\x1b[m`);
    await this.shows("the palette", (view) => view.background(4, 7) !== own && !view.hasInk(4, 7));
    const view = this.view();
    this.palette.set(-1, own);
    colors.forEach((color, x) => this.palette.set(color, view.background(4, x)));
    await this.write("\x1b[H\x1b[2J\x1b[?25h");
    await this.shows("an empty screen", (view) => view.background(4, 7) === own && view.background(21, 71) === own);
  }
}
