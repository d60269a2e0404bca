/** A terminal's description. */
import { expand } from "./expand.ts";
import { stripPadding } from "./padding.ts";

/** Capabilities by their short names. Strings hold one byte in each character. */
export type Capabilities = Map<string, true | number | string>;

export class Entry {
  readonly names: string;
  /** The variables `A` to `Z` of the parameter language, which keep their values between expansions. */
  readonly variables: number[] = [];
  readonly #capabilities: Capabilities;

  /** `names` are the terminal's names and its description, with bars between. */
  constructor(names: string, capabilities: Capabilities) {
    this.names = names;
    this.#capabilities = capabilities;
  }

  get name(): string {
    return this.names.split("|")[0]!;
  }

  get description(): string {
    return this.names.split("|").at(-1)!;
  }

  get all(): ReadonlyMap<string, true | number | string> {
    return this.#capabilities;
  }

  has(name: string): boolean {
    return this.#capabilities.has(name);
  }

  hasAny(...names: string[]): boolean {
    return names.some((name) => this.has(name));
  }

  flag(name: string): boolean {
    return this.#capabilities.get(name) === true;
  }

  /** -1 if absent. */
  number(name: string): number {
    const value = this.#capabilities.get(name);
    return typeof value === "number" ? value : -1;
  }

  /** As stored, with its parameters and padding marks. */
  string(name: string): string | null {
    const value = this.#capabilities.get(name);
    return typeof value === "string" ? value : null;
  }

  /** The bytes to send for a capability, or "" if it is absent. */
  sequence(name: string, ...parameters: (number | string)[]): string {
    const text = this.string(name) ?? "";
    return stripPadding(parameters.length > 0 ? expand(text, parameters, this.variables) : text);
  }
}
