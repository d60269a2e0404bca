/** Ink, which has no cell buffer: each line is a `Text` of ready-made escape sequences, made anew only on a change. */
import { Box, render, Text } from "ink";
import { createElement } from "react";
import type { Driver } from "./frames.ts";

export const rows: Driver = async ({ lines, columns, pairs }) => {
  const grid = Array.from({ length: lines }, () => Array<string>(columns).fill(" "));
  const row = (cells: string[], key: number) =>
    createElement(Text, { key, wrap: "truncate" }, cells.join("").trimEnd() || " ");
  const elements = grid.map(row);
  const page = () => createElement(Box, { flexDirection: "column" }, [...elements]);
  const options = { incrementalRendering: true, maxFps: Infinity, interactive: true, patchConsole: false };
  const app = render(page(), options);
  await app.waitUntilRenderFlush();
  return {
    draw({ erase, puts }) {
      if (erase) grid.forEach((cells) => cells.fill(" "));
      for (const { y, x, text, pair } of puts) {
        const colors = pairs[pair];
        for (let i = 0; i < text.length; i++) {
          grid[y]![x + i] = colors ? `\x1b[3${colors[0]}m\x1b[4${colors[1]}m${text[i]}\x1b[49m\x1b[39m` : text[i]!;
        }
      }
      for (const y of erase ? grid.keys() : new Set(puts.map(({ y }) => y))) elements[y] = row(grid[y]!, y);
      app.rerender(page());
      return app.waitUntilRenderFlush();
    },
    close: () => app.unmount(),
  };
};
