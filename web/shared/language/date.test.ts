import { expect, test } from 'vitest';
import { dateIn, typedDate } from './date.ts';

test.each([
  ['1902-11-03', '3 November 1902', '3 Tachwedd 1902'],
  ['1902-01', 'January 1902', 'Ionawr 1902'],
  ['0850', '850', '850'],
  ['-0044-03-15', '15 March 44 BC', '15 Mawrth 44 CC'],
])('%s is %s, or %s', (date, en, cy) => {
  expect([dateIn('en', date), dateIn('cy', date)]).toEqual([en, cy]);
});

test.each([
  [' 1902 ', '1902'],
  ['-44', '-0044'],
  ['1902-3-1', '1902-03-01'],
  ['3 nov 1902', '1902-11-03'],
  ['Rhagfyr 850', '0850-12'],
  ['', ''],
  // Each of these could be read in two ways, or in none.
  ['3/11/1902', '3/11/1902'],
  ['3-11-02', '3-11-02'],
  ['Nov 02', 'Nov 02'],
  ['about 1902', 'about 1902'],
])('"%s" is sent as "%s"', (typed, sent) => {
  expect(typedDate(typed)).toBe(sent);
});
