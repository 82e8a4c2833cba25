import { expect, test } from 'vitest';
import { looksOf } from './looks.ts';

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
