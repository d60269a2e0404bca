/**
 * A zlib stream (RFC 1950 and 1951) of one block, with runs for its only matches. That suits filtered pixels, and the
 * runtimes have no compression that is both synchronous and in browsers too.
 */

const END_OF_BLOCK = 256;
const SYMBOL_COUNT = 286;
const LONGEST_CODE = 15;
const [SHORTEST_RUN, LONGEST_RUN] = [3, 258];
/** Tokens from this on are runs, less their length. */
const RUN = 256;
const HEADER_BYTES = 200;

class BitWriter {
  readonly bytes: Uint8Array;
  length = 0;
  private pending = 0;
  private pendingBits = 0;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity);
  }

  /** Appends up to 24 bits, the lowest first. */
  write(value: number, count: number): void {
    let pending = this.pending | value << this.pendingBits;
    let bits = this.pendingBits + count;
    for (; bits >= 8; bits -= 8, pending >>>= 8) this.bytes[this.length++] = pending;
    this.pending = pending;
    this.pendingBits = bits;
  }

  endByte(): void {
    this.write(0, -this.pendingBits & 7);
  }
}

/** A token's symbol, and the bits that follow it. */
function spell(token: number): [symbol: number, extra: number, extraBits: number] {
  if (token < RUN) return [token, 0, 0];
  if (token === RUN + LONGEST_RUN) return [SYMBOL_COUNT - 1, 0, 0];
  const excess = Math.max(token - RUN - SHORTEST_RUN, 0);
  const bits = Math.max(29 - Math.clz32(excess), 0);
  return [END_OF_BLOCK + 1 + 4 * bits + (excess >> bits), excess & (1 << bits) - 1, bits];
}

function tokensOf(data: Uint8Array): Uint16Array {
  const tokens = new Uint16Array(data.length);
  let count = 0;
  for (let at = 0; at < data.length;) {
    const byte = tokens[count++] = data[at++]!;
    while (at + SHORTEST_RUN <= data.length && data[at] === byte && data[at + 1] === byte && data[at + 2] === byte) {
      const start = at;
      const limit = Math.min(at + LONGEST_RUN, data.length);
      while (at < limit && data[at] === byte) at++;
      tokens[count++] = RUN + at - start;
    }
  }
  return tokens.subarray(0, count);
}

/** Huffman's lengths. Where one is too long, the counts are evened out until none is. */
function codeLengths(counts: number[]): number[] {
  const lengths = counts.map(() => 0);
  const trees = counts.map((count, symbol) => ({ count, symbols: [symbol] })).filter(({ count }) => count > 0);
  while (trees.length > 1) {
    const pair = trees.sort((a, b) => b.count - a.count).splice(-2);
    const symbols = pair.flatMap(({ symbols }) => symbols);
    for (const symbol of symbols) lengths[symbol]!++;
    trees.push({ count: pair[0]!.count + pair[1]!.count, symbols });
  }
  return Math.max(...lengths) <= LONGEST_CODE ? lengths : codeLengths(counts.map((count) => Math.ceil(count / 4)));
}

function reversed(code: number, bits: number): number {
  let result = 0;
  for (let bit = 0; bit < bits; bit++) result = result << 1 | code >> bit & 1;
  return result;
}

/** The canonical codes of these lengths, in the order in which their bits are written. */
function codesOf(lengths: number[]): number[] {
  const codes = lengths.map(() => 0);
  for (let bits = 1, next = 0; bits <= LONGEST_CODE; bits++, next *= 2) {
    for (const [symbol, length] of lengths.entries()) if (length === bits) codes[symbol] = reversed(next++, bits);
  }
  return codes;
}

function writeHeader(writer: BitWriter, lengths: number[]): void {
  writer.write(0x0178, 16);
  // The last block, with codes of its own: all symbols, one distance, and all 19 kinds of length.
  writer.write(0b101, 3);
  writer.write(SYMBOL_COUNT - 257, 5);
  writer.write(0, 5);
  writer.write(19 - 4, 4);
  // The three kinds that repeat come first and are not used, which leaves four bits for each length.
  for (let kind = 0; kind < 19; kind++) writer.write(kind < 3 ? 0 : 4, 3);
  for (const length of [...lengths, 1]) writer.write(reversed(length, 4), 4);
}

function adlerChecksum(data: Uint8Array): number[] {
  let [low, high] = [1, 0];
  for (let at = 0; at < data.length; low %= 65521, high %= 65521) {
    for (const end = Math.min(at + 2048, data.length); at < end; at++) high += low += data[at]!;
  }
  return [high >> 8, high & 0xff, low >> 8, low & 0xff];
}

/** `data` must not be empty. */
export function deflate(data: Uint8Array): Uint8Array {
  const tokens = tokensOf(data);
  const uses = new Int32Array(RUN + LONGEST_RUN + 1);
  for (let i = 0; i < tokens.length; i++) uses[tokens[i]!]!++;
  const spellings = Array.from(uses, (_, token) => spell(token));
  const counts = Array.from({ length: SYMBOL_COUNT }, (_, symbol): number => symbol === END_OF_BLOCK ? 1 : 0);
  spellings.forEach(([symbol], token) => counts[symbol]! += uses[token]!);
  const lengths = codeLengths(counts);
  const codes = codesOf(lengths);
  const values = Int32Array.from(spellings, ([symbol, extra]) => codes[symbol]! | extra << lengths[symbol]!);
  // A run ends in the code of its distance, which is one bit of 0.
  const sizes = Uint8Array.from(
    spellings,
    ([symbol, , bits], token) => lengths[symbol]! + bits + (token < RUN ? 0 : 1),
  );

  const totalBits = uses.reduce((sum, count, token) => sum + count * sizes[token]!, 0);
  const writer = new BitWriter(HEADER_BYTES + Math.ceil(totalBits / 8));
  writeHeader(writer, lengths);
  for (let i = 0; i < tokens.length; i++) writer.write(values[tokens[i]!]!, sizes[tokens[i]!]!);
  writer.write(codes[END_OF_BLOCK]!, lengths[END_OF_BLOCK]!);
  writer.endByte();
  for (const byte of adlerChecksum(data)) writer.write(byte, 8);
  return writer.bytes.subarray(0, writer.length);
}
