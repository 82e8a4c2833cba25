import Sqlite from 'better-sqlite3';
import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { Connection, IN_TIME, statement } from './connection.ts';

const select = (text) => statement(sql.raw(text));
const NAMES = `json_each('["Nia", "Glyndŵr", null, "Siân"]')`;

test.each([
  `select value, key, key / 2.0, null from ${NAMES} order by value desc`,
  `select value as same, key as same from ${NAMES} order by 1 limit 3`,
  `select key from ${NAMES} union all select -key from ${NAMES} order by 1`,
  `with recursive n(i) as (select 1 union select i + 1 from n where i < 5) select i from n order by -i`,
  `select count(*) from ${NAMES}`,
  `select key from ${NAMES} where false`,
])('rows come as the driver itself gives them for %s', (text) => {
  const connection = new Connection(new Sqlite(':memory:'));
  const expected = connection.sqlite.prepare(text).raw().all();
  expect(connection.all(select(text))).toEqual(expected);
  expect([...connection.each(select(text))]).toEqual(expected);
  expect(connection.all(select(text))).toEqual(expected);
});

test('a select that is stopped half way leaves none of its rows to the next', () => {
  const connection = new Connection(new Sqlite(':memory:'));
  let looks = 0;
  connection.clock = {
    checkTime() {
      if (++looks > 2) throw new Error('Time is up.');
    },
  };
  expect(() => connection.all(statement(sql`select key, ${IN_TIME} from ${sql.raw(NAMES)}`))).toThrow(
    'Time is up.',
  );
  expect(connection.all(select('select 1'))).toEqual([[1]]);
});
