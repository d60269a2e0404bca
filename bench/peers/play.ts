/**
 * Plays a film on one library, on Bun, and writes a `Played` to the file RESULT. It plays RUNS times, or fewer if that
 * takes long. Usage: play.ts MODULE DRIVER FILM RUNS RESULT
 */
import { fstatSync, readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import type { Driver, Film } from "./frames.ts";

export interface Played {
  /** Of the last run. */
  milliseconds: number;
  /** If the output is a file, its size before the first frame and after each. */
  sizes: number[];
}

const PATIENCE_MS = 2000;

const [module, name, path, runs, result] = process.argv.slice(2) as [string, string, string, string, string];
const film: Film = JSON.parse(readFileSync(path, "utf8"));
Object.assign(process.stdout, { rows: film.lines, columns: film.columns, isTTY: true });
const driver: Driver = (await import(`./${module}.ts`))[name];
const isRecording = fstatSync(1).isFile();

const played: Played = { milliseconds: 0, sizes: [] };
for (let run = 0, spent = 0; run < Number(runs) && spent < PATIENCE_MS; run++) {
  const canvas = await driver(film);
  if (isRecording) played.sizes.push(fstatSync(1).size);
  const start = performance.now();
  for (const frame of film.frames) {
    const drawing = canvas.draw(frame);
    if (drawing) await drawing;
    if (isRecording) played.sizes.push(fstatSync(1).size);
  }
  spent += played.milliseconds = performance.now() - start;
  await canvas.close();
}
writeFileSync(result, JSON.stringify(played));
// The peers leave listeners on standard input.
process.exit();
