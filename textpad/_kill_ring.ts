/** The texts that were cut, for putting back. */

/** As many as readline keeps. */
const MOST_TEXTS = 10;

export class KillRing {
  /** Oldest first. */
  #texts: string[] = [];
  #index = 0;

  /** What Ctrl+Y puts back. */
  get current(): string {
    return this.#texts[this.#index] ?? "";
  }

  add(text: string): void {
    this.#texts = [...this.#texts, text].slice(-MOST_TEXTS);
    this.#index = this.#texts.length - 1;
  }

  /** Makes `text` a part of the latest, at its start or its end. */
  extend(text: string, side: "start" | "end"): void {
    const latest = this.#texts.pop() ?? "";
    this.add(side === "start" ? text + latest : latest + text);
  }

  /** Makes the next older text current, or after the oldest the latest. */
  rotate(): void {
    this.#index = (this.#index || this.#texts.length) - 1;
  }

  clear(): void {
    this.#texts = [];
  }
}
