/** The machinery of this folder that the layers above may use. None of it is public. */
export { ByteQueue } from "./_byte_queue.ts";
export { keyboardOf } from "./_keyboard.ts";
export { classicSequence, exactSequence, keyPress } from "./_xterm_keys.ts";
