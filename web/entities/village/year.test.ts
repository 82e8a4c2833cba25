import { expect, test } from 'vitest';
import { inYear, pastYear } from './year.ts';

test('only a whole year is read from an address', () => {
  const read = (text) => pastYear(new URLSearchParams({ year: text }));
  expect(['1851', '-44', '0'].map(read)).toEqual([1851, -44, 0]);
  for (const text of ['', 'soon', '1851.5', '1e3', '99999999999']) expect(read(text)).toBeNull();
});

test('a year is kept on the way to the screens that can show it, and to no other', () => {
  const links = ['/', '/?person=2', '/houses/5', '/people/2', '/people/2/tree', '/people?q=a', '/streets'];
  expect(links.map((to) => inYear(to, 1851))).toEqual([
    '/?year=1851',
    '/?person=2&year=1851',
    '/houses/5?year=1851',
    '/people/2?year=1851',
    '/people/2/tree',
    '/people?q=a',
    '/streets',
  ]);
  expect(inYear('/streets/1?year=1851#top', null)).toBe('/streets/1#top');
});
