/** A program that does what it is told with the terminal, and reports what reaches it. It runs on any runtime. */

/** What a runtime must have got back at the end. */
function lookAt({ global, process, console }) {
  const methods = (owner) =>
    ["log", "error", "_stdout", "kill", "removeAllListeners", "write"].map((key) => owner[key]);
  return [
    ...[console, process, process.stdout].flatMap(methods),
    ...["SIGINT", "SIGQUIT", "SIGTERM", "SIGTSTP", "SIGCONT", "exit", "newListener"].map((it) =>
      process.listenerCount(it)
    ),
    Object.getOwnPropertySymbols(global).some((symbol) => /curses/.test(symbol.description)),
  ];
}

/** `host.copies` are two copies of the package, each as `{ c, Textbox }`. Gives the function that takes commands. */
export function puppet(host) {
  const { copies, process, console, report } = host;
  const logger = { info: (text) => report(`logged ${text}`) };
  console.info = logger.info.bind(logger);
  console.time("timer");
  let before;
  const screens = [], loans = new Map();
  const listener = () => report("heard");
  const top = () => screens.at(-1);
  const draw = ({ c, win, id, isEnded }, frame) => {
    if (isEnded) return;
    c.mvwaddstr(win, 0, 0, `screen${id} frame${frame}.`);
    c.wrefresh(win);
  };

  const actions = {
    start(id, copy, inline) {
      const { c, Textbox } = copies[copy];
      const screen = { id, c, Textbox, isEnded: false, editing: null };
      screen.done = c.wrapper((win) => {
        screens.push(Object.assign(screen, { win }));
        report(`started ${id}`);
        return new Promise((resolve) => screen.finish = resolve);
      }, { inline: inline ? 2 : undefined, captureOutput: true }).then(() => report(`finished ${id}`));
    },
    finish() {
      const screen = screens.pop();
      screen.isEnded = true;
      screen.editing?.abort();
      screen.finish();
      return screen.done;
    },
    read() {
      const screen = top(), { c, win, id } = screen;
      const read = () => c.wgetch(win).then(got);
      const got = (key) =>
        key === c.KEY_RESIZE ? screen.isEnded || read() : key === c.ERR || report(`key ${id} ${key}`);
      read();
    },
    edit() {
      const screen = top(), { c, Textbox, id } = screen;
      const win = c.newwin(1, 10, 1, 0), { signal } = screen.editing = new AbortController();
      c.wtimeout(win, 10);
      const validator = (key) => key > 0 && key < 127 ? (report(`key ${id} ${key}`), 7) : 0;
      new Textbox(win).edit(validator, { signal }).catch(() => {});
    },
    suspend(id) {
      top().c.suspend(() => new Promise((resolve) => loans.set(id, resolve))).then(() => report(`resumed ${id}`));
    },
    resume: (id) => loans.get(id)(),
    endwin() {
      top().isEnded = true;
      top().editing?.abort();
      top().c.endwin();
    },
    refresh() {
      top().isEnded = false;
      top().c.refresh();
    },
    listen: () => void process.on("SIGINT", listener),
    unlisten: () => void process.off("SIGINT", listener),
    draw: (frame) => screens.forEach((screen) => draw(screen, frame)),
    beep: () => screens.forEach(({ c }) => c.beep()),
    log: (text) => console.log(text),
    write: (text) => void process.stderr.write(`${text}\n`),
    print: (text) => top().c.print_above(text),
    logger: (text) => console.info(text),
    timer: () => console.timeEnd("timer"),
    shellMode: () => top().c.reset_shell_mode(),
    programMode: () => top().c.reset_prog_mode(),
    microtask: () => Promise.resolve(),
    pause: (milliseconds) => copies[0].c.napms(milliseconds),
    child: () => host.readLine().then((line) => report(`line ${line}`)),
    block: () => host.block(),
    readSlowly() {
      const { c, win } = top();
      (async () => {
        for (;; await c.napms(50)) if (await c.wgetch(win) !== c.KEY_RESIZE) report("slow key");
      })();
    },
    check: () => report(`changed [${lookAt(host).flatMap((value, i) => value === before[i] ? [] : i)}]`),
  };

  return async (number, commands) => {
    before ??= lookAt(host);
    for (const [name, ...values] of commands) {
      const result = actions[name](...values);
      if (result instanceof Promise) await result;
    }
    report(`done ${number}`);
  };
}
