#!/usr/bin/env bash
# Installs the committed library from outside the checkout in each way that the README names, and draws with it.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export TERM=xterm-256color
git clone -q "$root" "$work/curses"

# Writes a program that uses every export, importing from the specifier $1.
program() {
  cat <<END
import { addstr, endwin, initscr, newwin, refresh, type Window } from "$1";
import { napms } from "$1/kernel";
import { scrollok } from "$1/outopts";
import { new_panel } from "$1/panel";
import { new_item } from "$1/menu";
import { new_field } from "$1/form";
import { tigetnum } from "$1/terminfo";
import { TestTerminal } from "$1/testing";
import { Textbox } from "$1/textpad";

const stdscr: Window = initscr();
const made = [new_panel(newwin(1, 1, 0, 0)), new_item("a", ""), new_field(1, 5, 0, 0, 0, 0), TestTerminal, Textbox];
addstr(["drawn", made.every(Boolean), scrollok(stdscr, true), await napms(1), tigetnum("colors")].join(":"));
refresh();
endwin();
END
}

draws() {
  "$@" </dev/null | grep -aq "drawn:true:0:0:256" || { echo "In $PWD, this did not draw: $*"; exit 1; }
  echo "ok: $(basename "$PWD"): $*"
}

mkdir "$work/links" && cd "$work/links"
echo '{ "links": ["../curses"] }' >deno.json
program jsr:@tscurses/curses >main.ts
draws deno run -q --check main.ts

(cd "$work/curses" && npm install --silent && npm pack --silent --pack-destination "$work" >/dev/null)
for source in "$work"/tscurses-curses-*.tgz "git+file://$work/curses"; do
  mkdir "$work/${source##*[./]}-install" && cd "$work/${source##*[./]}-install"
  echo '{ "type": "module" }' >package.json
  npm install --silent "$source"
  program @tscurses/curses >main.ts
  "$work/curses/node_modules/.bin/tsc" --strict --target es2022 --module nodenext main.ts
  draws node main.js
  draws bun main.js
  draws deno run -q --check main.ts
done

# The streams of each runtime must fit the types of newterm.
npm install --silent @types/node@20.19.9
cat >streams.ts <<END
import { Socket } from "node:net";
import process from "node:process";
import { newterm } from "@tscurses/curses";

newterm(null, process.stderr, process.stdin);
newterm(null, new Socket(), new Socket());
newterm(null, new WritableStream<Uint8Array>(), new ReadableStream<Uint8Array>().getReader());
END
"$work/curses/node_modules/.bin/tsc" --strict --noEmit --skipLibCheck --target es2022 --module nodenext streams.ts
deno check -q streams.ts

mkdir "$work/bun-add" && cd "$work/bun-add"
echo '{ "type": "module" }' >package.json
bun add --silent "$work"/tscurses-curses-*.tgz
program @tscurses/curses >main.ts
draws bun main.ts
