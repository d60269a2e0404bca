import { testWith } from "../support/tools.ts";
import { formSession } from "./form_session.ts";
import { menuSession } from "./menu_session.ts";
import { compareWithNcurses } from "./recorder.ts";

testWith(["ncurses"], "random menus give the same results, hooks and screens as libmenuw", () => {
  compareWithNcurses(100, menuSession);
});

testWith(["ncurses"], "random forms give the same results, hooks, buffers and screens as libformw", () => {
  compareWithNcurses(150, formSession);
});
