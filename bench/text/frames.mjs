/**
 * Draws a scene on standard output, and writes the microseconds for a frame to the file RESULT. With no rounds it draws
 * three frames. Usage: frames.mjs MODULE|opentui SCENE ROUNDS RESULT
 */
import { writeFileSync, writeSync } from "node:fs";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { COLUMNS, LINES, microseconds, samples, SCENES, SHAPES } from "./samples.mjs";

/** The first rounds count the compiler's time too. */
const WARM_UP_ROUNDS = 25;

async function curses(module, { shape, kind }, texts) {
  const c = await import(pathToFileURL(module).href);
  const options = { lines: LINES, columns: COLUMNS, idlok: true, features: { truecolor: true } };
  c.newterm("xterm-256color", { writeSync: (bytes) => writeSync(1, bytes) }, null, options);
  const line = kind === "colour" ? c.mvaddansi : c.mvaddstr;
  const put = {
    log: (y, x, n) => line(y, x, texts[n]),
    table: (y, x, n) => c.mvaddtext(y, x, texts[n], { width: 19, ellipsis: true, align: x > 60 ? "right" : "left" }),
    chat: (y, x, n) => c.mvaddtext(y, x, texts[n], { width: COLUMNS, height: 5, ansi: true }),
  }[shape];
  return (frame) => {
    if (shape === "log") c.erase();
    SHAPES[shape](frame, put);
    c.refresh();
  };
}

const [module, name, rounds, result] = process.argv.slice(2);
const scene = SCENES[name];
const texts = samples(scene.kind, scene.words);
const draw = module === "opentui"
  ? await (await import("./opentui.mjs")).opentui(scene, texts)
  : await curses(module, scene, texts);
if (rounds === "0") { for (const frame of [0, 1, 2]) draw(frame); }
else writeFileSync(result, JSON.stringify(microseconds([draw], 5, WARM_UP_ROUNDS + Number(rounds))[0]));
// OpenTUI leaves listeners on standard input.
process.exit();
