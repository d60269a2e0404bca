/** Tests that run on real terminals. */
import { type RealTerminal, TERMINALS } from "./emulators.ts";
import { Session } from "./session.ts";

type Body = (session: Session, t: Deno.TestContext) => Promise<void>;

function isInstalled({ programs }: RealTerminal): boolean {
  const check = ["Xvfb", "xdotool", "xclip", ...programs].map((program) => `command -v '${program}'`).join(" && ");
  return Deno.build.os === "linux" && new Deno.Command("sh", { args: ["-c", check] }).outputSync().success;
}

/** `Deno.test` on a fresh start of a terminal. It is skipped where that is not installed, except in CI. */
export function testOnTerminal(terminal: RealTerminal, name: string, body: Body): void {
  Deno.test({
    name: `${terminal.name}: ${name}`,
    ignore: !Deno.env.get("CI") && !isInstalled(terminal),
    async fn(t) {
      await using session = await Session.start(terminal);
      await body(session, t);
    },
  });
}

export function testOnEach(name: string, body: Body): void {
  for (const terminal of TERMINALS) testOnTerminal(terminal, name, body);
}
