import { expect, test } from 'vitest';
import { openVillage } from '../../testing/village.ts';
import { allPeople } from '../people.ts';
import { UsedColumns } from './used-columns.ts';

/** Runs `use` as one compiled query would be run, and gives its result and the columns of each statement. */
function repeating(use) {
  const { village } = openVillage();
  const usedColumns = new UsedColumns();
  const people = (reader) => allPeople(reader, { first: 3 }).nodes;
  return (...args) => {
    const { reader } = village.context('clerk', []);
    const result = people(Object.assign(reader, { usedColumns })).map((person) => use(person, ...args));
    expect(result).toEqual(people(village.context('clerk').reader).map((person) => use(person, ...args)));
    return reader.log.map(({ sql }) => [...sql.matchAll(/ as "(\w+)"/g)].map(([, name]) => name));
  };
}

test('once a query has run, it reads only the columns that it used, in one statement', () => {
  const run = repeating((person) => [person.sex, person.isDead]);
  expect(run()).toHaveLength(2);
  expect(run()).toEqual([['id', 'sex', 'isDead']]);
});

test('a column that is first used later is right then, and is read from then on', () => {
  const run = repeating((person, key) => person[key]);
  run('sex');
  expect(run('birthDate')).toHaveLength(2);
  run('birthDate');
  expect(run('birthDate')).toEqual([['id', 'sex', 'birthYear', 'birthDate']]);
});

test('a copy of a row has all its columns', () => {
  const run = repeating(({ batch, ...copy }) => copy);
  run();
  expect(run()).toEqual([expect.arrayContaining(['occupation', 'lastHouseId'])]);
});
