/** The frame that follows a terminal's word on what it has. */
import { assertEquals, assertStringIncludes } from "@std/assert";
import * as c from "../../mod.ts";
import { screenOf } from "../../screen/state.ts";
import type { Surface } from "../../window/surface.ts";
import { Rig } from "../support/screen.ts";

const learnTruecolor = () => screenOf(c.stdscr as Surface).learnFeatures({ truecolor: true });

function addLine(foreground: number, text: string): void {
  c.textstyle({ foreground });
  c.addstr(`\n${text}`);
}

Deno.test("learning a feature neither sends text in indexed colours again nor costs a scroll", () => {
  const [usual, afterLearning] = [false, true].map((learns) => {
    using rig = new Rig({ idlok: true });
    c.scrollok(c.stdscr, true);
    for (let i = 0; i < 8; i++) addLine(100 + i, `line ${i} of the log`);
    c.refresh();
    if (learns) learnTruecolor();
    return rig.during(() => (addLine(99, "the last line"), c.refresh()));
  });
  assertEquals(afterLearning, usual);
});

Deno.test("learning of true colour sends text in exact colours again", () => {
  using rig = new Rig();
  addLine(c.rgb(1, 2, 3), "exact");
  c.refresh();
  assertStringIncludes(rig.during(() => (learnTruecolor(), c.refresh())), "38;2;1;2;3mexact");
});
