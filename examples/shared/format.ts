/** Numbers for people to read. */

export function formatBytes(bytes: number): string {
  const power = Math.min(Math.max(Math.floor(Math.log2(bytes * 1.024) / 10), 0), 4);
  const count = bytes / 1024 ** power;
  return `${count.toFixed(power > 0 && count < 99.95 ? 1 : 0)} ${["B", "KiB", "MiB", "GiB", "TiB"][power]}`;
}
