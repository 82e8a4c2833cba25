import { expect, test } from 'vitest';
import { asIn, looksOf } from './looks.ts';

const villagers = (details, year = 2020) =>
  Array.from({ length: 200 }, (_, id) =>
    looksOf(
      { id: btoa(`Person:${id}`), sex: 'male', birthYear: 1980, deathYear: null, isLiving: true, ...details },
      year,
    ),
  );

test('someone looks the same each time, and hardly anyone looks like someone else', () => {
  expect(villagers({})).toEqual(villagers({}));
  expect(new Set(villagers({}).map((looks) => JSON.stringify(looks))).size).toBeGreaterThan(195);
});

test('a boy grows up to have the same skin, and goes grey', () => {
  const [boys, men] = [villagers({}, 1988), villagers({}, 2070)];
  expect(boys.every(({ isChild, whiskers, hat }) => isChild && !whiskers && !hat)).toBe(true);
  expect(men.map(({ colours }) => colours.skin)).toEqual(boys.map(({ colours }) => colours.skin));
  expect(new Set(men.map(({ colours }) => colours.hair)).size).toBe(1);
});

test('nobody of unknown sex or age is given a beard or drawn as a child', () => {
  expect(villagers({ sex: null, birthYear: null }).some(({ whiskers, isChild }) => whiskers || isChild)).toBe(
    false,
  );
});

test('the dead are in sepia, and a child who died stays a child', () => {
  for (const { colours, isChild } of villagers({ birthYear: 1850, deathYear: 1856, isLiving: false })) {
    const [red, green, blue] = colours.clothes.match(/\d+/g).map(Number);
    expect([isChild, red > green, green > blue]).toEqual([true, true, true]);
  }
});

test('someone who has died is alive in the years up to their death', () => {
  const ithel = { id: 'Ithel', sex: 'male', birthYear: 1831, deathYear: 1902, isLiving: false };
  expect([1840, 1902, 1903].map((year) => asIn(year, ithel).isLiving)).toEqual([true, true, false]);
  expect([1840, 1990].map((year) => asIn(year, { ...ithel, deathYear: null }).isLiving)).toEqual([
    true,
    false,
  ]);
});

test('someone who is not yet born is not drawn as a baby', () => {
  const nia = { id: 'Nia', sex: 'female', birthYear: 1992, deathYear: null, isLiving: true };
  expect([1980, 1992].map((year) => looksOf(asIn(year, nia), year).isChild)).toEqual([false, true]);
});

test('nobody is drawn as 190 years old, and no ancient king wears glasses', () => {
  expect(villagers({ birthYear: 1830 }, 2020)).toEqual(villagers({ birthYear: 1830 }, 1870));
  const kings = villagers({ birthYear: null, deathYear: -1683, isLiving: false });
  expect(kings.some(({ hasGlasses }) => hasGlasses)).toBe(false);
});
