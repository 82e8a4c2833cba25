import { sql } from 'drizzle-orm';
import { type Statement, statement, type Value } from '../../db/connection.ts';
import type { Reader } from './queries/reader.ts';
import type { VillageStream } from './records.ts';
import { readSettings } from './settings.ts';

// SQLite writes each record as JSON. Patched onto an empty object, its null fields drop out. A subquery
// returns JSON as plain text, so it needs `json(…)` around it to be nested as JSON.

const STREETS = statement(sql`select json_object('id', id, 'name', name) from streets order by id`);

const HOUSES = statement(sql`
  select json_patch('{}', json_object('id', id, 'street', street_id, 'number', number, 'name', name))
  from houses order by id`);

const PEOPLE = statement(sql`
  select json_patch('{}', json_object(
    'id', id, 'name', name, 'family', nullif(family, ''), 'sex', sex,
    'birthYear', birth_year, 'deathYear', death_year,
    'dead', json(iif(is_dead and death_year is null, 'true', null)),
    'private', json(iif(is_private, 'true', null)),
    'residence', coalesce(house_id, last_house_id),
    'parents', json((select json_group_array(parent_id order by id) from parentage where child_id = people.id))))
  from people order by id`);

const MARRIAGES = statement(sql`
  select json_patch('{}', json_object(
    'spouses', json_array(first_id, second_id), 'year', year, 'endedBy', ended_by, 'endYear', end_year))
  from marriages order by id`);

/** The whole village, as far as the reader may see it. Each list can be walked more than once. */
export function readRecords(reader: Reader): VillageStream {
  const list = <Record>(query: Statement): Iterable<Record> => ({
    *[Symbol.iterator]() {
      for (const [json] of reader.each<[Value]>(query)) yield JSON.parse(String(json));
    },
  });
  return {
    name: readSettings(reader).name,
    streets: list(STREETS),
    houses: list(HOUSES),
    people: list(PEOPLE),
    marriages: list(MARRIAGES),
  };
}
