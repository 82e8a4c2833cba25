import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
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

test('a town with no history has the same people and marriages, and only its present homes', () => {
  const [full, bare] = [true, false].map((history) => generateVillage({ people: 50, history }));
  expect(bare.marriages).toEqual(full.marriages);
  expect(full.people.filter(isLiving)).toMatchObject(bare.people.filter(isLiving));
  expect(full.people.some(({ homes }) => homes)).toBe(true);
  expect(bare.people.filter(({ homes, birthDate }) => homes || birthDate)).toEqual([]);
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

test('a seed gives the people and present homes that it gave in release 0.1.0', () => {
  const people = town.people.map((one) => {
    const { id, name, family, sex, birthYear, deathYear, parents, residence } = one;
    return [id, name, family, sex, birthYear, deathYear, parents, isLiving(one) && residence];
  });
  const text = JSON.stringify([town.name, town.streets, town.houses, town.marriages, people]);
  expect(createHash('sha256').update(text).digest('hex').slice(0, 16)).toBe('3e5d89c29b276882');
});

test('people have dates that can be so, a birthplace, and work that fits their age and time', () => {
  expect(checkRecords(town)).toEqual([]);
  const isOrphanBorn = ({ birthDate, parents }) => parents.some((id) => person(id).deathDate < birthDate);
  const age = ({ birthYear, deathYear = 2025 }) => deathYear - birthYear;
  const workOf = (isOne) => new Set(town.people.filter(isOne).map(({ occupation }) => occupation));
  expect(town.people.filter((one) => isOrphanBorn(one) || !one.birthplace)).toEqual([]);
  expect(
    town.people.filter((one) => !one.birthYear !== !one.birthDate || !one.deathYear !== !one.deathDate),
  ).toEqual([]);
  expect(workOf((one) => age(one) < 18)).toEqual(new Set([undefined, 'Pupil']));
  expect(workOf((one) => age(one) > 25 && !one.dead)).not.toContain(undefined);
  expect(workOf(({ birthYear }) => birthYear < 1920)).toContain('Quarryman');
  expect(workOf(({ birthYear }) => birthYear < 1950)).not.toContain('Software developer');
});

describe.each([1935, 1960, 1985, 2010, 2024])('in %i', (year) => {
  const houseOf = ({ homes, deathYear = year }) => {
    const home = homes?.findLast(({ fromYear }) => fromYear <= year);
    return deathYear >= year && (home?.toYear ?? year) >= year ? home?.house : undefined;
  };
  const outlives = ({ dead, deathYear = Infinity }) => !dead && deathYear > year;
  const alive = town.people.filter((one) => one.birthYear <= year && outlives(one));

  test('everyone has a home, and none is crowded or without an adult', () => {
    expect(alive.filter((one) => !houseOf(one))).toEqual([]);
    const households = [...Map.groupBy(town.people.filter(houseOf), houseOf).values()];
    expect(Math.max(...households.map(({ length }) => length))).toBeLessThan(14);
    expect(households.filter((all) => all.every(({ birthYear }) => year - birthYear < 18))).toEqual([]);
  });

  test('couples live together, and children with a parent', () => {
    const couples = town.marriages
      .filter(({ year: from, endYear = Infinity }) => from <= year && endYear > year)
      .map(({ spouses }) => spouses.map(person));
    expect(couples.filter(([one, other]) => houseOf(one) !== houseOf(other))).toEqual([]);
    const isAway = (child) => {
      const parents = child.parents.map(person);
      return parents.some(outlives) && !parents.some((parent) => houseOf(parent) === houseOf(child));
    };
    expect(alive.filter((one) => year - one.birthYear < 18 && isAway(one))).toEqual([]);
  });
});
