/**
 * Picks one of its arguments, in a few lines below the prompt, and prints it. Usage: deno run -E examples/picker.ts A B
 */
import {
  A_BOLD,
  A_NORMAL,
  A_REVERSE,
  attrset,
  COLS,
  erase,
  events,
  LINES,
  mvaddstr,
  refresh,
  set_escdelay,
  stdscr,
  textClusters,
  truncateText,
  use_default_colors,
  wrapper,
} from "../mod.ts";

const choices = Deno.args.length > 0 ? Deno.args : ["apple", "apricot", "banana", "cherry", "mango", "桃", "plum"];

function draw(query: string, matches: string[], selected: number): void {
  const rows = LINES - 1;
  const first = Math.max(selected - rows + 1, 0);
  erase();
  for (const [i, match] of matches.slice(first, first + rows).entries()) {
    attrset(first + i === selected ? A_REVERSE : A_NORMAL);
    mvaddstr(i + 1, 0, truncateText(`  ${match} `, COLS - 1, "…"));
  }
  attrset(A_BOLD);
  mvaddstr(0, 0, truncateText(`> ${query}`, COLS - 1));
}

const choice = await wrapper(async () => {
  use_default_colors();
  set_escdelay(50);
  let [query, matches, selected] = ["", choices, 0];
  draw(query, matches, selected);
  try {
    for await (const event of events(stdscr)) {
      const key = event.type === "key" ? event : { name: "", text: "" };
      if (key.name === "escape") return;
      if (key.name === "enter") return matches[selected];
      query = key.name === "backspace" ? textClusters(query).slice(0, -1).join("") : query + key.text;
      matches = choices.filter((choice) => choice.toLowerCase().includes(query.toLowerCase()));
      selected += key.name === "down" ? 1 : key.name === "up" ? -1 : 0;
      selected = Math.max(Math.min(selected, matches.length - 1), 0);
      draw(query, matches, selected);
    }
  } finally {
    // What an inline screen shows last stays in the scrollback.
    erase();
    refresh();
  }
}, { inline: 6 });

if (choice === undefined) Deno.exit(1);
console.log(choice);
