/** The platform that this process runs on. */
import { denoPlatform } from "./deno.ts";
import { nodePlatform } from "./node.ts";
import type { Platform } from "./platform.ts";

export const runtime: Platform = "Deno" in globalThis ? denoPlatform : nodePlatform;
