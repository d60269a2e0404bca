/**
 * A system monitor on panels, which can be zoomed, and dragged by their titles. Usage: deno run -A examples/dashboard/main.ts
 * With `--simulate`, or without the permission to look at this machine, the figures are made up.
 */
import process from "node:process";
import { wrapper } from "../../mod.ts";
import { simulatedFigures } from "./figures.ts";
import { systemFigures } from "./system.ts";
import { runDashboard } from "./view.ts";

const mayLook = typeof Deno === "undefined" ||
  (["sys", "read", "run"] as const).every((name) => Deno.permissions.querySync({ name }).state === "granted");
const source = mayLook && !process.argv.includes("--simulate") ? await systemFigures() : simulatedFigures();
await wrapper(() => runDashboard(source));
