import { isDeepStrictEqual } from 'node:util';
import { Mistake } from '../mistake.ts';

const LONGEST = 200;

export function insist(condition: unknown, complaint: string): asserts condition {
  if (!condition) throw new Mistake(complaint);
}

export const shorten = (text: string) => (text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text);
export const quote = (value: unknown) => shorten(JSON.stringify(value) ?? 'nothing');

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** The same for any two values that differ only in the order of their lists or keys. */
function canonical(value: unknown): string {
  if (!isObject(value)) return String(JSON.stringify(value));
  if (Array.isArray(value)) return `[${value.map(canonical).sort()}]`;
  const entries = Object.entries(value).map(([key, each]) => `${key}:${canonical(each)}`);
  return `{${entries.sort()}}`;
}

/** Each of `others` cancels one equal item. */
function without(items: unknown[], others: unknown[]): unknown[] {
  const left = others.map(canonical);
  return items.filter((item) => {
    const at = left.indexOf(canonical(item));
    if (at >= 0) left.splice(at, 1);
    return at < 0;
  });
}

function difference(actual: unknown, expected: unknown): string {
  const [is, should] = [quote(actual), quote(expected)];
  const isCutShort = is.endsWith('…') || should.endsWith('…');
  if (!isCutShort || !Array.isArray(actual) || !Array.isArray(expected))
    return `\n  should be  ${should}\n  but is     ${is}`;

  // Two long lists may well start alike, so say only where they part.
  const [missing, extra] = [without(expected, actual), without(actual, expected)];
  const lacks = missing.length > 0 ? `\n  is missing       ${quote(missing)}` : '';
  const has = extra.length > 0 ? `\n  should not have  ${quote(extra)}` : '';
  return lacks + has || '\n  has the right items, in the wrong order.';
}

export function expectSame(what: string, actual: unknown, expected: unknown): void {
  if (!isDeepStrictEqual(actual, expected)) throw new Mistake(what + difference(actual, expected));
}

/** Points at the first place where an answer is wrong. Lists may come in any order. */
export function expectAnswer(asked: string, actual: unknown, expected: unknown, path = 'data'): void {
  if (canonical(actual) === canonical(expected)) return;
  if (isObject(actual) && isObject(expected) && actual.length === expected.length) {
    for (const key of Object.keys(expected)) {
      const step = Array.isArray(expected) ? `[${key}]` : `.${key}`;
      expectAnswer(asked, actual[key], expected[key], path + step);
    }
  }
  throw new Mistake(`For ${asked}\n${path}${difference(actual, expected)}`);
}
