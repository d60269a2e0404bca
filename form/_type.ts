/** Field types, and a type as one field uses it. */
import type { Field, FieldType } from "./handle.ts";

type FieldFunction = (field: Field, argument: unknown) => boolean;

export interface Rules {
  checkField?: FieldFunction | null;
  checkCharacter?: ((character: string, argument: unknown) => boolean) | null;
  next?: FieldFunction;
  previous?: FieldFunction;
  /** Takes what it needs off the front of the list. A built-in type gives `BAD_ARGUMENTS` if it cannot. */
  makeArgument?: (args: unknown[]) => unknown;
  copyArgument?: ((argument: unknown) => unknown) | null;
  freeArgument?: ((argument: unknown) => void) | null;
}

export const BAD_ARGUMENTS: unique symbol = Symbol("bad arguments");

export class TypeState implements FieldType {
  rules: Rules;
  /** The two alternatives of a linked type, which has no rules of its own. */
  readonly parts: readonly TypeState[];
  builtIn = false;
  /** How many fields and linked types need it. */
  users = 0;
  freed = false;

  constructor(rules: Rules, parts: readonly TypeState[] = []) {
    [this.rules, this.parts] = [rules, parts];
  }

  get [Symbol.toStringTag](): "FieldType" {
    return "FieldType";
  }

  /** The rules of each alternative, in order. */
  get alternatives(): Rules[] {
    return this.parts.length === 0 ? [this.rules] : this.parts.flatMap((part) => part.alternatives);
  }
}

export function liveType(type: unknown): TypeState | null {
  return type instanceof TypeState && !type.freed ? type : null;
}

export class Validator {
  readonly type: TypeState;
  /** One for each alternative. */
  readonly #arguments: readonly unknown[];

  private constructor(type: TypeState, made: readonly unknown[]) {
    [this.type, this.#arguments] = [type, made];
    type.users++;
  }

  /** Null unless the type takes exactly these arguments. */
  static create(type: TypeState, args: unknown[]): Validator | null {
    const made = type.alternatives.map((rules) => rules.makeArgument?.(args) ?? null);
    const validator = new Validator(type, made);
    if (args.length === 0 && !made.includes(BAD_ARGUMENTS)) return validator;
    validator.release();
    return null;
  }

  get argument(): unknown {
    return this.type.parts.length === 0 ? this.#arguments[0] : [...this.#arguments];
  }

  copy(): Validator {
    const copies = this.type.alternatives.map(({ copyArgument }, i) =>
      copyArgument ? copyArgument(this.#arguments[i]) : this.#arguments[i]
    );
    return new Validator(this.type, copies);
  }

  release(): void {
    this.type.users--;
    this.type.alternatives.forEach(({ freeArgument }, i) => freeArgument?.(this.#arguments[i]));
  }

  acceptsField(field: Field): boolean {
    return this.#some(({ checkField }, argument) => !checkField || checkField(field, argument));
  }

  acceptsCharacter(character: string): boolean {
    return this.#some(({ checkCharacter }, argument) => !checkCharacter || checkCharacter(character, argument));
  }

  choose(field: Field, direction: "next" | "previous"): boolean {
    return this.#some((rules, argument) => rules[direction]?.(field, argument));
  }

  #some(test: (rules: Rules, argument: unknown) => unknown): boolean {
    return this.type.alternatives.some((rules, i) => test(rules, this.#arguments[i]));
  }
}
