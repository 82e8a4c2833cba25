// Given: Vitest needs Node, so this stands in for a small part of it.
// In an app, you import `test` and `expect` from 'vitest'.

export const tests: { name: string; run: () => unknown }[] = [];

export function test(name: string, run: () => unknown) {
  tests.push({ name, run });
}

/** JSON with its keys sorted, so that their order makes no difference. */
const show = (value: unknown) =>
  JSON.stringify(value, (_key, each) =>
    each && typeof each === 'object' && !Array.isArray(each)
      ? Object.fromEntries(Object.entries(each).sort(byKey))
      : each,
  );

const byKey = ([a]: [string, unknown], [b]: [string, unknown]) =>
  a.localeCompare(b);

export function expect(actual: unknown) {
  function check(isRight: boolean, wanted: string) {
    if (!isRight) throw new Error(`expected ${show(actual)} to ${wanted}`);
  }
  return {
    /** For text, numbers and null. */
    toBe: (expected: unknown) =>
      check(Object.is(actual, expected), `be ${show(expected)}`),
    /** For objects and lists, which are compared by what is in them. */
    toEqual: (expected: unknown) =>
      check(show(actual) === show(expected), `equal ${show(expected)}`),
    toBeNull: () => check(actual === null, 'be null'),
    toBeUndefined: () => check(actual === undefined, 'be undefined'),
    toContain: (part: string) =>
      check(String(actual).includes(part), `contain ${show(part)}`),
  };
}
