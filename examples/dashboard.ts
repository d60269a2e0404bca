/** Live charts on panels that can be raised and dragged with the mouse. Run it with `deno run -E`. */
import {
  A_BOLD,
  A_NORMAL,
  ALL_MOUSE_EVENTS,
  alloc_pair,
  attr_set,
  box_set,
  COLS,
  curs_set,
  doupdate,
  getevent,
  mousemask,
  mvaddch,
  mvwaddstr,
  mvwprintw,
  newwin,
  REPORT_MOUSE_POSITION,
  rgb,
  set_title,
  timeout,
  use_default_colors,
  WACS_D_HLINE,
  WACS_D_LLCORNER,
  WACS_D_LRCORNER,
  WACS_D_ULCORNER,
  WACS_D_URCORNER,
  WACS_D_VLINE,
  wattr_set,
  wborder_set,
  wenclose,
  wmouse_trafo,
  wrapper,
} from "../mod.ts";
import {
  move_panel,
  new_panel,
  type Panel,
  panel_above,
  panel_below,
  panel_window,
  set_panel_userptr,
  top_panel,
  update_panels,
} from "../panel/mod.ts";

const [HEIGHT, WIDTH] = [10, 34];
const BARS = " ▁▂▃▄▅▆▇█";
const BACKDROP = rgb(16, 20, 36);

interface Chart {
  name: string;
  hue: readonly [red: number, green: number, blue: number];
  /** From 0 to 1, oldest first. */
  values: number[];
  panel: Panel;
}

function createChart(name: string, hue: Chart["hue"], i: number): Chart {
  const win = newwin(HEIGHT, WIDTH, 2 + 5 * i, 2 + 20 * i);
  const chart = { name, hue, values: Array(WIDTH - 2).fill(0.5), panel: new_panel(win)! };
  set_panel_userptr(chart.panel, chart);
  for (let step = 0; step < WIDTH; step++) advance(chart);
  return chart;
}

function advance({ values }: Chart): void {
  values.push(Math.min(Math.max(values.at(-1)! + (Math.random() - 0.5) / 4, 0.05), 1));
  values.shift();
}

function drawChart({ name, hue: [red, green, blue], values, panel }: Chart): void {
  const win = panel_window(panel);
  const ink = (light: number) => alloc_pair(rgb(red * light, green * light, blue * light), BACKDROP);
  const isOnTop = panel_below(null) === panel;
  wattr_set(win, isOnTop ? A_BOLD : A_NORMAL, ink(isOnTop ? 1 : 0.6));
  if (!isOnTop) box_set(win);
  else {wborder_set(
      win,
      WACS_D_VLINE,
      WACS_D_VLINE,
      WACS_D_HLINE,
      WACS_D_HLINE,
      WACS_D_ULCORNER,
      WACS_D_URCORNER,
      WACS_D_LLCORNER,
      WACS_D_LRCORNER,
    );}
  mvwprintw(win, 0, 2, " %s %3.0f%% ", name, 100 * values.at(-1)!);
  const rows = HEIGHT - 2;
  for (let level = 0; level < rows; level++) {
    wattr_set(win, A_NORMAL, ink(0.45 + 0.55 * level / rows));
    const eighths = (value: number) => Math.min(Math.max(Math.round((value * rows - level) * 8), 0), 8);
    mvwaddstr(win, rows - level, 1, values.map((value) => BARS[eighths(value)]).join(""));
  }
}

function drawBanner(): void {
  const text = " Dashboard   click raises, drag moves, Tab cycles, q quits".padEnd(COLS);
  for (let x = 0; x < COLS; x++) {
    attr_set(A_BOLD, alloc_pair(rgb(255, 255, 255), rgb(120 - 100 * x / COLS, 40 + 70 * x / COLS, 170)));
    mvaddch(0, x, text[x]!);
  }
}

function panelAt(y: number, x: number): Panel | null {
  let panel = panel_below(null);
  while (panel && !wenclose(panel_window(panel), y, x)) panel = panel_below(panel);
  return panel;
}

await wrapper(async () => {
  use_default_colors();
  curs_set(0);
  timeout(100);
  set_title("Dashboard");
  mousemask(ALL_MOUSE_EVENTS | REPORT_MOUSE_POSITION);
  const charts = ([["CPU", [255, 120, 90]], ["Memory", [110, 220, 140]], ["Network", [110, 170, 255]]] as const)
    .map(([name, hue], i) => createChart(name, hue, i));
  let grip: { panel: Panel; y: number; x: number } | null = null;

  for (let advancedAt = 0;;) {
    if (Date.now() - advancedAt >= 250) {
      charts.forEach(advance);
      advancedAt = Date.now();
    }
    drawBanner();
    charts.forEach(drawChart);
    update_panels();
    doupdate();

    const event = await getevent();
    if (event?.type === "key" && event.name === "q") return;
    if (event?.type === "key" && event.name === "tab") top_panel(panel_above(null));
    if (event?.type !== "mouse") continue;
    const pressed = event.action === "press" ? panelAt(event.y, event.x) : null;
    if (pressed) {
      const [y, x] = wmouse_trafo(panel_window(pressed), event.y, event.x, false)!;
      grip = { panel: pressed, y, x };
      top_panel(pressed);
    } else if (event.action === "release") grip = null;
    else if (grip) move_panel(grip.panel, event.y - grip.y, event.x - grip.x);
  }
});
