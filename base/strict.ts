/**
 * What the first line of each routine looks at. tools/generate_strict.ts writes those lines. The check is inside the
 * routine, so that it holds however a program has got hold of that.
 */

type Routine<Result> = (...values: never[]) => Result;

/** The mistakes that can lie behind a routine's `ERR`. `strict/_failures.ts` has the test and the message of each. */
export type Failure =
  | "before start_color"
  | "by its colours"
  | "by its format"
  | "by its shape"
  | "with a pad"
  | "with subwindows"
  | "without a pad"
  | "without a panel"
  | "without a parent"
  | "without scrollok"
  | "without slk_init";

/**
 * What strict mode cannot tell from a routine's types. Most routines have no rules. One that knows why it has failed can
 * also say so in `strict.cause`.
 */
export interface Rules {
  /**
   * What there must be before the call. By default that is a screen, but a terminal in `terminfo/`, and nothing for a
   * routine that is given a window, panel, menu or form, or whose name has a capital, as macros and helpers do.
   */
  readonly needs?: "screen" | "terminal" | "nothing";
  /** What would otherwise be a mistake: a null window or screen, a negative place, or the size that a client names. */
  readonly allows?: "null" | "any place" | "any size";
  /** The least and the most that a parameter can ever be, by its name. */
  readonly ranges?: Readonly<Record<string, readonly [least: number, most: number]>>;
  /** How a program can make it fail; `"never"` if its null or -1 is an answer. */
  readonly fails?: Failure | "never";
  /** The functions that it is given are the program's code, which is checked too, and the result may be theirs. */
  readonly runsProgram?: true;
}

interface StrictSwitch {
  /** Whether the program has asked for checks. */
  wanted: boolean;
  /** Whether the next call is checked. It is not while a routine runs, whose own calls are the library's. */
  on: boolean;
  /** Checks a call, and makes it. */
  call<Result>(name: string, routine: Routine<Result>, values: ArrayLike<unknown>, rules?: Rules): Result;
  /** Why the routine under way has failed, where only it can know. */
  cause: string;
}

export const strict: StrictSwitch = {
  wanted: false,
  on: false,
  call: (_, routine, values) => Reflect.apply(routine, undefined, values),
  cause: "",
};

/** Runs `action` as the program's code, which is checked if it wants, or as the library's. */
export function runAs<Result>(author: "program" | "library", action: () => Result): Result {
  const wasUnchecked = strict.wanted && !strict.on;
  strict.on = strict.wanted && author === "program";
  try {
    return action();
  } finally {
    strict.on = strict.wanted && !wasUnchecked;
  }
}
