/** The terminal reports the mouse by its own rows. To know an inline screen's, it is asked where the cursor is. */
import type { ByteQueue } from "../decode/byte_queue.ts";
import type { MouseInput } from "../decode/event_types.ts";
import type { ScreenState } from "../screen/state.ts";
import type { Probe } from "./probe.ts";

const QUERY_POSITION = "\x1b[6n";
const POSITION = /^\x1b\[(\d+);(\d+)R$/;

export class InlineMouse {
  readonly #screen: ScreenState;
  readonly #probe: Probe;
  /** Replies that have arrived, and that the decoder has yet to drop. */
  readonly #replies: string[] = [];
  /** The terminal's row of the screen's first line. */
  #top: number | null = null;
  /** The terminal's count of moves at the last query. */
  #askedAtMove = -1;
  #unanswered = 0;
  #isDragging = false;

  constructor(screen: ScreenState, probe: Probe) {
    this.#screen = screen;
    this.#probe = probe;
  }

  /** Whether the screen may have moved since the last query, and another could tell. */
  get isStale(): boolean {
    return this.#askedAtMove !== this.#screen.terminal.moves && this.#probe.isReady && !this.#probe.isMute;
  }

  get isAwaiting(): boolean {
    return this.#unanswered > 0 && this.#probe.isAwaiting;
  }

  /** Says that the screen may have moved in a way that the terminal does not count. */
  distrust(): void {
    this.#askedAtMove = -1;
  }

  /** Asks, unless the last answer still holds. */
  locate(): void {
    if (!this.isStale) return;
    const { display: { cursor: { y, x } }, terminal: { moves } } = this.#screen;
    this.#askedAtMove = moves;
    this.#top = null;
    this.#unanswered++;
    let isHeard = false;
    this.#probe.ask(QUERY_POSITION, (reply) => {
      if (reply === null) return void this.#unanswered--;
      const [, row, column] = POSITION.exec(reply)?.map(Number) ?? [];
      // From the first row, a reply has the form of F3 with modifiers.
      const isKey = row === 1 && x >= 0 && column !== x + 1;
      if (row === undefined || isKey || isHeard) return;
      isHeard = true;
      this.#top = row - 1 - y;
      this.#replies.push(reply);
    });
  }

  /** Drops a reply from the front of the input. False if there is none. */
  dropReply(queue: ByteQueue): boolean {
    const index = this.#replies.findIndex((reply) => queue.text(reply.length) === reply);
    if (index >= 0) queue.drop(this.#replies.splice(0, index + 1).at(-1)!.length);
    return index >= 0;
  }

  /** The report by the screen's lines, or null if it is outside them. A drag that began inside goes on outside. */
  translate(report: MouseInput): MouseInput | null {
    if (this.#top === null) return null;
    const y = report.y - this.#top;
    const isInside = y >= 0 && y < this.#screen.newscr.lines;
    const { action, button } = report;
    const continuesDrag = this.#isDragging && (action === "release" || action === "move" && button !== 0);
    if (action === "press" || action === "release") this.#isDragging = action === "press" && isInside;
    return isInside || continuesDrag ? { ...report, y } : null;
  }
}
