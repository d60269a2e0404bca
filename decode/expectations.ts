/** What decoding must know of the modes that the terminal is in, and of the questions that it has been asked. */
import type { ByteQueue } from "./byte_queue.ts";

/** `query/reports.ts` has the one implementation, and says what each member means. */
export interface Expectations {
  readonly areExpected: boolean;
  readonly areLikely: boolean;
  readonly mayHoldReplies: boolean;
  readonly areRepliesDue: boolean;
  readonly usesKitty: boolean;
  readonly encodesKeys: boolean;
  readonly wantsReleases: boolean;
  readonly inlineMouse: { dropReply(queue: ByteQueue): boolean } | null;
  passed(report: string): void;
}
