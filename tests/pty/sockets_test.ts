/** Screens on real sockets, on each runtime. */
import { assert, assertEquals, assertMatch } from "@std/assert";
import { encode } from "../support/bytes.ts";
import { exampleCommand } from "../support/examples.ts";
import { RUNTIMES, scriptCommand, testOn } from "../support/scripts.ts";
import { Server, Viewer } from "../support/servers.ts";
import { until } from "../support/until.ts";

/** Of 10 KB each. Together they are several times what the kernel holds for a socket. */
const FRAMES = 2000;

const SERVE = `
  import { createServer } from "node:net";
  import { Duplex } from "node:stream";
  async function serve(output, input) {
    const screen = c.newterm("xterm", output, input, { lines: 50, columns: 200 });
    const own = c.bind_screen(screen, c);
    own.noecho();
    if (await own.get_wch() === "a") {
      const text = Array.from({ length: 300 }, (_, i) => String.fromCharCode(48 + i * i % 71)).join("");
      for (let frame = 1; frame <= ${FRAMES}; frame++) {
        for (let y = 0; y < 49; y++) own.mvaddstr(y, 0, text.substr((frame * 7 + y * y) % 99, 199));
        own.mvaddstr(49, 0, "frame " + frame + ".");
        own.refresh();
        await new Promise(setImmediate);
      }
      console.log("animated");
    } else own.addstr("served");
    own.timeout(5);
    while (!own.input_ended()) await own.getch();
    c.delscreen(screen);
    console.log("disconnected");
  }
  function listen(accept) {
    const server = createServer(accept).listen(0, "127.0.0.1", () => console.log("127.0.0.1:" + server.address().port));
  }`;

const NODE_SOCKET = "listen((socket) => serve(socket, socket));";
const WEB_SOCKET = `listen((socket) => {
  const { writable, readable } = Duplex.toWeb(socket);
  serve(writable, readable);
});`;
const DENO_SOCKET = `const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  console.log("127.0.0.1:" + listener.addr.port);
  for await (const connection of listener) serve(connection, connection);`;

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, []);
  const kinds = {
    "a Node socket": NODE_SOCKET,
    ...runtime === "deno" ? { "Deno's connection": DENO_SOCKET } : { "a socket's Web streams": WEB_SOCKET },
  };

  for (const [kind, listen] of Object.entries(kinds)) {
    test(`a client that stalls on ${kind} holds up no other, and then gets the latest frame`, async () => {
      await using server = await Server.start(scriptCommand(SERVE + listen, { runtime, flags: ["-N"] }));
      const prints = (text: string) => until(() => server.output.includes(text), () => `${text}: ${server.output}`);
      using stalled = new Viewer(await server.connect(), 50, 200);
      await stalled.type("a");
      await prints("animated");
      {
        using other = new Viewer(await server.connect(), 50, 200);
        await other.type("b");
        await other.read("served");
        assertEquals(other.text, "served");
      }
      await prints("disconnected");
      await stalled.read(`frame ${FRAMES}.`);
      assert(stalled.received < FRAMES * 6000, `${stalled.received} bytes`);
    });
  }

  test("the example server gives each connection a screen, and outlives those that vanish", async () => {
    await using server = await Server.start([...exampleCommand("server", runtime, ["-N"]), "0"]);
    using first = new Viewer(await server.connect());
    await first.read("visitor 1.");
    {
      // Closing with bytes unread resets the connection.
      using vanishing = await server.connect();
      await vanishing.read(new Uint8Array(1));
    }
    const hasty = await server.connect();
    await hasty.write(encode("\x1bOAq"));
    await hasty.closeWrite();
    assertMatch(await new Response(hasty.readable).text(), /visitor 3.*KEY_UP.*1049l/s);
    await first.type("é");
    await first.read("You pressed é");
    await first.type("qmore");
    await first.read();
    assertEquals([first.alternate, server.hasEnded, server.output.split("\n").length], [false, false, 2]);
  });
}
