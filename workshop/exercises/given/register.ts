import type Sqlite from 'better-sqlite3';

// The register is the village's database. Your resolvers read rows with it.
// Each method runs exactly one SQL statement.

export interface Street {
  type: 'Street';
  id: number;
  name: string;
}

export interface House {
  type: 'House';
  id: number;
  streetId: number;
  /** Null for a house that has only a name. */
  number: number | null;
}

export interface Person {
  type: 'Person';
  id: number;
  name: string;
  family: string;
  birthYear: number | null;
  /** Null for someone with no home. */
  houseId: number | null;
  isPrivate: boolean;
}

/** Every resolver's third argument. A new one is made for each request. */
export interface Context {
  register: Register;
  viewer: 'clerk' | 'visitor';
}

const STREETS = `select 'Street' as type, id, name from streets`;
const HOUSES = `select 'House' as type, id, street_id as streetId, number from houses`;
const PEOPLE = `select 'Person' as type, id, name, family, birth_year as birthYear, house_id as houseId, is_private as isPrivate from people`;

export class Register {
  /** Every statement so far, and how many rows it gave. */
  readonly statements: { sql: string; rows: number }[] = [];
  readonly #sqlite: Sqlite.Database;

  constructor(sqlite: Sqlite.Database) {
    this.#sqlite = sqlite;
  }

  streets = () => this.#all<Street>(STREETS);
  houses = () => this.#all<House>(HOUSES);
  people = () => this.#people('');

  /** Null if there is no row with this id. */
  street = (id: number) => this.#all<Street>(`${STREETS} where id = ?`, id)[0] ?? null;
  /** Null if there is no row with this id. */
  house = (id: number) => this.#all<House>(`${HOUSES} where id = ?`, id)[0] ?? null;
  /** Null if there is no row with this id. */
  person = (id: number) => this.#people(' where id = ?', id)[0] ?? null;

  /** Never null, because every house is on a street. */
  streetOf = (house: House) => this.street(house.streetId) as Street;
  housesOn = (streetId: number) => this.#all<House>(`${HOUSES} where street_id = ?`, streetId);
  residentsOf = (houseId: number) => this.#people(' where house_id = ?', houseId);

  /** Everyone who lives in any of these houses, in one list, in order of their own ids. */
  residentsOfAll = (houseIds: readonly number[]) =>
    this.#people(' where house_id in (select value from json_each(?)) order by id', JSON.stringify(houseIds));

  /** Up to `limit` people whose ids are between two cursors. The highest id is first if `inverted`. */
  pageOfPeople = (page: { after?: string; before?: string; limit: number; inverted: boolean }) =>
    this.#people(
      ` where id > ? and id < ? order by id ${page.inverted ? 'desc' : 'asc'} limit ?`,
      Number(page.after ?? 0),
      Number(page.before ?? 1e9),
      page.limit,
    );

  parentsOf = (personId: number) =>
    this.#people(' where id in (select parent_id from parentage where child_id = ?)', personId);
  childrenOf = (personId: number) =>
    this.#people(' where id in (select child_id from parentage where parent_id = ?)', personId);

  /** People whose given name contains the text. Case is ignored. */
  peopleNamed = (text: string) => this.#people(' where instr(lower(name), lower(?))', text);
  /** Streets whose name contains the text. Case is ignored. */
  streetsNamed = (text: string) => this.#all<Street>(`${STREETS} where instr(lower(name), lower(?))`, text);

  /** Checks no rules. A row that you read before the move keeps its old houseId. */
  move = (personId: number, houseId: number): void => {
    this.#all('update people set house_id = ? where id = ? returning id', houseId, personId);
  };

  #people(rest: string, ...values: unknown[]): Person[] {
    return this.#all<Person>(PEOPLE + rest, ...values).map((row) => ({
      ...row,
      isPrivate: Boolean(row.isPrivate),
    }));
  }

  #all<Row>(sql: string, ...values: unknown[]): Row[] {
    // SQLite's own error would only say that a parameter is missing.
    const wrong = values.findIndex(
      (value) => value === undefined || (typeof value === 'object' && value !== null),
    );
    if (wrong >= 0)
      throw new TypeError(
        `The register takes an id or some text, but was given ${JSON.stringify(values[wrong])}.`,
      );
    const rows = this.#sqlite.prepare<unknown[], Row>(sql).all(...values);
    this.statements.push({ sql: sql.replace(/^select .*? from/, 'select … from'), rows: rows.length });
    return rows;
  }
}
