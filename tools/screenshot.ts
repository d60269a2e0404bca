/** Runs the dashboard in kitty, on a private X server, and writes what it shows to `docs/dashboard.png`. */
import { napms } from "../mod.ts";
import { denoRun } from "../tests/support/pty.ts";
import { ROOT } from "../tests/support/tools.ts";
import { XServer } from "../tests/terminals/x_server.ts";

/** Long enough for the graphs to have moved. */
const RUNNING_MS = 8000;
const SETTINGS = [
  "font_size=10",
  "background=#14161c",
  "window_padding_width=6",
  "remember_window_size=no",
  "initial_window_width=110c",
  "initial_window_height=27c",
];

await using x = await XServer.start(1200, 800);
const dashboard = denoRun("-A", `${ROOT}/examples/dashboard/main.ts`, "--simulate");
x.launch(["kitty", ...SETTINGS.flatMap((setting) => ["-o", setting]), ...dashboard]);
await x.focus();
await napms(RUNNING_MS);
const picture = x.screenshot();
Deno.writeFileSync(`${ROOT}/docs/dashboard.png`, picture.crop(picture.boxAround((color) => color !== 0)!).toPng());
