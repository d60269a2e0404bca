/** The real terminals, and how to start each at 80 by 24. */

export interface RealTerminal {
  name: string;
  /** The programs that it needs. */
  programs: string[];
  /** The command that starts it, running the script at `path`. `HOME` is its working directory. */
  command(path: string): string[];
  /** Files to put in `HOME` first. */
  files?: Record<string, string>;
}

const FONT = "DejaVu Sans Mono";
const GEOMETRY = "80x24+0+0";

const options = (flag: string, ...values: string[]) => values.flatMap((value) => [flag, value]);

function xterm(term: string, ...command: string[]): string[] {
  // Debian's xterm refuses the title stack and the clipboard unless it is told otherwise.
  const resources = options("-xrm", "*allowWindowOps: true", "*metaSendsEscape: true");
  return ["xterm", "-tn", term, "-geometry", GEOMETRY, "-fa", FONT, "-fs", "9", ...resources, "-e", ...command];
}

function screen(name: string, term: string): RealTerminal {
  return {
    name,
    programs: ["xterm", "screen"],
    command: (path) => xterm("xterm-256color", "env", "SCREENDIR=screens", "screen", "-q", "-T", term, path),
    files: { ".screenrc": "altscreen on\n" },
  };
}

export const TERMINALS: RealTerminal[] = [
  { name: "xterm", programs: ["xterm"], command: (path) => xterm("xterm", path) },
  {
    name: "kitty",
    programs: ["kitty"],
    command: (path) => [
      "kitty",
      ...options("-o", "font_size=9", "remember_window_size=no", "cursor_blink_interval=0"),
      ...options("-o", "initial_window_width=80c", "initial_window_height=24c"),
      path,
    ],
  },
  {
    name: "VTE",
    programs: ["sakura"],
    command: (path) => ["sakura", "-c", "80", "-r", "24", "-f", `${FONT} 9`, "-x", path],
  },
  {
    name: "urxvt",
    programs: ["urxvt"],
    command: (
      path,
    ) => ["urxvt", "-pe", "-confirm-paste", "-geometry", GEOMETRY, "-fn", `xft:${FONT}:size=9`, "-e", path],
  },
  {
    name: "st",
    programs: ["stterm"],
    command: (path) => ["stterm", "-g", GEOMETRY, "-f", `${FONT}:size=9`, "-e", path],
  },
  {
    name: "PuTTY",
    programs: ["pterm"],
    command: (path) => ["pterm", "-geometry", GEOMETRY, "-fn", `client:${FONT} 9`, "-e", path],
  },
  {
    name: "mlterm",
    programs: ["mlterm"],
    command: (path) => ["mlterm", "-g", GEOMETRY, "--osc52", "--meta=esc", "-e", path],
  },
  {
    name: "Alacritty",
    programs: ["alacritty"],
    command: (path) => [
      "alacritty",
      ...options("-o", "font.size=9", "window.dimensions.columns=80", "window.dimensions.lines=24"),
      "-e",
      path,
    ],
  },
  {
    name: "Konsole",
    programs: ["konsole"],
    command: (path) => [
      "konsole",
      "--hide-menubar",
      "--hide-tabbar",
      ...options("-p", "TerminalColumns=80", "TerminalRows=24", `Font=${FONT},9`, "ShowTerminalSizeHint=false"),
      "-e",
      path,
    ],
    files: { ".config/konsolerc": "[KonsoleWindow]\nShowWindowTitleOnTitleBar=true\n" },
  },
  screen("screen", "screen"),
  screen("screen.xterm", "screen.xterm-256color"),
  {
    name: "tmux",
    programs: ["xterm", "tmux"],
    command: (path) => xterm("xterm-256color", "tmux", "-S", "tmux.socket", "new", path),
    files: {
      ".tmux.conf": ["status off", "set-titles on", "set-titles-string '#T'", "set-clipboard on", "focus-events on"]
        .map((setting) => `set -g ${setting}\n`).join(""),
    },
  },
];
