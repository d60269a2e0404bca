/** Seeded text of four kinds, and a clock of processor time. */
import process from "node:process";

/** There are many, as real programs show new text: remembering whole strings must gain nothing. */
export const SAMPLES = 4096;
export const [LINES, COLUMNS] = [40, 120];

let state = 1;
const random = (below) => (state = state * 48271 % 2147483647) % below;
const pick = (items) => items[random(items.length)];

const WORDS = "the quick brown fox jumps over lazy dog request failed with status connection timeout".split(" ");
const color = () => pick([`3${random(8)}`, `1;38;5;${random(256)}`, `38;2;${random(4) * 60};90;200`]);
const plain = () => `${pick(WORDS)} `;

export const KINDS = {
  ASCII: plain,
  colour: () => random(3) ? plain() : `\x1b[${color()}m${pick(WORDS)}\x1b[0m `,
  CJK: () => pick(["日本語", "の", "文章を", "表示する", "中文字符", "、", "テスト", "。"]),
  emoji: () => random(3) ? plain() : `${pick(["😀", "🚀", "✅", "❤️", "👍🏽", "🇫🇷", "👨‍👩‍👧"])} `,
};

export function samples(kind, words) {
  state = 1;
  return Array.from({ length: SAMPLES }, () => Array.from({ length: words }, KINDS[kind]).join(""));
}

/** What each scene draws: a log that moves up a line in each frame, a table whose cells all change, or a chat. */
export const SCENES = {
  "Plain log (`addstr`)": { shape: "log", kind: "ASCII", words: 14 },
  "Coloured log (`addansi`)": { shape: "log", kind: "colour", words: 14 },
  "CJK log (`addstr`)": { shape: "log", kind: "CJK", words: 14 },
  "Emoji log (`addstr`)": { shape: "log", kind: "emoji", words: 14 },
  "Table (`addtext`)": { shape: "table", kind: "ASCII", words: 4 },
  "Wrapped chat (`addtext`)": { shape: "chat", kind: "colour", words: 70 },
};

/** For each shape, a function that calls `put` with the place and the sample of each text in a frame. */
export const SHAPES = {
  log(frame, put) {
    for (let y = 0; y < LINES; y++) put(y, 0, (frame + y) % SAMPLES);
  },
  table(frame, put) {
    for (let y = 0; y < LINES; y++) for (let k = 0; k < 6; k++) put(y, k * 20, ((frame + y) * 7 + k) % SAMPLES);
  },
  chat(frame, put) {
    for (let y = 0; y < LINES; y += 5) put(y, 0, (frame + y / 5) % SAMPLES);
  },
};

function processorTime() {
  const { user, system } = process.cpuUsage();
  return user + system;
}

/** Microseconds for one call of each job: the best of the rounds, taken in turns. A job gets a running number. */
export function microseconds(jobs, batch, rounds) {
  const best = jobs.map(() => Infinity);
  const counts = jobs.map(() => 0);
  for (let round = 0; round < rounds; round++) {
    jobs.forEach((job, i) => {
      const [start, first] = [processorTime(), counts[i]];
      while (processorTime() - start < 30_000) for (let k = 0; k < batch; k++) job(counts[i]++);
      best[i] = Math.min(best[i], (processorTime() - start) / (counts[i] - first));
    });
  }
  return best;
}
