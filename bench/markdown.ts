/** The benchmark's results as Markdown, and their places in the docs. */

/** A whole number, with commas. */
export function count(value: number): string {
  return Math.round(value).toLocaleString("en-US");
}

/** A table whose first column is text, and whose others are figures. */
export function table(head: string[], rows: string[][]): string {
  const widths = head.map((title, i) => Math.max(title.length, ...rows.map((row) => row[i]!.length)));
  const line = (cells: string[]) =>
    `| ${cells.map((cell, i) => i === 0 ? cell.padEnd(widths[i]!) : cell.padStart(widths[i]!)).join(" | ")} |`;
  const rule = widths.map((width, i) => "-".repeat(width - 1) + (i === 0 ? "-" : ":"));
  return [head, rule, ...rows].map(line).join("\n");
}

/** A script's lines of the form `what: result` as a table, and its other lines as a list. Markdown stays as it is. */
export function linesAsTable(output: string): string {
  if (/^\|/m.test(output)) return output;
  const lines = output.split("\n").filter(Boolean).map((line) => line[0]!.toUpperCase() + line.slice(1));
  const rows = lines.filter((line) => line.includes(": ")).map((line) => line.split(/: (.*)/, 2));
  const others = lines.filter((line) => !line.includes(": ")).map((line) => `- ${line}`);
  return [rows.length > 0 ? table(["Case", "Result"], rows) : "", others.join("\n")].filter(Boolean).join("\n\n");
}

/** Puts each section between `<!-- bench:NAME -->` and `<!-- /bench -->`, where the page has such a place for it. */
export function fillIn(page: string, sections: Record<string, string>): string {
  return page.replace(
    /(<!-- bench:(\w+) -->).*?(<!-- \/bench -->)/gs,
    (old, start, name, end) => name in sections ? `${start}\n\n${sections[name]}\n\n${end}` : old,
  );
}
