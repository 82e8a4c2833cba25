import type { FieldRecord } from './entities/fields.ts';
import type { HOUSE } from './entities/house.ts';
import type { PERSON } from './entities/person.ts';
import { type AnyEntity, ENTITIES } from './entities/registry.ts';
import type { STREET } from './entities/street.ts';
import type { Ending } from './marriages.ts';

// A whole village as plain data: what every file format is read into and written from.

type EntityRecord<Of extends AnyEntity> = { id: number } & FieldRecord<Of>;

export type StreetRecord = EntityRecord<typeof STREET>;

export interface HouseRecord extends EntityRecord<typeof HOUSE> {
  number?: number;
  name?: string;
}

/** A move in 1881 ends one home in 1881 and starts the next in 1881. In that year, the later home holds. */
export interface HomeRecord {
  house: number;
  /** Left out if it is not known: since the home before ended, or since birth. */
  fromYear?: number;
  /** Left out if it is not known, or they never left: until the next home starts, or until death. */
  toYear?: number;
}

export interface PersonRecord extends EntityRecord<typeof PERSON> {
  name: string;
  family?: string;
  deathYear?: number;
  /** Needed only when there is no `deathYear`. */
  dead?: boolean;
  private?: boolean;
  /** For someone who has died, their last home. */
  residence?: number;
  /** Oldest first, and `residence` is among them. It is left out when `residence` says it all. */
  homes?: HomeRecord[];
  parents?: number[];
}

export const isDeadIn = ({ dead, deathYear }: Pick<PersonRecord, 'dead' | 'deathYear'>) =>
  dead === true || deathYear !== undefined;

export interface MarriageRecord {
  spouses: [number, number];
  year?: number;
  endedBy?: Ending;
  endYear?: number;
}

/** Every village has these lists. Another entity's list is left out when it is empty. */
interface CoreLists {
  streets: StreetRecord[];
  houses: HouseRecord[];
  people: PersonRecord[];
  marriages: MarriageRecord[];
}

type Lists = CoreLists & {
  [Of in AnyEntity as Exclude<Of['listName'], keyof CoreLists>]?: EntityRecord<Of>[];
};

interface Settings {
  name: string;
  /** The year that the village's records call now, such as that of its census. Left out, it is today. */
  presentYear?: number;
}

export type VillageRecords = Settings & Lists;

/** The same, read a record at a time, so that a large village need not be in memory all at once. */
export type VillageStream = Settings & {
  [List in keyof Lists]: Iterable<NonNullable<Lists[List]>[number]>;
};

export const LIST_NAMES = [...ENTITIES.map(({ listName }) => listName), 'marriages' as const];

export const isCoreList = (name: string) => ['streets', 'houses', 'people', 'marriages'].includes(name);

/** Any entity's record, for code that treats them all alike. */
export type AnyRecord = { id: number } & Record<string, unknown>;

export const recordsOf = (village: VillageRecords, { listName }: AnyEntity) =>
  (village[listName] ?? []) as AnyRecord[];

/** An array with each item at its id. Ids mostly run in a row, and then it is far smaller than a `Map`. */
export type ById<Item> = (Item | undefined)[];

export function indexById<Item extends { id: number }>(records: Item[]): ById<Item> {
  const index: ById<Item> = new Array(records.length + 1);
  for (const record of records) index[record.id] = record;
  return index;
}
