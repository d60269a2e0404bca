/** The parameter language of capability strings, described in terminfo(5). */

type Value = number | string;

/** One `%` instruction, or literal text if `operator` is "". */
interface Instruction {
  operator: string;
  /** For `t` and `e`, the index of the instruction that a jump goes on after. */
  operand: Value;
  /** For `d`, `o`, `x`, `X` and `s`. */
  format?: { flags: string; width: number; precision: number };
}

interface Program {
  readonly instructions: readonly Instruction[];
  /** Strings converted from termcap never push: their parameters are on the stack to begin with. */
  readonly implicit: boolean;
}

const INSTRUCTION = /[^%]+|%(?:(:[-+# ]*|[# ]*)(\d*)(?:\.(\d*))?([doxXs])|([pPg])(.)|'(.)'?|\{(\d*)\}?|(.)|$)/gs;
/** A wider field is taken for damage, and ignored. */
const MAX_FIELD = 10_000;
const MAX_PROGRAMS = 512;

const BINARY: Record<string, (a: number, b: number) => number | boolean> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => Math.imul(a, b),
  "/": (a, b) => b && a / b,
  "m": (a, b) => b && a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "=": (a, b) => a === b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "A": (a, b) => a !== 0 && b !== 0,
  "O": (a, b) => a !== 0 || b !== 0,
};

const programs = new Map<string, Program>();

function parseInstruction(match: RegExpExecArray): Instruction {
  const { 0: text, 4: conversion, 5: access, 6: name, 7: character, 8: constant, 9: other } = match;
  if (text[0] !== "%") return { operator: "", operand: text };
  if (conversion) return { operator: conversion, operand: 0, format: parseFormat(match) };
  if (access) return { operator: access, operand: name!.charCodeAt(0) };
  if (character) return { operator: "{", operand: character.charCodeAt(0) };
  if (constant !== undefined) return { operator: "{", operand: Number(constant) | 0 };
  return other === "%" ? { operator: "", operand: "%" } : { operator: other ?? "?", operand: 0 };
}

function parseFormat({ 1: flags = "", 2: width = "", 3: precision }: RegExpExecArray): Instruction["format"] {
  const field = (digits: string): number => Number(digits) > MAX_FIELD ? 0 : Number(digits);
  return {
    flags: width[0] === "0" ? `${flags}0` : flags,
    width: field(width),
    precision: precision === undefined ? -1 : field(precision),
  };
}

/** The index of the `%;` that ends the branch at `start`, or for a `%t` of its `%e`. */
function branchEnd(instructions: Instruction[], start: number): number {
  for (let at = start + 1, depth = 0; at < instructions.length; at++) {
    const { operator } = instructions[at]!;
    if (operator === "?") depth++;
    else if (operator === ";" && depth-- === 0) return at;
    else if (operator === "e" && instructions[start]!.operator === "t" && depth === 0) return at;
  }
  return instructions.length;
}

function compile(text: string): Program {
  const instructions: Instruction[] = [];
  for (let match; (match = INSTRUCTION.exec(text));) instructions.push(parseInstruction(match));
  let implicit = true;
  for (let at = 0; at < instructions.length; at++) {
    const { operator } = instructions[at]!;
    if (operator === "t" || operator === "e") instructions[at]!.operand = branchEnd(instructions, at);
    else if (operator === "p") implicit = false;
  }
  const program = { instructions, implicit };
  if (programs.size >= MAX_PROGRAMS) programs.clear();
  programs.set(text, program);
  return program;
}

function formatValue(value: Value, { operator, format }: Instruction): string {
  const { flags, width, precision } = format!;
  let [sign, body] = ["", ""];
  if (operator === "s") {
    if (typeof value === "string") body = precision < 0 ? value : value.slice(0, precision);
  } else {
    const number = typeof value === "number" ? value : 0;
    body = operator === "d" ? String(Math.abs(number)) : (number >>> 0).toString(operator === "o" ? 8 : 16);
    body = precision === 0 && number === 0 ? "" : body.padStart(precision, "0");
    if (operator === "d") sign = number < 0 ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
    else if (flags.includes("#") && number !== 0) sign = operator !== "o" ? "0x" : body[0] === "0" ? "" : "0";
    if (flags.includes("0") && !flags.includes("-") && precision < 0) body = body.padStart(width - sign.length, "0");
  }
  const text = operator === "X" ? (sign + body).toUpperCase() : sign + body;
  return flags.includes("-") ? text.padEnd(width) : text.padStart(width);
}

/** Puts `parameters` into a capability. `statics` holds the variables `A` to `Z`. Padding marks stay. */
export function expand(text: string, parameters: readonly Value[], statics: number[]): string {
  const { instructions, implicit } = programs.get(text) ?? compile(text);
  const values = parameters.map((value) => typeof value === "string" ? value : value | 0);
  const stack: Value[] = implicit ? [values[1] ?? 0, values[0] ?? 0] : [];
  const dynamics: number[] = [];
  const variablesFor = (letter: number): number[] => letter < 0x61 ? statics : dynamics;
  const pop = (): number => {
    const value = stack.pop();
    return typeof value === "number" ? value : 0;
  };
  let result = "";
  let incremented = false;

  for (let at = 0; at < instructions.length; at++) {
    const instruction = instructions[at]!;
    const { operator } = instruction;
    const operand = instruction.operand as number;
    if (operator === "") result += instruction.operand;
    else if (operator === "p") stack.push(values[operand - 0x31] ?? 0);
    else if (operator === "t") at = pop() === 0 ? operand : at;
    else if (operator === "e") at = operand;
    else if (operator === "?" || operator === ";") continue;
    else if (instruction.format) result += formatValue(stack.pop() ?? 0, instruction);
    // A zero byte would end a C string, so terminals have always been sent 0x80 for it.
    else if (operator === "c") result += String.fromCharCode(pop() & 0xff || 0x80);
    else if (operator === "P") variablesFor(operand)[operand] = pop();
    else if (operator === "g") stack.push(variablesFor(operand)[operand] ?? 0);
    else if (operator === "{") stack.push(operand);
    else if (operator === "l") stack.push(lengthOf(stack.pop()));
    else if (operator === "!") stack.push(pop() === 0 ? 1 : 0);
    else if (operator === "~") stack.push(~pop());
    else if (operator === "i" && !incremented) {
      incremented = true;
      for (const i of [0, 1]) {
        const value = values[i] ?? 0;
        if (typeof value === "number") values[i] = value + 1;
        // ncurses ends up with the two swapped here, so `tput` does too.
        if (implicit && i < stack.length) stack[i] = values[i]!;
      }
    } else if (operator in BINARY) {
      const right = pop();
      stack.push(Number(BINARY[operator]!(pop(), right)) | 0);
    }
  }
  return result;
}

function lengthOf(value: Value | undefined): number {
  return typeof value === "string" ? value.length : 0;
}
