/** What the process's environment says of its terminal. */
import { runtime } from "../tty/runtime.ts";
import { isSharedName } from "../update/features.ts";

/**
 * The terminals that the variables name, the likeliest first. A terminal inherits the variables of the one that it was
 * started from, so those that run inside another come first, and of these the one that can do least. A TERM that is one
 * terminal's own leaves few in play.
 */
export function namesInEnvironment(term: string): string[] {
  const { env } = runtime;
  // It keeps the TERM that it finds.
  const zellij = env("ZELLIJ") && "zellij";
  const [screen, tmux] = [env("STY") && "GNU screen", env("TMUX") && "tmux"];
  if (/^screen(-|$)/.test(term)) return [screen, zellij, tmux].filter(Boolean).slice(0, 1);
  if (!isSharedName(term)) return zellij ? [zellij] : [];
  const names = [
    /\bterm:/.test(env("INSIDE_EMACS")) && "eterm",
    env("DVTM") && "dvtm",
    (env("NVIM") || env("VIM_TERMINAL") || /\bvterm\b/.test(env("INSIDE_EMACS"))) && "libvterm",
    // mosh-server has no variable of its own, but always sets this one.
    env("NCURSES_NO_UTF8_ACS") && "mosh",
    env("TERMINAL_EMULATOR"),
    screen,
    zellij,
    tmux,
    env("TERM_PROGRAM"),
    env("WT_SESSION") && "windows terminal",
    env("ALACRITTY_WINDOW_ID") && "alacritty",
    +env("KONSOLE_VERSION") >= 221200 && "konsole",
    +env("VTE_VERSION") >= 5200 && "vte",
    env("MLTERM") && "mlterm",
    parseInt(env("XTERM_VERSION").slice("XTerm(".length)) >= 331 && env("XTERM_VERSION"),
  ].filter((name): name is string => Boolean(name));
  return names.length === 0 && runtime.isWindows ? ["windows console"] : [...new Set(names)];
}

/** Whether `NAME` is set, or for `NAME=start`, set to a value that starts so. */
export function hasVariable(wanted: string): boolean {
  const [name, start = ""] = wanted.split("=");
  const value = runtime.env(name!);
  return value !== "" && value.startsWith(start);
}

export function claimsTruecolor(): boolean {
  return /^(truecolor|24bit)$/.test(runtime.env("COLORTERM"));
}

/** Whether the locale is C, or names another character set than UTF-8. With no locale set, UTF-8 is far likelier. */
export function deniesUtf8(): boolean {
  const locale = runtime.env("LC_ALL") || runtime.env("LC_CTYPE") || runtime.env("LANG");
  return /^(C|POSIX)$|\.|@euro$/.test(locale) && !/utf-?8/i.test(locale);
}
