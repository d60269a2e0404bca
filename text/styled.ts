/** The index of the last of some ascending numbers that is `value` at most; 0 if there is none. */
export function lastAtMost(numbers: readonly number[], value: number): number {
  let low = 0;
  for (let high = numbers.length - 1; low < high;) {
    const middle = low + high + 1 >> 1;
    if (numbers[middle]! <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
