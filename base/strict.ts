/**
 * What the first line of each routine looks at. tools/generate_strict.ts writes those lines. The check is inside the
 * routine, so that it holds however a program has got hold of that.
 */

type Routine<Result> = (...values: never[]) => Result;

interface StrictSwitch {
  /** Whether the program has asked for checks. */
  wanted: boolean;
  /** Whether the next call is checked. It is not while a routine runs, whose own calls are the library's. */
  on: boolean;
  /** Checks a call, and makes it. */
  call<Result>(name: string, routine: Routine<Result>, values: ArrayLike<unknown>): Result;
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
