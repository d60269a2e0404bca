/** The platform that this code runs on. */
import { denoPlatform } from "./_deno.ts";
import { node } from "./_node_api.ts";
import { nodePlatform } from "./_node.ts";
import type { Platform } from "./platform.ts";

/** A web page or its like, where screens run on streams alone. */
function platformWithoutProcess(): Platform {
  const [none, no] = [(): null => null, (): boolean => false];
  return {
    hasProcess: false,
    isWindows: false,
    hasPermissions: false,
    mayHaveTerminal: no,
    signals: {
      keepsPending: false,
      stop: "SIGTSTP",
      listen: none,
      replaceDefault: none,
      listenersOf: () => [],
      imitation: none,
      isHandled: no,
      send: no,
      restartDelay: () => 0,
    },
    env: () => "",
    noColor: no,
    descriptorOf: none,
    isTerminal: no,
    write(): number {
      throw new Error("There is no standard output.");
    },
    size: none,
    switchInputMode: (mode) => mode,
    openControllingTerminal: none,
    openControllingOutput: none,
    hasGentleReads: false,
    canWaitOn: no,
    withProcess: () => none,
    onExit: () => none,
    exit: none,
  };
}

function findPlatform(): Platform {
  if ("Deno" in globalThis) return denoPlatform();
  // A bundler may give a page a `process` that has little more than `env`.
  return typeof node.process?.getBuiltinModule === "function" ? nodePlatform() : platformWithoutProcess();
}

export const runtime: Platform = /* @__PURE__ */ findPlatform();
