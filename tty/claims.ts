/**
 * Who has the process's terminal when several want it: screens, of any copy of the package, and children. The newest
 * exclusive claim does, and each older screen is on loan until that has gone.
 */
import type { Undo } from "./platform.ts";

export interface Claim {
  /** When it was first made, on the clock of `performance.now`. */
  readonly since: number;
  /** Screens of `newterm` share the terminal, as they do in C. */
  readonly isExclusive: boolean;
  /** Hands the terminal over until the returned function is called. A child has none. */
  readonly lend?: () => Undo;
}

export class Claims {
  /** For each, what ends its loan. */
  readonly #loans = new Map<Claim, Undo | null>();

  /** Whether the newest claim is a child's. */
  get isWithChild(): boolean {
    const claims = [...this.#loans.keys()];
    return claims.some((child) => !child.lend && claims.every(({ since }) => since <= child.since));
  }

  /** The time for a new claim. The clock alone can be too coarse to put it last. */
  now(): number {
    return Math.max(performance.now(), ...[...this.#loans.keys()].map(({ since }) => since + 1e-3));
  }

  isOutranked(claim: Claim): boolean {
    return [...this.#loans.keys()].some((other) => other.isExclusive && other.since > claim.since);
  }

  add(claim: Claim): void {
    this.#loans.set(claim, null);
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
      if (!claim.lend || Boolean(takeBack) === this.isOutranked(claim)) continue;
      this.#loans.set(claim, takeBack ? null : () => {});
      if (takeBack) takeBack();
      else this.#loans.set(claim, claim.lend());
    }
  }
}
