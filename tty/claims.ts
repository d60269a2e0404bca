/**
 * Who has the process's terminal when several want it: screens, of any copy of the package, and children. The newest
 * exclusive claim does, and each older screen is on loan until that has gone.
 */
import type { Undo } from "./platform.ts";

export interface Rank {
  /** When the claim was first made, on the clock of `performance.now`. */
  readonly since: number;
  /** Screens of `newterm` share the terminal, as they do in C. */
  readonly isExclusive: boolean;
}

/** The rank that gives way to every exclusive one. */
export const LAST: Rank = { since: -1, isExclusive: false };

export interface Claim {
  /** Null for a screen on another terminal. After a change, the claim must be added again. */
  readonly rank: Rank | null;
  /** Hands the terminal over until the returned function is called. A child has none. */
  lend?(loan: "brief"): Undo;
}

export class Claims {
  /** For each, what ends its loan. */
  readonly #loans = new Map<Claim, Undo | null>();

  /** Whether the newest claim is a child's. */
  get isWithChild(): boolean {
    const newest = this.newestFirst()[0];
    return newest !== undefined && !newest.lend;
  }

  newestFirst(): Claim[] {
    return [...this.#loans.keys()].sort((a, b) => (b.rank ?? LAST).since - (a.rank ?? LAST).since);
  }

  /** The time for a new claim. The clock alone can be too coarse to put it last. */
  now(): number {
    return Math.max(performance.now(), (this.newestFirst()[0]?.rank ?? LAST).since + 1e-3);
  }

  isOutranked(own: Rank | null): boolean {
    return own !== null && [...this.#loans.keys()].some(({ rank }) => rank?.isExclusive && rank.since > own.since);
  }

  add(claim: Claim): void {
    if (!this.#loans.has(claim)) this.#loans.set(claim, null);
    this.#review();
  }

  remove(claim: Claim): void {
    const takeBack = this.#loans.get(claim);
    this.#loans.delete(claim);
    takeBack?.();
    this.#review();
  }

  /** A screen that is lent or taken back may add or remove claims, so nothing is decided ahead. */
  #review(): void {
    for (const [claim, takeBack] of this.#loans) {
      if (!claim.lend || Boolean(takeBack) === this.isOutranked(claim.rank)) continue;
      this.#loans.set(claim, takeBack ? null : () => {});
      if (takeBack) takeBack();
      else this.#loans.set(claim, claim.lend("brief"));
    }
  }
}
