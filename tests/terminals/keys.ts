/** The keys that are pressed on every terminal. */
import * as c from "../../mod.ts";

/** The name in X, the code from `getch`, and the event as `describe` writes it. */
export const KEYS: [key: string, code: number | null, event: string][] = [
  ["j", 106, "j=j"],
  ["shift+j", 74, "shift+j=J"],
  ["ctrl+e", 5, "ctrl+e"],
  ["alt+j", null, "alt+j"],
  ["space", 32, "space= "],
  ["Return", 10, "enter"],
  ["Tab", 9, "tab"],
  ["shift+Tab", c.KEY_BTAB, "shift+tab"],
  ["Escape", 27, "escape"],
  ["BackSpace", c.KEY_BACKSPACE, "backspace"],
  ["Up", c.KEY_UP, "up"],
  ["Down", c.KEY_DOWN, "down"],
  ["Left", c.KEY_LEFT, "left"],
  ["Right", c.KEY_RIGHT, "right"],
  ["Home", c.KEY_HOME, "home"],
  ["End", c.KEY_END, "end"],
  ["Prior", c.KEY_PPAGE, "pageup"],
  ["Next", c.KEY_NPAGE, "pagedown"],
  ["Insert", c.KEY_IC, "insert"],
  ["Delete", c.KEY_DC, "delete"],
  ["F1", c.KEY_F(1), "f1"],
  ["F3", c.KEY_F(3), "f3"],
  ["F5", c.KEY_F(5), "f5"],
  ["F12", c.KEY_F(12), "f12"],
  ["shift+Up", c.KEY_SR, "shift+up"],
  ["ctrl+Right", null, "ctrl+right"],
  ["shift+F3", c.KEY_F(15), "shift+f3"],
  // Their codes depend on the entry.
  ["KP_Add", null, "+=+"],
  ["KP_Multiply", null, "*=*"],
];
