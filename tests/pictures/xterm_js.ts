/**
 * Makes xterm.js a terminal like the others: serves a page that has it, and joins that to a pty in which `./loop` runs.
 * It writes the page's address to the file `address`.
 */
import { packageFile } from "../support/packages.ts";

const PAGE = `<!doctype html><link rel="stylesheet" href="xterm.css">
<body style="margin: 0; background: black"><script src="xterm.js"></script><script src="image.js"></script><script>
  const terminal = new Terminal({ fontFamily: "Liberation Mono", fontSize: 15, allowProposedApi: true });
  terminal.loadAddon(new ImageAddon.ImageAddon());
  terminal.open(document.body);
  const socket = new WebSocket(location.href.replace("http", "ws"));
  socket.binaryType = "arraybuffer";
  socket.onmessage = ({ data }) => terminal.write(new Uint8Array(data));
  terminal.onData((text) => socket.send(text));
</script>`;

/** The test finds these, since it is the one with the cache of packages. */
export function pageFiles(): string[] {
  return [
    packageFile("@xterm/xterm@6.0.0", "css/xterm.css"),
    packageFile("@xterm/xterm@6.0.0", "lib/xterm.js"),
    packageFile("@xterm/addon-image@0.9.0", "lib/addon-image.js"),
  ];
}

async function relay(socket: WebSocket): Promise<void> {
  const args = ["-qfc", "stty rows 24 cols 80; exec ./loop", "/dev/null"];
  const env = { TERM: "xterm-256color", COLORTERM: "truecolor" };
  const pty = new Deno.Command("script", { args, env, stdin: "piped", stdout: "piped" }).spawn();
  const input = pty.stdin.getWriter();
  socket.onmessage = ({ data }) => input.write(new TextEncoder().encode(data));
  for await (const bytes of pty.stdout) socket.send(bytes);
}

if (import.meta.main) {
  const files = new Map(["/xterm.css", "/xterm.js", "/image.js"].map((path, i) => [path, Deno.args[i]!]));
  const onListen = ({ port }: Deno.NetAddr) => Deno.writeTextFileSync("address", `http://127.0.0.1:${port}/`);
  Deno.serve({ hostname: "127.0.0.1", port: 0, onListen }, (request) => {
    if (request.headers.has("upgrade")) {
      const { socket, response } = Deno.upgradeWebSocket(request);
      socket.onopen = () => relay(socket);
      return response;
    }
    const file = files.get(new URL(request.url).pathname);
    const type = !file ? "text/html" : file.endsWith(".css") ? "text/css" : "text/javascript";
    return new Response(file ? Deno.readFileSync(file) : PAGE, {
      headers: { "content-type": `${type};charset=utf-8` },
    });
  });
}
