/** Who has a screen's terminal, as one value, and how that changes. */

/** What the program has asked for. */
export type Wish =
  /** Curses mode. */
  | "drawing"
  /** After `reset_shell_mode`: the picture stays, but the keyboard and the console are the shell's. */
  | "shell mode"
  /** Before the start, and after `endwin`. */
  | "ended";

export type Ownership =
  /** The program has its wish. */
  | { readonly is: Wish }
  /** It is free to take the terminal, but has yet to, as while its stream is full. */
  | { readonly is: "returning"; readonly wish: Exclude<Wish, "ended"> }
  /** A child, another screen or the shell has the terminal. Nothing is written or read until the last loan ends. */
  | { readonly is: "lent"; readonly wish: Wish; readonly loans: number };

export function wishOf(state: Ownership): Wish {
  return "wish" in state ? state.wish : state.is;
}

/** Whether the terminal shows the screen. */
export function isOnScreen({ is }: Ownership): boolean {
  return is === "drawing" || is === "shell mode";
}

/** A wish to end needs the screen to have left the terminal first. */
export function wishing(state: Ownership, wish: Wish): Ownership {
  if (state.is === "lent") return { ...state, wish };
  return wish === "ended" || isOnScreen(state) ? { is: wish } : { is: "returning", wish };
}

export function lent(state: Ownership): Ownership {
  return { is: "lent", wish: wishOf(state), loans: state.is === "lent" ? state.loans + 1 : 1 };
}

export function takenBack(state: Ownership): Ownership {
  if (state.is !== "lent") return state;
  const { wish, loans } = state;
  return loans > 1 ? { ...state, loans: loans - 1 } : wishing({ is: "ended" }, wish);
}
