import { type SQLWrapper, sql } from 'drizzle-orm';
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core';
import { prepareRaw } from '../../../db/query-builder.ts';
import { marriages, parentage } from '../../../db/tables/families.ts';
import { homes } from '../../../db/tables/homes.ts';
import { people } from '../../../db/tables/people.ts';
import { append } from '../append.ts';
import type { Ending } from '../marriages.ts';
import { required } from '../queries/loaders.ts';
import type { Reader } from '../queries/reader.ts';
import type { Move } from './presumed-homes.ts';
import { type HomeYears, NOW, type Stay, staysIn } from './stays.ts';

type Year = number | null;

/** A person, with only what is needed to place them in a year. */
export interface Life {
  id: number;
  isFemale: boolean;
  isDead: boolean;
  birthYear: Year;
  deathYear: Year;
  /** The first and last years of their life, recorded or estimated. For the living, `died` is `NOW`. */
  born: number;
  died: number;
  /** Where they live now. */
  houseId: number | null;
  stays: Stay[];
  parents: Life[];
  children: Life[];
  couples: Couple[];
  moves: Move[];
}

/** Two people who married, or had a child together. */
export interface Couple {
  partners: [Life, Life];
  children: Life[];
  isMarriage: boolean;
  year: Year;
  endedBy: Ending | null;
  endYear: Year;
}

const UNMARRIED = { isMarriage: false, year: null, endedBy: null, endYear: null };

export const isAlive = (life: Life, year: number) => life.born <= year && year <= life.died;
export const partnerIn = ({ partners }: Couple, life: Life) => partners[partners[0] === life ? 1 : 0];

/** The house that the records put someone in. */
export function houseIn(life: Life, year: number): number | null {
  if (year === NOW) return life.houseId;
  return life.stays.findLast(({ from, to }) => from <= year && year <= to)?.houseId ?? null;
}

/** Reads a whole table as one JSON value, which is several times quicker than reading its rows. */
function wholeTable<Row>(table: SQLiteTable & { id: SQLiteColumn }, ...columns: SQLWrapper[]) {
  const values = sql.join(columns, sql`, `);
  const query = prepareRaw<{ json: string | null }>(
    sql`select group_concat(line) as json from (select json_array(${values}) as line from ${table} order by id)`,
  );
  return (reader: Reader): Row[] => JSON.parse(`[${reader.get(query)?.json ?? ''}]`);
}

const readPeople = wholeTable<[number, number, number, Year, Year, number | null]>(
  people,
  people.id,
  sql`${people.sex} is 'female'`,
  people.isDead,
  people.birthYear,
  people.deathYear,
  sql`coalesce(${people.houseId}, ${people.lastHouseId})`,
);
const readHomes = wholeTable<[number, number, Year, Year]>(
  homes,
  homes.personId,
  homes.houseId,
  homes.fromYear,
  homes.toYear,
);
const readParentage = wholeTable<[number, number]>(parentage, parentage.childId, parentage.parentId);
const readMarriages = wholeTable<[number, number, Year, Ending | null, Year]>(
  marriages,
  marriages.firstId,
  marriages.secondId,
  marriages.year,
  marriages.endedBy,
  marriages.endYear,
);

/** Everyone whom the reader may see, by id. Their `born`, `died` and `moves` are still to be worked out. */
export function readLives(reader: Reader): { lives: Map<number, Life>; couples: Couple[] } {
  const homesOf = new Map<number, HomeYears[]>();
  for (const [personId, houseId, fromYear, toYear] of readHomes(reader)) {
    append(homesOf, personId, { houseId, fromYear, toYear });
  }

  const lives = new Map<number, Life>();
  for (const [id, isFemale, isDead, birthYear, deathYear, houseId] of readPeople(reader)) {
    lives.set(id, {
      id,
      isFemale: isFemale === 1,
      isDead: isDead === 1,
      birthYear,
      deathYear,
      born: birthYear ?? NOW,
      died: deathYear ?? NOW,
      houseId: isDead ? null : houseId,
      stays: staysIn(homesOf.get(id) ?? (houseId ? [{ houseId, fromYear: null, toYear: null }] : [])),
      parents: [],
      children: [],
      couples: [],
      moves: [],
    });
  }
  const lifeOf = (id: number) => required(lives.get(id));
  for (const [childId, parentId] of readParentage(reader)) {
    const [child, parent] = [lifeOf(childId), lifeOf(parentId)];
    child.parents.push(parent);
    parent.children.push(child);
  }

  const couples: Couple[] = [];
  function addCouple(one: Life, other: Life, marriage: Omit<Couple, 'partners' | 'children'>) {
    const couple: Couple = { partners: [one, other], children: [], ...marriage };
    for (const list of [couples, one.couples, other.couples]) list.push(couple);
    return couple;
  }
  for (const [first, second, year, endedBy, endYear] of readMarriages(reader))
    addCouple(lifeOf(first), lifeOf(second), { isMarriage: true, year, endedBy, endYear });
  for (const child of lives.values()) {
    const [one, other] = child.parents;
    if (!one || !other) continue;
    const known = one.couples.find((couple) => partnerIn(couple, one) === other);
    (known ?? addCouple(one, other, UNMARRIED)).children.push(child);
  }
  return { lives, couples };
}
