/** Asking for the terminal's colours. */
export {};
