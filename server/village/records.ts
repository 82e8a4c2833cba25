import type { Ending, Sex } from './queries/rows.ts';

// A whole village as plain data: what every file format is read into and written from.

export interface StreetRecord {
  id: number;
  name: string;
}

export interface HouseRecord {
  id: number;
  street: number;
  number?: number;
  name?: string;
}

export interface PersonRecord {
  id: number;
  name: string;
  family?: string;
  sex?: Sex;
  birthYear?: number;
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

export interface VillageRecords {
  name: string;
  streets: StreetRecord[];
  houses: HouseRecord[];
  people: PersonRecord[];
  marriages: MarriageRecord[];
}

/** The same, read a record at a time, so that a large village need not be in memory all at once. */
export type VillageStream = { name: string } & {
  [List in Exclude<keyof VillageRecords, 'name'>]: Iterable<VillageRecords[List][number]>;
};
