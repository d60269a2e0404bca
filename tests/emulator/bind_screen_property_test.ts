/** Clients that are interleaved at random see and read what each would alone, with the plain routines. */
import { assertEquals } from "@std/assert";
import * as fc from "npm:fast-check@4.11.1";
import * as form from "../../form/mod.ts";
import * as menu from "../../menu/mod.ts";
import * as curses from "../../mod.ts";
import * as panel from "../../panel/mod.ts";
import * as textpad from "../../textpad/mod.ts";
import { Rig } from "../support/screen.ts";

const PLAIN = { c: curses, p: panel, m: menu, f: form, t: textpad };

interface Session extends Readonly<typeof PLAIN> {
  readonly name: string;
  /** Lets other clients run. */
  pause(): Promise<void>;
  type(keys: string): void;
  /** Types `keys` piece by piece while `read` waits, with other clients running between. */
  answer<T>(read: Promise<T>, ...keys: string[]): Promise<T>;
}

/** A callback uses the plain routines, as code that knows of no other screen does. */
const mark = (text: string) => void curses.mvaddstr(curses.LINES - 1, curses.COLS - 12, text);

/** Each returns what the program can observe. */
const STEPS: Record<string, (session: Session, n: number) => unknown> = {
  text: ({ c, name }, n) => [c.mvprintw(n % c.LINES, n, "%s\t%dx%d", name, c.LINES, c.COLS), c.refresh()],
  async window({ c, name, pause }, n) {
    const win = c.newwin(0, 0, n % 3, n);
    await pause();
    c.box(win);
    c.mvwaddstr(win, 1, 1, name);
    c.wnoutrefresh(win);
    await pause();
    return [c.doupdate(), c.getmaxyx(win)];
  },
  async color({ c, name, pause }, n) {
    c.start_color();
    await pause();
    c.init_pair(1, n, n + name.charCodeAt(0) % 7);
    await pause();
    return [c.attrset(c.COLOR_PAIR(1)), c.addstr(name), c.COLORS, c.alloc_pair(n, 0), c.pair_content(1)];
  },
  modes: ({ c }, n) => [n % 2 ? c.nl() : c.nonl(), n % 3 ? c.echo() : c.noecho(), c.curs_set(n % 2), c.beep()],
  settings: ({ c }, n) => [c.TABSIZE, c.ESCDELAY, c.set_tabsize(n + 1), c.set_escdelay(1000 + n)],
  terminfo: ({ c }) => [c.termname(), c.tigetnum("colors"), c.tigetnum("cols"), c.cur_term?.name],
  labels: ({ c, name }, n) => [c.slk_label(1), c.slk_set(1, `${name}${n}`, 0), c.slk_refresh()],
  resize: async ({ c }, n) => [c.resizeterm(9 + n % 4, 40 + n), await c.getch(), c.LINES, c.COLS],
  getch: async ({ c, answer }) => [await answer(c.getch(), "\r"), c.input_ended()],
  async unget({ c, name, pause }) {
    c.unget_wch(name[0]!);
    await pause();
    return c.get_wch();
  },
  getstr: ({ c, name, answer }, n) => answer(c.mvgetstr(n % 4, 0), name, "x\x7f", "\n"),
  scanw: ({ c, name, answer }, n) => answer(c.scanw("%d %s"), `${n} `, name, "\n"),
  async events({ c, name, answer, pause }) {
    const [events, seen] = [c.events(), [] as unknown[]];
    await pause();
    for (const keys of [name[0]!, "\x1b[A"]) seen.push((await answer(events.next(), keys)).value);
    return seen;
  },
  async mouse({ c, pause }, n) {
    c.mousemask(c.ALL_MOUSE_EVENTS);
    c.ungetmouse({ id: 0, y: 1, x: n, z: 0, bstate: c.BUTTON1_CLICKED });
    await pause();
    return [await c.getch(), await pause(), c.getmouse()];
  },
  // A query has a deadline, so the reply cannot wait for the other clients.
  theme: ({ c, name, type }) =>
    Promise.all([c.term_theme(), type(`\x1b]11;rgb:${name.charCodeAt(0).toString(16)}/00/00\x07\x1b[?62c`)]),
  suspend: ({ c, name, pause }) => c.suspend(() => (mark(name), pause().then(() => c.refresh()))),
  async wrapper({ c, name, pause }) {
    const result = await c.wrapper(async (win) => (await pause(), [win === c.stdscr, c.addstr(name)]));
    await pause();
    return [result, c.isendwin(), c.refresh()];
  },
  async panels({ c, p, name, pause }, n) {
    const card = p.new_panel(c.newwin(3, 12, n % 4, n));
    c.waddstr(p.panel_window(card), name.repeat(9));
    p.set_panel_userptr(card, `${name}${n}`);
    await pause();
    p.top_panel(p.panel_above(null));
    p.update_panels();
    await pause();
    return [c.doupdate(), p.panel_userptr(p.panel_below(null))];
  },
  defaults({ m, f, name }, n) {
    m.set_menu_mark(null, name[0]!);
    m.set_item_userptr(null, name);
    m.set_menu_init(null, () => mark(`${name} menu`));
    f.set_field_pad(null, name.charCodeAt(0));
    f.set_form_userptr(null, n);
  },
  async menu({ m, name, pause }, n) {
    const list = m.new_menu(["one", "two", "three"].map((item) => m.new_item(`${name} ${item}`)));
    m.set_item_init(list, () => mark(`${name} ${m.item_index(m.current_item(list))}`));
    await pause();
    const results = [m.post_menu(list), m.item_userptr(m.current_item(list))];
    await pause();
    return [results, m.menu_driver(list, n % 2 ? m.REQ_DOWN_ITEM : m.REQ_LAST_ITEM)];
  },
  async form({ f, name, pause }, n) {
    const fields = [0, 1].map((y) => f.new_field(1, 10, y, n));
    f.set_field_type(fields[0]!, f.new_fieldtype(() => (mark(`${name} valid`), true), null));
    const sheet = f.new_form(fields);
    f.set_field_init(sheet, () => mark(`${name} field`));
    await pause();
    f.post_form(sheet);
    for (const code of [name.charCodeAt(0), f.REQ_NEXT_FIELD]) f.form_driver(sheet, (await pause(), code));
    return [f.field_buffer(fields[0]!, 0), f.form_userptr(sheet)];
  },
  async textbox({ c, t, name, answer, pause }, n) {
    const box = new t.Textbox(c.newwin(1, 12, n % 5, n));
    await pause();
    return answer(box.edit((key) => (mark(`${name} key`), key)), name, "\n");
  },
};

const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(9));
const client = fc.record({
  term: fc.constantFrom("xterm-256color", "xterm", "linux"),
  lines: fc.integer({ min: 9, max: 12 }),
  columns: fc.integer({ min: 40, max: 50 }),
  hasStatusLine: fc.boolean(),
  hasLabels: fc.boolean(),
  steps: fc.array(step, { minLength: 3, maxLength: 10 }),
  /** What its code goes on to do after its screen has been deleted. */
  lateSteps: fc.array(step, { maxLength: 3 }),
});
type Client = typeof client extends fc.Arbitrary<infer T> ? T : never;

/** Without `pause`, the client is alone, and uses the plain routines. */
async function play(client: Client, name: string, pause?: () => Promise<void>): Promise<unknown[]> {
  await pause?.();
  if (client.hasStatusLine) curses.ripoffline(1, (win) => (curses.waddstr(win, name), curses.wnoutrefresh(win)));
  if (client.hasLabels) curses.slk_init(0);
  using rig = new Rig({ term: client.term, lines: client.lines, columns: client.columns });
  const bound = Object.entries(PLAIN).map(([key, module]) => [key, curses.bind_screen(rig.screen, module)]);
  const session: Session = {
    ...pause ? Object.fromEntries(bound) : { ...PLAIN, c: { __proto__: curses, ...wrapperOn(rig) } },
    name,
    pause: async () => await pause?.(),
    type: (keys) => rig.type(keys),
    async answer(read, ...keys) {
      for (const key of keys) rig.type((await pause?.(), key));
      return read;
    },
  };
  const seen = [];
  for (const [kind, n] of client.steps) {
    await pause?.();
    // A console is not asked for its theme, so the reply would be left for the next read.
    if (kind !== "theme" || client.term !== "linux") seen.push(kind, await STEPS[kind]!(session, n));
    session.c.refresh();
    seen.push(rig.sent());
  }
  curses.delscreen(rig.screen);
  seen.push(rig.sent());
  for (const [kind, n] of pause ? client.lateSteps : []) {
    await pause?.();
    if (!/^(wrapper|textbox|suspend)$/.test(kind)) await STEPS[kind]!(session, n);
  }
  return [...seen, rig.sent()];
}

/** The plain `wrapper` would start on the terminal that the tests run in. */
function wrapperOn({ screen }: Rig) {
  return { wrapper: curses.bind_screen(screen, curses).wrapper };
}

/** Runs the clients together, and at each pause lets the one go on that `choices` picks. */
async function interleave(clients: Client[], names: string[], choices: number[]): Promise<unknown[][]> {
  const paused: (() => void)[] = [];
  let running = clients.length;
  const results = clients.map((client, i) =>
    play(client, names[i]!, () => new Promise((resolve) => paused.push(resolve))).finally(() => running--)
  );
  const all = Promise.all(results);
  for (let turn = 0; running > 0; turn++) {
    const choice = choices[turn % choices.length]!;
    paused.splice(choice % paused.length, 1)[0]?.();
    // Sometimes the next goes on at once, so that their microtasks mingle.
    if (choice % 3 > 0 || paused.length === 0) await new Promise(setImmediate);
  }
  return all;
}

Deno.test("clients that are interleaved at random get the bytes and the results that each gets alone", async () => {
  const names = ["Ann", "Bob", "Cyd", "Dee"];
  const clients = fc.array(client, { minLength: 2, maxLength: names.length });
  const choices = fc.array(fc.nat(11), { minLength: 10, maxLength: 60 });
  await fc.assert(
    fc.asyncProperty(clients, choices, async (clients, choices) => {
      const alone = [];
      for (const [i, client] of clients.entries()) alone.push(await play(client, names[i]!));
      assertEquals(await interleave(clients, names, choices), alone);
    }),
    { seed: Number(Deno.env.get("SEED") ?? 16), numRuns: Number(Deno.env.get("RUNS") ?? 50) },
  );
});
