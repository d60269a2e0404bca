/** Breaking text into lines. */
export {};
