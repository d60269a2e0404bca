/** The states that a terminal has been asked to be in, beside those that it has been told of. */

/** A state of the terminal: how to get into it, and how to get out. */
export interface Switch {
  readonly on: string;
  /** A function where it depends on which terminal this is, since a reply may tell that only later. */
  readonly off: string | (() => string);
}

export function wayOut({ off }: Switch): string {
  return typeof off === "string" ? off : off();
}

/** Whether the state of this name changes what the terminal sends, which a screen without keys must leave alone. */
export function affectsInput(name: string): boolean {
  return /key|^(meta|focus|mouse|paste|theme)$/.test(name);
}

export class Switches {
  readonly wanted = new Map<string, Switch>();
  #sent = new Map<string, Switch>();

  /** Notes that the terminal has been told of this one as it is wanted now. */
  markSent(name: string): void {
    const state = this.wanted.get(name);
    if (state) this.#sent.set(name, state);
    else this.#sent.delete(name);
  }

  /** What brings the terminal into the wanted states. */
  catchUp(): string {
    return this.#changeTo(new Map(this.wanted));
  }

  /** What takes it out of them all. */
  undo(): string {
    return this.#changeTo(new Map());
  }

  #changeTo(target: Map<string, Switch>): string {
    const sent = this.#sent;
    this.#sent = target;
    const outdated = [...sent].filter(([name, state]) => target.get(name) !== state).reverse();
    const fresh = [...target].filter(([name, state]) => sent.get(name) !== state);
    return outdated.map(([, state]) => wayOut(state)).join("") + fresh.map(([, { on }]) => on).join("");
  }
}
