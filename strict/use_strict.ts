/** Strict mode: mistakes that throw. */
import { type Rules, runAs, strict } from "../base/strict.ts";
import { mistakeInArguments } from "./_arguments.ts";
import { type Call, type Mistake, signatureOf } from "./_call.ts";
import { mistakeBehind } from "./_failures.ts";

function fail({ name }: Call, mistake: Mistake | string): never {
  const error = new Error(`${name}: ${typeof mistake === "string" ? mistake : `${mistake[0]}. ${mistake[1]}.`}`);
  // Where the runtime allows, the stack starts at the routine.
  (Error as { captureStackTrace?(error: Error, below: unknown): void }).captureStackTrace?.(error, checkedCall);
  throw error;
}

function checkedCall<Result>(
  name: string,
  routine: (...values: never[]) => Result,
  given: ArrayLike<unknown>,
  rules?: Rules,
): Result {
  const call: Call = { ...signatureOf(name)!, ...rules, name, values: Array.from(given) };
  const early = runAs("library", () => mistakeInArguments(call));
  if (early) fail(call, early);
  const values = call.values.map((value, i) =>
    call.runsProgram && call.parameters[i]?.kind === "function"
      ? (...passed: unknown[]) => runAs("program", () => Reflect.apply(value as () => unknown, undefined, passed))
      : value
  );
  strict.cause = "";
  const result = runAs("library", () => Reflect.apply(routine, undefined, values));
  const late = call.runsProgram ? null : mistakeBehind(call, result);
  return late ? fail(call, late) : result;
}

/**
 * While it is on, a mistake in the calling program throws an `Error` that names the routine, the cause and the remedy,
 * where it would give `ERR` or go unnoticed. What a correct program can meet still gives `ERR`: a timeout, the last
 * cell, a place beyond the window, a terminal that lacks a capability. Checked calls are slower.
 *
 * @example
 * ```ts no-run
 * import { init_pair, initscr, use_strict } from "@tscurses/curses";
 * use_strict(true);
 * initscr();
 * init_pair(1, 2, 0); // init_pair: colours have not been started. Call start_color first.
 * ```
 */
export function use_strict(enabled = true): void {
  strict.call = checkedCall;
  strict.on = strict.wanted = Boolean(enabled);
}
