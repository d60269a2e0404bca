/** The machinery of this folder that the layers above may use. None of it is public. */
export { ByteQueue } from "./_byte_queue.ts";
export { keyboardOf } from "./_keyboard.ts";
export { bitsOf, keyPress } from "./_key_press.ts";
export { exactSequence } from "./_kitty_keys.ts";
export { classicSequence } from "./_xterm_keys.ts";
export { isDark } from "./_theme_watch.ts";
