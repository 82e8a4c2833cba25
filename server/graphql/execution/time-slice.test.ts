import { expect, onTestFinished, test, vi } from 'vitest';
import { generateVillage } from '../../files/generate.ts';
import { allow } from '../../testing/allow.ts';
import { openVillage } from '../../testing/village.ts';
import { ALLOWED } from '../../village/queries/budget.ts';
import { withinSlice } from './time-slice.ts';

test('of slow queries that come together, one at a time gets a whole slice, and a quick one does not wait', async () => {
  // The clock moves only when the test moves it.
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const order = [];
  const slow = (name) =>
    withinSlice((budget) => {
      order.push(name);
      budget.gaveWay = 'slice used';
    });
  expect(await slow('a')).toBeUndefined();
  const rest = Promise.all([slow('b'), slow('c')]);
  expect(await withinSlice(() => order.push('quick'))).toBe(4);
  await vi.runAllTimersAsync();
  await rest;
  expect(order).toEqual(['a', 'b', 'c', 'quick', 'b', 'c']);
});

test('a statement that reads a whole town can be stopped in the middle', async () => {
  const village = openVillage(generateVillage({ people: 2000, seed: 1 }));
  const { connection } = village.village;
  const execute = connection.execute.bind(connection);
  allow(ALLOWED, {});
  for (const [api, query, longStatement] of [
    [village.plain, '{ people { name } }', /from "people"/],
    [village.plain, '{ streets { houses { name } } }', /cross join "houses"/],
    [village, '{ search(q: "a") { totalCount } }', /search_index/],
    [village, '{ allHouses(orderBy: [{ field: street }]) { nodes { id } } }', /from "houses"/],
  ]) {
    ALLOWED.ms = 60_000;
    const statements = vi
      .spyOn(connection, 'execute')
      .mockClear()
      .mockImplementation((mode, text, params) => {
        if (longStatement.test(text)) ALLOWED.ms = 0;
        return execute(mode, text, params);
      });
    expect(await api.error(query)).toContain('more than 0 ms');
    expect(statements.mock.results.at(-1).type, query).toBe('throw');
  }
});
