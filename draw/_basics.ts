/** What nearly every routine needs, in one namespace, so that the busiest files can make local constants of it. */
export { changed, failed } from "../screen/refresh.ts";
export { strict } from "../strict/switch.ts";
export { isBits, isIndex, isInt } from "../window/numbers.ts";
export { ERR, OK } from "../window/status.ts";
export { isOpen } from "../window/surface.ts";
