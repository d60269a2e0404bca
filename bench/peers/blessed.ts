/** blessed, through its cell buffer, which is its fastest way in. */
import blessed from "blessed";
import type { Driver } from "./frames.ts";

export const cells: Driver = ({ pairs }) => {
  // Scrolling by margins is the most that it can do to save bytes.
  const screen = blessed.screen({ terminal: "xterm-256color", smartCSR: true, warnings: false });
  return {
    draw({ erase, puts }) {
      if (erase) screen.clearRegion(0, screen.cols, 0, screen.rows);
      for (const { y, x, text, pair } of puts) {
        const [line, colors] = [screen.lines[y], pairs[pair]];
        const attribute = colors ? colors[0] << 9 | colors[1] : screen.dattr;
        for (let i = 0; i < text.length; i++) {
          line[x + i][0] = attribute;
          line[x + i][1] = text[i];
        }
        line.dirty = true;
      }
      screen.draw(0, screen.rows - 1);
      screen.program.flush();
    },
    close: () => screen.destroy(),
  };
};
