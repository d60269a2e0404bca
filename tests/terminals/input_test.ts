/** Keys, the mouse and pastes, as a user makes them on real terminals. */
import { assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import { describe } from "../support/events.ts";
import { KEYS } from "./keys.ts";
import type { Session } from "./session.ts";
import { testOnEach } from "./suite.ts";
import { waitFor } from "./wait.ts";

/** What arrives for the keys that a terminal sends as other keys. */
const SENT_AS: Record<string, Record<string, [code: number | null, event: string]>> = {
  // Its entry has it as F13, which is what `getch` gives in ncurses too.
  urxvt: { "shift+F3": [c.KEY_F(13), "shift+f3"] },
  dvtm: { "shift+F3": [c.KEY_F(13), "f13"] },
  PuTTY: {
    "shift+Up": [c.KEY_UP, "up"],
    "ctrl+Right": [null, "right"],
    "shift+F3": [c.KEY_F(13), "f13"],
    // Its keypad is a VT100's.
    KP_Add: [null, ",=,"],
    KP_Multiply: [null, "f3"],
  },
};

/** The keys that a terminal keeps for itself or drops. */
const NOT_SENT: Record<string, RegExp> = {
  dvtm: /shift\+Up|ctrl\+Right|KP_/,
  Neovim: /shift\+F3/,
  Emacs: /F\d|shift\+(Tab|Up)|ctrl\+Right|Escape|KP_|Insert/,
};
/** dvtm reports a click one cell off, and no other use of the mouse. */
const WITHOUT_MOUSE = ["dvtm", "Emacs"];
/** weston has no X clipboard to paste from. */
const WITHOUT_PASTE = ["dvtm", "Emacs", "foot"];
/** Those that tell Shift+Enter from Enter, by kitty's protocol or by `modifyOtherKeys`. */
const TELLS_SHIFT_ENTER = ["xterm", "kitty", "kitty 0.41", "foot", "tmux", "tmux 3.6"];

const PASTE = "two\nlines, é 日本";

/** What arrives for a key. A full stop is typed after it, so a key that is lost shows without a wait. */
async function inputsFor(session: Session, key: string, type?: "key"): Promise<unknown[]> {
  // Escape must time out first, or it would be Alt.
  const first = key === "Escape" ? (await session.x.press(key), await session.inputs(1, type)) : null;
  await session.x.press(...first ? [] : [key], "period");
  const inputs = first ?? [];
  const isEnd = (input: unknown) => type ? describe(input as c.TerminalEvent) === ".=." : input === 46;
  while (inputs.length === 0 || !isEnd(inputs.at(-1))) inputs.push(...await session.inputs(1, type));
  return inputs.slice(0, -1);
}

async function start(session: Session, routine: "getch" | "getevent"): Promise<void> {
  await session.restart();
  await session.run(({ c, scenes }) => {
    scenes.start();
    c.keypad(c.stdscr, true);
    c.mouseinterval(0);
    c.bracketed_paste(true);
  });
  await session.read(routine);
  await session.identified();
  await session.settled();
}

testOnEach("keys, the mouse and pastes arrive as they were made", async (session, t) => {
  const { x, terminal } = session;
  const keys = KEYS.filter(([key]) => !NOT_SENT[terminal.name]?.test(key)).map(([key, ...usual]) =>
    [key, ...SENT_AS[terminal.name]?.[key] ?? usual] as const
  );

  const stepUnless = (lacking: string[], name: string, fn: () => Promise<void>) =>
    t.step({ name, ignore: lacking.includes(terminal.name), fn });

  await t.step("keys as codes", async () => {
    await start(session, "getch");
    const wrong = [];
    for (const [key, code] of keys.filter(([, code]) => code !== null)) {
      const codes = await inputsFor(session, key);
      if (String(codes) !== String(code)) wrong.push(`${key} gives ${codes}`);
    }
    assertEquals(wrong, []);
  });

  await stepUnless(WITHOUT_MOUSE, "a click as KEY_MOUSE", async () => {
    await session.run(({ c }) => c.mousemask(c.BUTTON1_PRESSED | c.BUTTON1_RELEASED));
    await session.settled();
    await session.point(7, 33);
    await x.xdotool("click", 1);
    const states = [c.BUTTON1_PRESSED, c.BUTTON1_RELEASED];
    assertEquals(await session.inputs(2), states.map((bstate) => ({ y: 7, x: 33, bstate })));
  });

  await t.step("keys as events", async () => {
    await start(session, "getevent");
    const wrong = [];
    for (const [key, , event] of keys) {
      const events = (await inputsFor(session, key, "key") as c.TerminalEvent[]).map(describe);
      if (String(events) !== event) wrong.push(`${key} gives ${events}`);
    }
    assertEquals(wrong, []);
  });

  await t.step("text that is drawn after the queries lands in its place and colour", async () => {
    await session.run(({ c }) => (c.attrset(c.COLOR_PAIR(2)), c.mvaddstr(10, 10, " "), c.refresh()));
    assertEquals((await session.settled()).background(10, 10), session.palette.get(2));
  });

  await stepUnless(WITHOUT_MOUSE, "a drag and the wheel as events", async () => {
    // Only now, since GNU screen holds a lone Escape back while the mouse is on.
    await session.run(({ c }) => c.mousemask(c.ALL_MOUSE_EVENTS | c.REPORT_MOUSE_POSITION));
    await session.settled();
    const seen: string[] = [];
    const expect = async (event: string) => {
      while (seen.at(-1) !== event) {
        seen.push(...(await session.inputs(1, "mouse") as c.TerminalEvent[]).map(describe));
      }
    };
    await session.point(3, 5);
    await x.xdotool("mousedown", 1);
    await expect("press 1 at 3,5");
    await session.point(20, 78);
    await expect("move 1 at 20,78");
    await x.xdotool("mouseup", 1);
    await expect("release 1 at 20,78");
    await x.xdotool("click", 4);
    await expect("wheel 4 at 20,78");
    await x.xdotool("click", 5);
    await expect("wheel 5 at 20,78");
  });

  await stepUnless(WITHOUT_PASTE, "a paste as one event", async () => {
    await session.paste(PASTE);
    assertEquals(await session.inputs(1, "paste"), [{ type: "paste", text: PASTE }]);
  });

  if (!TELLS_SHIFT_ENTER.includes(terminal.name)) return;
  await t.step("Shift+Enter is an event of its own, and still Enter to getch", async () => {
    await session.restart();
    await session.run(({ scenes }) => scenes.start());
    await waitFor("Shift+Enter", async () => {
      // Until the terminal has answered and the mode is on, the key is a plain Enter.
      const key = session.run(async ({ c }) => {
        for await (const event of c.events()) if (event.type === "key") return event;
      });
      await x.press("shift+Return");
      return describe((await key)!) === "shift+enter";
    });
    await session.x.press("shift+Return");
    assertEquals(await session.run(({ c }) => c.getch()), 10);
  });
});
