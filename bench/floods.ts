/** How long others wait while one client floods examples/server.ts. Run it with `deno run -A`. */
import { exampleCommand } from "../tests/support/examples.ts";
import { RUNTIMES } from "../tests/support/scripts.ts";
import { Server } from "../tests/support/servers.ts";
import { table } from "./markdown.ts";

const FLOOD_BYTES = 2_000_000;
const FLOODS = { "Letters": "a", "Mouse reports": "\x1b[<35;9;9M", "Overlong sequences": `\x1b[${"$".repeat(4094)}` };

async function send(connection: Deno.Conn, text: string): Promise<void> {
  for (let rest = new TextEncoder().encode(text); rest.length > 0;) rest = rest.subarray(await connection.write(rest));
}

/** The longest time from another client's key to its answer, in milliseconds. */
async function longestWait(server: Server, piece: string): Promise<number> {
  using other = await server.connect();
  const buffer = new Uint8Array(65536);
  const exchange = async (key: string): Promise<number> => {
    const start = performance.now();
    await send(other, key);
    while (!new TextDecoder().decode(buffer.subarray(0, await other.read(buffer) ?? 0)).includes(key));
    return performance.now() - start;
  };
  await exchange("#");
  const flooder = await server.connect();
  let isOver = false;
  const flood = Promise.all([
    send(flooder, `${piece.repeat(FLOOD_BYTES / piece.length)}q`),
    flooder.readable.pipeTo(new WritableStream()),
  ]).finally(() => isOver = true);
  let longest = 0;
  for (let i = 0; !isOver; i++) {
    longest = Math.max(longest, await exchange(i % 2 ? "#" : "%"));
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  await flood;
  return longest;
}

export async function floodReport(): Promise<string> {
  const rows = [];
  for (const runtime of RUNTIMES) {
    await using server = await Server.start([...exampleCommand("server", runtime, ["-N"]), "0"]);
    const waits = [];
    for (const piece of Object.values(FLOODS)) waits.push(`${(await longestWait(server, piece)).toFixed(0)} ms`);
    rows.push([runtime[0]!.toUpperCase() + runtime.slice(1), ...waits]);
  }
  return table(["Runtime", ...Object.keys(FLOODS)], rows);
}

if (import.meta.main) console.log(await floodReport());
