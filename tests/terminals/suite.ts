/** Tests that run once on each real terminal. */
import { type RealTerminal, TERMINALS } from "./emulators.ts";
import { Session } from "./session.ts";

function isInstalled({ programs }: RealTerminal): boolean {
  const check = ["Xvfb", "xdotool", "xclip", ...programs].map((program) => `command -v ${program}`).join(" && ");
  return Deno.build.os === "linux" && new Deno.Command("sh", { args: ["-c", check] }).outputSync().success;
}

/** `Deno.test` on a fresh start of each terminal. It is skipped where one is not installed, except in CI. */
export function testOnEach(name: string, body: (session: Session, t: Deno.TestContext) => Promise<void>): void {
  for (const terminal of TERMINALS.filter(({ name }) => !/\d|foot|dvtm|zellij|mosh|Neovim|Emacs/.test(name))) {
    Deno.test({
      name: `${terminal.name}: ${name}`,
      ignore: !Deno.env.get("CI") && !isInstalled(terminal),
      async fn(t) {
        await using session = await Session.start(terminal);
        await body(session, t);
      },
    });
  }
}
