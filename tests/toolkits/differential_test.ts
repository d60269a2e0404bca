import { testWith } from "../support/tools.ts";
import { menuSession } from "./menu_session.ts";
import { compareWithNcurses } from "./recorder.ts";

testWith(["ncurses"], "random menus give the same results, hooks and screens as libmenuw", () => {
  compareWithNcurses(100, menuSession);
});
