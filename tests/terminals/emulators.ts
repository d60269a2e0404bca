/** The real terminals, and how to start each at 80 by 24. */

export interface RealTerminal {
  name: string;
  /** The programs that it needs. */
  programs: string[];
  /** The command that starts it, running the script at `path`. `HOME` is its working directory. */
  command(path: string): string[];
  /** Files to put in `HOME` first. */
  files?: Record<string, string>;
  /** A command to start before it, which runs for as long as the test. */
  server?: string[];
  /** It has eight colours, and cannot hide its cursor. */
  isBasic?: true;
}

/** Where install.sh puts what Debian 12 lacks. */
const CACHE = `${Deno.env.get("XDG_CACHE_HOME") ?? `${Deno.env.get("HOME")}/.cache`}/tscurses-terminals`;
export const NEW_KITTY = `${CACHE}/kitty-debian-13/usr/bin/kitty`;
export const NEW_TMUX = `${CACHE}/tmux-3.6a/bin/tmux`;
const ZELLIJ = `${CACHE}/zellij-0.43.1/bin/zellij`;

const FONT = "DejaVu Sans Mono";
const GEOMETRY = "80x24+0+0";

const options = (flag: string, ...values: string[]) => values.flatMap((value) => [flag, value]);

export function xterm(term: string, ...command: string[]): string[] {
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

function kitty(name: string, program: string): RealTerminal {
  const settings = [
    ...["font_size=9", "remember_window_size=no", "cursor_blink_interval=0", "update_check_interval=0"],
    ...["initial_window_width=80c", "initial_window_height=24c"],
  ];
  return { name, programs: [program], command: (path) => [program, ...options("-o", ...settings), path] };
}

function tmux(name: string, program: string): RealTerminal {
  const settings = ["status off", "set-titles on", "set-titles-string '#T'", "set-clipboard on", "focus-events on"];
  return {
    ...inXterm(name, program, (path) => ["-S", "tmux.socket", "new", path]),
    files: { ".tmux.conf": [...settings, "extended-keys on"].map((setting) => `set -g ${setting}\n`).join("") },
  };
}

/** A terminal that runs in another. `size` leaves room for what it draws around its 80 by 24. */
function inXterm(name: string, program: string, args: (path: string) => string[], size = "80x24"): RealTerminal {
  return {
    name,
    programs: ["xterm", program],
    command: (path) => xterm("xterm-256color", program, ...args(path)).map((word) => word.replace(/^80x24/, size)),
  };
}

export const TERMINALS: RealTerminal[] = [
  { name: "xterm", programs: ["xterm"], command: (path) => xterm("xterm", path) },
  kitty("kitty", "kitty"),
  kitty("kitty 0.41", NEW_KITTY),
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
  tmux("tmux", "tmux"),
  tmux("tmux 3.6", NEW_TMUX),
  {
    name: "foot",
    programs: ["weston", "foot"],
    server: [
      ...["weston", "--backend=x11-backend.so", "--use-pixman", "--shell=kiosk-shell.so", "--socket=wayland-0"],
      ...["--width=564", "--height=364", "--idle-time=0"],
    ],
    // Under Wayland the terminal itself repeats a key that a busy machine is slow to release.
    files: { ".config/weston.ini": "[keyboard]\nrepeat-rate=0\n" },
    command: (path) => [
      ...["sh", "-c", 'until [ -S wayland-0 ]; do sleep 0.05; done; exec "$@"', "sh"],
      ...["foot", "-f", `${FONT}:pixelsize=12`, path],
    ],
  },
  // These inherit the XTERM_VERSION of the xterm around them.
  inXterm("dvtm", "dvtm", (path) => [path]),
  {
    ...inXterm("zellij", ZELLIJ, () => ["--config", "zellij.kdl", "--layout", "./layout.kdl"]),
    files: {
      "layout.kdl": "layout {\n  pane\n}\n",
      "zellij.kdl": [
        ...['default_shell "./loop"', 'default_mode "locked"', 'on_force_close "quit"'],
        ...["show_release_notes", "show_startup_tips", "pane_frames", "session_serialization", "web_server"]
          .map((setting) => `${setting} false`),
      ].join("\n"),
    },
  },
  {
    name: "mosh",
    programs: ["xterm", "mosh"],
    command: (path) =>
      xterm(
        "xterm-256color",
        ...["env", "MOSH_SERVER_NETWORK_TMOUT=30", "MOSH_TITLE_NOPREFIX=1"],
        ...["mosh", "--local", "--bind-server=127.0.0.1", "--predict=never", "127.0.0.1", path],
      ),
  },
  inXterm(
    "Neovim",
    "nvim",
    (
      path,
    ) => [
      "--clean",
      ...options(
        "-c",
        "set mouse=a termguicolors laststatus=0 noruler noshowmode",
        `term ${path}`,
        "startinsert",
      ),
    ],
    "80x25",
  ),
  {
    ...inXterm(
      "Emacs",
      "emacs",
      // Its "visible" cursor blinks.
      (path) => ["-nw", "-Q", "--eval", `(progn (menu-bar-mode 0) (setq visible-cursor nil) (term "${path}"))`],
      "81x26",
    ),
    isBasic: true,
  },
];

export function terminalNamed(name: string): RealTerminal {
  return TERMINALS.find((terminal) => terminal.name === name)!;
}

export const TMUX_IN_KITTY: RealTerminal = {
  ...terminalNamed("tmux"),
  name: "tmux in kitty",
  programs: ["kitty", "tmux"],
  command: (path) => [...terminalNamed("kitty").command("tmux"), "-S", "tmux.socket", "new", path],
};
