import { expect, test } from 'vitest';
import { checkRecords } from './check-records.ts';
import { generateVillage } from './generate.ts';

const town = generateVillage({ people: 10_000, seed: 7 });
const person = (id) => town.people[id - 1];
const isLiving = ({ dead, deathYear }) => !dead && deathYear === undefined;
const living = town.people.filter(isLiving);

test.each([0, 1, 2, 20, 333])('a town of %i has just that many, and is sound', (people) => {
  for (const seed of [1, 2, 'three']) {
    const village = generateVillage({ people, seed });
    expect(village.people).toHaveLength(people);
    expect(checkRecords(village)).toEqual([]);
  }
});

test('a seed gives the same town as a number or as text, and another seed another', () => {
  const small = (seed) => generateVillage({ people: 50, seed });
  expect(small(7)).toEqual(small('7'));
  expect(small(7).people).not.toEqual(small(8).people);
});

test('most people are living, about four to a house, in streets with different names', () => {
  expect(living.length / town.people.length).toBeGreaterThan(0.75);
  expect(living.filter(({ residence }) => !residence)).toEqual([]);
  expect(Math.round(living.length / new Set(living.map(({ residence }) => residence)).size)).toBe(4);
  expect(new Set(town.streets.map(({ name }) => name)).size).toBe(town.streets.length);
});

test('couples marry as adults, one spouse at a time, and never a sibling', () => {
  const latest = new Map();
  const broken = town.marriages.filter((marriage) => {
    const { year, endedBy } = marriage;
    const [one, other] = marriage.spouses.map(person);
    const isBarred = (spouse) => {
      const before = latest.get(spouse);
      latest.set(spouse, marriage);
      const isStillMarried = before && (!before.endedBy || before.endYear > year);
      return isStillMarried || year - spouse.birthYear < 18 || (!endedBy && !isLiving(spouse));
    };
    return isBarred(one) || isBarred(other) || one.parents.some((id) => other.parents.includes(id));
  });
  expect(broken).toEqual([]);
});

test('children are born to living adults', () => {
  const isUnfit = (child, parent) =>
    child.birthYear - parent.birthYear < 18 || child.birthYear > parent.deathYear;
  expect(town.people.filter((child) => child.parents.some((id) => isUnfit(child, person(id))))).toEqual([]);
});

test('the town has the variety of a real one', () => {
  const depth = ({ parents }) => 1 + Math.max(0, ...parents.map((id) => depth(person(id))));
  const couples = new Set(town.people.map(({ parents }) => parents.join()).filter(Boolean));
  const parents = [...couples].flatMap((couple) => couple.split(','));
  const homes = new Set(living.map(({ residence }) => residence));
  const has = {
    fiveGenerations: town.people.some((one) => depth(one) === 5),
    halfSiblings: new Set(parents).size < parents.length,
    divorces: town.marriages.some(({ endedBy }) => endedBy === 'divorce'),
    sameSexCouples: town.marriages.some(({ spouses: [a, b] }) => person(a).sex === person(b).sex),
    unknownYears: town.people.some(({ birthYear }) => birthYear === undefined),
    accents: town.people.some(({ name }) => name === 'Siân'),
    emptyHouses: town.houses.some(({ id }) => !homes.has(id)),
    namedHouses: town.houses.some(({ number }) => number === undefined),
    annexes: town.houses.some(({ name = '' }) => /^\d+a$/.test(name)),
  };
  expect(Object.keys(has).filter((feature) => !has[feature])).toEqual([]);
});
