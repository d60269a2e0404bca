export const SIGNATURES: Record<string, string> = {};
