import { expect, test } from 'vitest';
import { yearsIn } from './year.ts';

test.each([
  ['en', 1901, 1975, '1901–1975'],
  ['en', -100, -44, '100–44 BC'],
  ['en', -63, 14, '63 BC–AD 14'],
  ['cy', null, -1699, '?–1699 CC'],
])('in %s, a life from %s to %s is %s', (language, from, to, text) => {
  expect(yearsIn(language, from, to)).toBe(text);
});
