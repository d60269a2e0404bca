import { assert, assertEquals, assertMatch } from "@std/assert";
import { decode } from "../support/bytes.ts";
import { exampleCommand } from "../support/examples.ts";
import { Pty } from "../support/pty.ts";
import { RUNTIMES, testOn } from "../support/scripts.ts";
import { Tmux } from "../support/tmux.ts";
import { scratchFolder, testWith } from "../support/tools.ts";
import { waitFor } from "../terminals/wait.ts";

const reply = (words) => [
  `  That was ${words} words. I am only a stand-in, but my reply streams like a real one:`,
  "  wrapText breaks it between words, even 日本語の文 or 🌍, and print_above moves",
  "  each full line into the scrollback.",
  "",
  "  Meanwhile you can go on typing in the Textbox, or press Up for what you sent.",
  "  Over to you.",
  "",
];

for (const runtime of RUNTIMES) {
  testOn(runtime, ["tmux"])(
    "the chat streams above its box, and has history, paste, a copy and an editor",
    async () => {
      using folder = scratchFolder();
      Deno.writeTextFileSync(`${folder.path}/edit`, `printf 'Add: '; read more; echo " $more" >>"$1"`);
      const script = `echo before; "$@"; echo "status $?"; read end`;
      using tmux = new Tmux([
        `EDITOR=sh ${folder.path}/edit`,
        "sh",
        "-c",
        script,
        "sh",
        ...exampleCommand("chat", runtime),
      ]);
      const keys = (...names) => tmux.run("send-keys", ...names);
      const history = () => tmux.run("capture-pane", "-p", "-S", "-").trimEnd().split("\n");
      const replies = (count) =>
        waitFor(
          () => history().join("\n"),
          () =>
            history().filter((line) => line.includes("Over to you.")).length === count &&
            history().at(-1).includes("Enter sends"),
        );
      tmux.run("set", "-g", "set-clipboard", "on");

      await tmux.shows("Say something");
      keys("hello there", "Enter", "draft");
      await replies(1);
      await tmux.shows("│ draft ");
      keys("C-x");
      await waitFor("the copy", () => tmux.run("show-buffer").startsWith("That was 2 words"));
      keys(" 今日は天気file", "M-BSpace", "C-S-Left", "C-x");
      await waitFor("the selection", () => tmux.run("show-buffer").trim() === "天気");

      keys("Left", "Up");
      await tmux.shows("│ hello there ");
      tmux.run("set-buffer", "\npasted", ";", "paste-buffer", "-p");
      await tmux.shows("│ pasted ");
      keys("C-o");
      await tmux.shows("Add:");
      keys("edited", "Enter");
      await tmux.shows("│ pasted edited ");
      keys("Enter");
      await replies(2);
      keys("third one", "Enter");
      await replies(3);
      keys("C-d");
      await tmux.shows("status 0");
      assertEquals(history(), [
        ...["before", "> hello there", ...reply(2), "Add: edited"],
        ...["> hello there", "  pasted edited", ...reply(4), "> third one", ...reply(2), "status 0"],
      ]);
    },
  );
}

testWith(
  ["python3"],
  "the chat spins while it replies, suits the theme, and keeps a pasted sequence as text",
  async () => {
    for (const [background, accent] of [["00/00/00", 117], ["ff/ff/ff", 25]]) {
      await using pty = new Pty(exampleCommand("chat"), { env: { EDITOR: "false" } });
      pty.emulator.terminal.parser.registerOscHandler(11, () => (pty.type(`\x1b]11;rgb:${background}\x07`), true));
      await pty.shows("Say something");
      pty.type("\x1b[200~a\x1b[8mb\x1b[201~\r");
      await pty.shows("Over to you.");
      assertEquals([pty.emulator.line(0), pty.emulator.look(0, 0)], ["> a�[8mb", `> fg${accent} Bold`]);
      assert(new Set(pty.output.match(/\xe2\xa0./g)).size > 3, "the spinner's frames");
      pty.type("kept\x0f");
      await pty.until(() => /failed.*│ kept /s.test(pty.emulator.text));
      pty.type("\x15\x04");
      assertEquals(await pty.finished(), 0);
      assertMatch(pty.emulator.lines.at(-1), /^false failed/);
      await pty.assertRestored();
    }
  },
);

testWith(["python3"], "the chat takes keys on a terminal that is lower than it would like", async () => {
  await using pty = new Pty(exampleCommand("chat"), { lines: 3, columns: 20 });
  await pty.shows("Say something");
  pty.type("one\x1b\rtwo");
  await pty.shows("│ two ");
});

testWith(["python3"], "under TERM=dumb the chat is prompts and replies, each once", async () => {
  await using pty = new Pty(exampleCommand("chat"), { env: { TERM: "dumb" } });
  for (const count of [1, 2]) {
    await pty.until(() => pty.emulator.history.filter((line) => line.startsWith(">")).length === count);
    pty.type("hello there\r");
  }
  await pty.until(() => pty.emulator.history.length > 16);
  pty.type("\x04");
  assertEquals(await pty.finished(), 0);
  assertEquals(pty.emulator.history, ["> hello there", ...reply(2), "> hello there", ...reply(2), ">"]);
});

testWith(["sh"], "the chat takes piped messages, and writes the same lines to a log", async () => {
  const args = ["-c", 'echo hello there | "$@"', "sh", ...exampleCommand("chat")];
  const { code, stdout } = await new Deno.Command("sh", { args }).output();
  assertEquals([code, decode(stdout).trimEnd().split("\n")], [0, ["> hello there", ...reply(2), ">"]]);
});
