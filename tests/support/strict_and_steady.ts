/** Is loaded before a program. It turns strict mode on, and makes each run of the program like the last. */
import { use_strict } from "../../mod.ts";

use_strict(true);

let seed = 1;
Math.random = () => (seed = seed * 48_271 % 0x7fffffff) / 0x7fffffff;
