/** A private X server with no display: programs to run on it, a keyboard, a mouse, a clipboard and screenshots. */
import { decode } from "../support/bytes.ts";
import { scratchFolder } from "../support/tools.ts";
import { Picture } from "./picture.ts";
import { waitFor, within } from "./wait.ts";

export class XServer {
  /** Is every program's `HOME`, and is removed at the end. */
  readonly home: string;
  readonly #folder = scratchFolder();
  readonly #children: Deno.ChildProcess[] = [];
  #display = "";

  private constructor() {
    this.home = this.#folder.path;
  }

  static async start(width = 900, height = 560): Promise<XServer> {
    const x = new XServer();
    try {
      const options = ["-screen", "0", `${width}x${height}x24`, "-fbdir", x.home, "-nolisten", "tcp", "-noreset"];
      // Without -r, a key that a busy machine is slow to release would repeat.
      const server = x.#spawn(["Xvfb", "-displayfd", "1", "-nocursor", "-r", ...options], {}, "piped");
      // It names its display once it takes clients.
      let line = "";
      const reader = server.stdout.getReader();
      while (!line.endsWith("\n")) {
        const { value } = await within("Xvfb", reader.read());
        if (!value) throw new Error("Xvfb did not start");
        line += decode(value);
      }
      await reader.cancel();
      x.#display = `:${line.trim()}`;
      return x;
    } catch (error) {
      await x[Symbol.asyncDispose]();
      throw error;
    }
  }

  /** Starts a program, with nothing of the caller's environment but `PATH`. It is ended with the server. */
  launch(command: string[], env: Record<string, string> = {}): Deno.ChildProcess {
    return this.#spawn(command, env, "null");
  }

  /** Runs a program to its end, and returns what it printed. */
  async run(...[program, ...args]: string[]): Promise<string> {
    const command = new Deno.Command(program!, { args, clearEnv: true, env: this.#env, stdin: "null" });
    return decode((await command.output()).stdout);
  }

  xdotool(...args: (string | number)[]): Promise<string> {
    return this.run("xdotool", ...args.map(String));
  }

  /** Waits for a window, and gives it the keyboard, as a window manager would. Returns its id. */
  focus(): Promise<string> {
    return waitFor("a window to take the focus", async () => {
      const found = await this.xdotool("search", "--onlyvisible", "--maxdepth", 1, "--class", ".");
      const id = found.trim().split("\n").at(-1);
      return id && (await this.xdotool("windowfocus", id, "getwindowfocus", "-f")).trim() === id ? id : null;
    });
  }

  /** Presses keys by their X names, as in `ctrl+a` and `Return`. */
  async press(...keys: string[]): Promise<void> {
    await this.xdotool("key", ...keys);
  }

  async type(text: string): Promise<void> {
    await this.xdotool("type", "--", text);
  }

  selection(name: "clipboard" | "primary"): Promise<string> {
    return this.run("xclip", "-out", "-selection", name);
  }

  async select(name: "clipboard" | "primary", text: string): Promise<void> {
    const path = `${this.home}/${name}`;
    Deno.writeTextFileSync(path, text);
    this.launch(["xclip", "-quiet", "-selection", name, path]);
    await waitFor(`the ${name} selection`, async () => await this.selection(name) === text);
  }

  screenshot(): Picture {
    return Picture.fromXwd(Deno.readFileSync(`${this.home}/Xvfb_screen0`));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    for (const child of this.#children.reverse()) {
      try {
        // Only the server has anything to tidy up outside the folder.
        child.kill(child === this.#children.at(-1) ? "SIGTERM" : "SIGKILL");
      } catch {
        // It has ended by itself.
      }
      await child.status;
    }
    // A program's own children may still be writing there.
    await waitFor("the folder to go", () => {
      try {
        this.#folder[Symbol.dispose]();
        return true;
      } catch (error) {
        return error instanceof Deno.errors.NotFound;
      }
    });
  }

  get #env(): Record<string, string> {
    return {
      PATH: Deno.env.get("PATH") ?? "",
      DISPLAY: this.#display,
      HOME: this.home,
      XDG_RUNTIME_DIR: this.home,
      LANG: "C.UTF-8",
      SHELL: "/bin/sh",
      LIBGL_ALWAYS_SOFTWARE: "1",
      NO_AT_BRIDGE: "1",
      // Or else a Konsole that crashes on its way out may start itself again.
      KDE_DEBUG: "1",
      GSETTINGS_BACKEND: "memory",
      DBUS_SESSION_BUS_ADDRESS: "disabled:",
    };
  }

  #spawn([program, ...args]: string[], env: Record<string, string>, stdout: "piped" | "null"): Deno.ChildProcess {
    const options = { args, cwd: this.home, clearEnv: true, env: { ...this.#env, ...env }, stdout };
    const child = new Deno.Command(program!, { ...options, stdin: "null", stderr: "null" }).spawn();
    this.#children.push(child);
    return child;
  }
}
