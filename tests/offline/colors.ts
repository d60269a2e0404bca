/** The part of `@std/fmt/colors` in use, for machines that cannot reach JSR. */

let enabled = !Deno.noColor;

export function setColorEnabled(value: boolean): void {
  enabled = value && !Deno.noColor;
}

function style(open: number, close: number): (text: string) => string {
  const [start, end] = [`\x1b[${open}m`, `\x1b[${close}m`];
  return (text) => enabled ? start + text.replaceAll(end, start) + end : text;
}

export const bold = style(1, 22);
export const red = style(31, 39);
