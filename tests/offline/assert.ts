/** The part of `@std/assert` in use, for machines that cannot reach JSR. */
import node from "node:assert/strict";

export function assert(expression: unknown, message?: string): asserts expression {
  node.ok(expression, message ?? "Expected a true value");
}

export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  try {
    node.deepEqual(actual, expected);
  } catch (error) {
    throw message ? new Error(`${message}\n${(error as Error).message}`) : error;
  }
}

export function assertMatch(actual: string, expected: RegExp, message?: string): void {
  assert(expected.test(actual), message ?? `Expected ${JSON.stringify(actual)} to match ${expected}`);
}

export function assertNotMatch(actual: string, expected: RegExp, message?: string): void {
  assert(!expected.test(actual), message ?? `Expected ${JSON.stringify(actual)} not to match ${expected}`);
}

export function assertStringIncludes(actual: string, expected: string, message?: string): void {
  assert(actual.includes(expected), message ?? `Expected ${JSON.stringify(expected)} in ${JSON.stringify(actual)}`);
}

type ErrorClass = abstract new (...args: never[]) => Error;

function matching(type: ErrorClass, included: string): (error: unknown) => boolean {
  return (error) => error instanceof type && error.message.includes(included);
}

export function assertThrows(action: () => unknown, type: ErrorClass = Error, included = ""): void {
  node.throws(action, matching(type, included));
}

export function assertRejects(action: () => Promise<unknown>, type: ErrorClass = Error, included = ""): Promise<void> {
  return node.rejects(action, matching(type, included));
}
