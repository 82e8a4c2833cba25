import { Mistake } from '../mistake.ts';

const LONGEST = 200;

export function assert(condition: unknown, message: string): asserts condition {
  if (!condition) throw new Mistake(message);
}

export const shorten = (text: string) => (text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text);
const json = (value: unknown) => JSON.stringify(value) ?? 'nothing';
export const quote = (value: unknown) => shorten(json(value));

const withCause = (message: string, cause?: string) => new Mistake(cause ? `${message}\n${cause}` : message);

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** Text that is equal for two values if they differ only in the order of their lists or keys. */
function canonical(value: unknown): string {
  if (!isObject(value)) return String(JSON.stringify(value));
  if (Array.isArray(value)) return `[${value.map(canonical).sort()}]`;
  const entries = Object.entries(value).map(([key, each]) => `${key}:${canonical(each)}`);
  return `{${entries.sort()}}`;
}

/** Removes one equal item for each of `others`. */
function without(items: unknown[], others: unknown[]): unknown[] {
  const left = others.map(canonical);
  return items.filter((item) => {
    const at = left.indexOf(canonical(item));
    if (at >= 0) left.splice(at, 1);
    return at < 0;
  });
}

/** Two long texts may start alike, so each is shown from just before the place where they differ. */
function fromFirstDifference(a: string, b: string): string[] {
  const at = a.split('').findIndex((character, i) => character !== b[i]);
  const start = (at < 0 ? a.length : at) - LONGEST / 4;
  const isLong = Math.max(a.length, b.length) > LONGEST;
  return [a, b].map((text) => shorten(isLong && start > 0 ? `…${text.slice(start)}` : text));
}

function difference(actual: unknown, expected: unknown): string {
  const [is = '', should = ''] = fromFirstDifference(json(actual), json(expected));
  const isCutShort = is.includes('…') || should.includes('…');
  if (!isCutShort || !Array.isArray(actual) || !Array.isArray(expected))
    return `\n  should be  ${should}\n  but is     ${is}`;

  // For long lists, it is clearer to name only the items that differ.
  const [missing, extra] = [without(expected, actual), without(actual, expected)];
  const lacks = missing.length > 0 ? `\n  is missing       ${quote(missing)}` : '';
  const has = extra.length > 0 ? `\n  should not have  ${quote(extra)}` : '';
  return lacks + has || '\n  has the right items, in the wrong order.';
}

/** For text, numbers and lists of them. `cause` tells the learner where to look if they differ. */
export function expectSame(what: string, actual: unknown, expected: unknown, cause?: string): void {
  if (json(actual) !== json(expected)) throw withCause(what + difference(actual, expected), cause);
}

/** Points at the first place where an answer is wrong. Lists may come in any order. */
export function expectAnswer(
  asked: string,
  actual: unknown,
  expected: unknown,
  cause?: string,
  path = 'data',
): void {
  if (canonical(actual) === canonical(expected)) return;
  if (isObject(actual) && isObject(expected) && actual.length === expected.length) {
    for (const key of Object.keys(expected)) {
      const step = Array.isArray(expected) ? `[${key}]` : `.${key}`;
      expectAnswer(asked, actual[key], expected[key], cause, path + step);
    }
  }
  throw withCause(`For ${asked}\n${path}${difference(actual, expected)}`, cause);
}
