/** Drawing text in a box. */
export {};
