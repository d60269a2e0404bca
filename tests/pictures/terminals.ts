/** The real terminals that pictures are judged on, and how each is to show them. */
import { denoRun } from "../support/pty.ts";
import { NEW_TMUX, type RealTerminal, terminalNamed } from "../terminals/emulators.ts";
import { pageFiles } from "./xterm_js.ts";

export interface PictureTerminal {
  terminal: RealTerminal;
  graphics: "kitty" | "sixel" | "none";
  /** The lines at the bottom where half blocks stand in. */
  lowLines?: number;
  /**
   * How many cells of pictures the cursor may leave empty. tmux shows it after each sixel, and xterm cannot restore what
   * it has covered of a sixel that it has forgotten.
   */
  mayLose?: number;
}

function withSixel(terminal: RealTerminal): RealTerminal {
  const options = ["-ti", "vt340", "-xrm", "*numColorRegisters: 256"];
  return { ...terminal, command: (path) => terminal.command(path).toSpliced(1, 0, ...options) };
}

function inTmux(outside: RealTerminal, passthrough: "all" | "on" | "off"): RealTerminal {
  const tmux = ["env", "TERM=xterm-256color", NEW_TMUX, "-S", "tmux.socket", "new"];
  return {
    ...outside,
    name: `tmux in ${outside.name}, passthrough ${passthrough}`,
    programs: [...outside.programs, NEW_TMUX],
    command: (path) => outside.command(path).toSpliced(-1, 0, ...tmux),
    files: { ...outside.files, ".tmux.conf": `set -g status off\nset -g allow-passthrough ${passthrough}\n` },
  };
}

export const XTERM = withSixel(terminalNamed("xterm"));
const KITTY = terminalNamed("kitty 0.41");

const CHROMIUM = [
  ...["chromium", "--no-sandbox", "--test-type", "--no-first-run", "--disable-gpu", "--force-color-profile=srgb"],
  ...[
    "--disable-background-networking",
    "--disable-component-update",
    "--window-position=0,0",
    "--window-size=880,540",
  ],
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

const XTERM_JS: RealTerminal = {
  name: "xterm.js",
  programs: ["chromium", "script"],
  get server() {
    return denoRun("-A", `${import.meta.dirname}/xterm_js.ts`, ...pageFiles());
  },
  command:
    () => ["sh", "-c", 'until [ -s address ]; do sleep 0.05; done; exec "$@" --app=$(cat address)', "sh", ...CHROMIUM],
};

export const PICTURE_TERMINALS: PictureTerminal[] = [
  { terminal: XTERM, graphics: "sixel", lowLines: 1 },
  { terminal: terminalNamed("mlterm"), graphics: "sixel" },
  { terminal: terminalNamed("Konsole"), graphics: "sixel", lowLines: 1 },
  { terminal: terminalNamed("foot"), graphics: "sixel" },
  { terminal: XTERM_JS, graphics: "sixel" },
  { terminal: inTmux(XTERM, "all"), graphics: "sixel", lowLines: 1, mayLose: 4 },
  { terminal: inTmux(terminalNamed("foot"), "all"), graphics: "sixel", lowLines: 1 },
  { terminal: KITTY, graphics: "kitty" },
  // With "on", tmux drops what comes while it has a redraw to do, and so loses a picture now and then.
  { terminal: inTmux(KITTY, "all"), graphics: "kitty" },
  { terminal: inTmux(KITTY, "off"), graphics: "none" },
  // These two claim sixel, which the terminal around them lacks.
  { terminal: inTmux(terminalNamed("xterm"), "on"), graphics: "none" },
  { terminal: terminalNamed("zellij"), graphics: "none" },
  // It has the protocol, but no placeholders.
  { terminal: terminalNamed("kitty"), graphics: "none" },
];
