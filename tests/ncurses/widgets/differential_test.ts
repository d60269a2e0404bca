import { testWith } from "../../support/tools.ts";
import { formScenario } from "./form_scenario.ts";
import { menuScenario } from "./menu_scenario.ts";
import { compareWithNcurses } from "./recorder.ts";
import { wideFormScenario } from "./wide_form_scenario.ts";

testWith(["ncurses"], "random menus give the same results, hooks and screens as libmenuw", () => {
  compareWithNcurses(100, menuScenario);
});

testWith(["ncurses"], "random forms give the same results, hooks, buffers and screens as libformw", () => {
  compareWithNcurses(150, formScenario);
});

testWith(["ncurses"], "random forms of wide text give the same results, buffers and screens as libformw", () => {
  compareWithNcurses(60, wideFormScenario);
});
