import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { generateVillage } from '../../files/generate.ts';
import { allow } from '../../testing/allow.ts';
import { openVillage } from '../../testing/village.ts';
import { ALLOWED } from '../../village/queries/budget.ts';
import { takeTurn, withinSlice } from './time-slice.ts';

describe('after a query has used its slice', () => {
  let order = [];
  let first = null;
  const slow = (name) =>
    withinSlice((budget) => {
      order.push(name);
      budget.gaveWay = 'slice used';
    });

  // The clock moves only when a test moves it.
  beforeAll(() => void vi.useFakeTimers());
  afterAll(() => void vi.useRealTimers());

  beforeEach(async () => {
    vi.advanceTimersByTime(1000);
    order = [];
    first = slow('a');
    await null;
  });

  test('other slow ones get a whole slice one at a time, and a quick one does not wait', async () => {
    const rest = [slow('b'), slow('c')];
    expect(await withinSlice(() => order.push('quick'))).toBe(4);
    await vi.runAllTimersAsync();
    expect(await Promise.all([first, ...rest])).toEqual([undefined, undefined, undefined]);
    expect(order).toEqual(['a', 'b', 'c', 'quick', 'b', 'c']);
  });

  test('new queries go one by one, the newest first', async () => {
    for (const name of ['b', 'c', 'd']) takeTurn().then(() => order.push(name));
    await vi.runAllTimersAsync();
    expect(order).toEqual(['a', 'd', 'c', 'b']);
  });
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
