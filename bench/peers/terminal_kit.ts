/** terminal-kit, through its cell buffer, which is its fastest way in. */
import terminalKit from "terminal-kit";
import type { Driver } from "./frames.ts";

const PLAIN = { defaultColor: true, bgDefaultColor: true };

export const cells: Driver = ({ lines, columns, pairs }) => {
  const dst = terminalKit.createTerminal({ generic: "xterm-256color", appId: "xterm-256color", isTTY: true });
  const buffer = new terminalKit.ScreenBuffer({ dst, width: columns, height: lines });
  buffer.fill({ attr: PLAIN });
  return {
    draw({ erase, puts }) {
      if (erase) buffer.fill({ attr: PLAIN });
      for (const { y, x, text, pair } of puts) {
        const colors = pairs[pair];
        buffer.put({ x, y, attr: colors ? { color: colors[0], bgColor: colors[1] } : PLAIN }, text);
      }
      buffer.draw({ delta: true });
    },
    close() {},
  };
};
