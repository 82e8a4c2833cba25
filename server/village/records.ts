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

export interface PersonRecord extends EntityRecord<typeof PERSON> {
  name: string;
  family?: string;
  deathYear?: number;
  /** Needed only when there is no `deathYear`. */
  dead?: boolean;
  private?: boolean;
  /** For someone who has died, their last home. */
  residence?: number;
  parents?: number[];
}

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

export type VillageRecords = { name: string } & Lists;

/** The same, read a record at a time, so that a large village need not be in memory all at once. */
export type VillageStream = { name: string } & {
  [List in keyof Lists]: Iterable<NonNullable<Lists[List]>[number]>;
};

export const LIST_NAMES = [...ENTITIES.map(({ listName }) => listName), 'marriages' as const];

export const isCoreList = (name: string) => ['streets', 'houses', 'people', 'marriages'].includes(name);

/** Any entity's record, for code that treats them all alike. */
export type AnyRecord = { id: number } & Record<string, unknown>;

export const recordsOf = (village: VillageRecords, { listName }: AnyEntity) =>
  (village[listName] ?? []) as AnyRecord[];
