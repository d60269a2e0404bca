#!/usr/bin/env bash
# Installs the committed library from outside the checkout in each way that the README names, and draws with it.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export TERM=xterm-256color
git clone -q "$root" "$work/curses"

program="$root/tools/package/every_subpath.ts"
bin="$work/curses/node_modules/.bin"

draws() {
  "$@" </dev/null | grep -aq "drawn:true:0:0:256" || { echo "In $PWD, this did not draw: $*"; exit 1; }
  echo "ok: $(basename "$PWD"): $*"
}

mkdir "$work/links" && cd "$work/links"
echo '{ "links": ["../curses"], "imports": { "@tscurses/curses": "jsr:@tscurses/curses" } }' >deno.json
cp "$program" main.ts
draws deno run -q --check main.ts

(cd "$work/curses" && npm install --silent && npm pack --silent --pack-destination "$work" >/dev/null)
for source in "$work"/tscurses-curses-*.tgz "git+file://$work/curses"; do
  mkdir "$work/${source##*[./]}-install" && cd "$work/${source##*[./]}-install"
  echo '{ "type": "module" }' >package.json
  npm install --silent "$source"
  cp "$program" main.ts
  "$bin/tsc" --strict --target es2022 --module nodenext main.ts
  draws node main.js
  draws bun main.js
  draws deno run -q --check main.ts
done

tarball=$(echo "$work"/tscurses-curses-*.tgz)
npx -y publint@0.3.25 run --strict "$tarball"
# The package is ES modules alone, which `require` loads from Node 20.19 on.
npx -y @arethetypeswrong/cli@0.18.5 --quiet --ignore-rules cjs-resolves-to-esm -- "$tarball"
"$bin/tsc" --strict --noEmit --target es2022 --module es2022 --moduleResolution node10 main.ts
node "$root/tools/package/check_installed.mjs" "$bin/esbuild"

# The streams of each runtime must fit the types of newterm.
npm install --silent @types/node@20.19.9
cat >streams.ts <<END
import { Socket } from "node:net";
import process from "node:process";
import { above_stream, newterm } from "@tscurses/curses";

newterm(null, process.stderr, process.stdin);
newterm(null, new Socket(), new Socket());
newterm(null, new WritableStream<Uint8Array>(), new ReadableStream<Uint8Array>().getReader());
process.stdin.pipe(above_stream());
new ReadableStream<Uint8Array>().pipeTo(above_stream().writable);
END
"$bin/tsc" --strict --noEmit --skipLibCheck --target es2022 --module nodenext streams.ts
deno check -q streams.ts

mkdir "$work/bun-add" && cd "$work/bun-add"
echo '{ "type": "module" }' >package.json
bun add --silent "$work"/tscurses-curses-*.tgz
cp "$program" main.ts
draws bun main.ts
