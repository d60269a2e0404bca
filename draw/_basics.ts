/** What nearly every routine needs, in one namespace, so that the busiest files can make local constants of it. */
export { changed, failed } from "../screen/refresh.ts";
export { strict } from "../base/strict.ts";
export { isBits, isInt } from "../base/numbers.ts";
export { ERR, OK } from "../base/status.ts";
export { isOpen } from "../window/surface.ts";
