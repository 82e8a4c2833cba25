import { isDeepStrictEqual } from 'node:util';
import { Mistake } from '../mistake.ts';

export function insist(condition: unknown, complaint: string): asserts condition {
  if (!condition) throw new Mistake(complaint);
}

export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length > 240 ? `${text.slice(0, 240)}…` : text;
}

export function expectSame(what: string, actual: unknown, expected: unknown): void {
  insist(
    isDeepStrictEqual(actual, expected),
    `${what}\n  should be  ${quote(expected)}\n  but is     ${quote(actual)}`,
  );
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** The same for any two values that differ only in the order of their lists or keys. */
function canonical(value: unknown): string {
  if (!isObject(value)) return String(JSON.stringify(value));
  if (Array.isArray(value)) return `[${value.map(canonical).sort()}]`;
  return `{${Object.entries(value)
    .map(([key, each]) => `${key}:${canonical(each)}`)
    .sort()}}`;
}

/** Points at the first place where an answer is wrong. Lists may come in any order. */
export function expectAnswer(asked: string, actual: unknown, expected: unknown, path = 'data'): void {
  if (canonical(actual) === canonical(expected)) return;
  if (isObject(actual) && isObject(expected) && actual.length === expected.length) {
    for (const key of Object.keys(expected))
      expectAnswer(
        asked,
        actual[key],
        expected[key],
        Array.isArray(expected) ? `${path}[${key}]` : `${path}.${key}`,
      );
  }
  const sizes =
    Array.isArray(actual) && Array.isArray(expected)
      ? ` has ${actual.length} items, not ${expected.length}. It`
      : '';
  expectSame(`for ${asked}\n${path}${sizes}`, JSON.parse(JSON.stringify(actual ?? null)), expected);
}
