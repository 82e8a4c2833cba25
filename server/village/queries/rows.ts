import { type ENDINGS, events, houses, marriages, people, type SEXES, streets } from '../../../db/tables.ts';
import { fullName } from '../names.ts';
import type { Batched } from './batch.ts';
import { defineKind } from './loaders.ts';

// What the rest of the server sees of each table.

export type Sex = (typeof SEXES)[number];
export type Ending = (typeof ENDINGS)[number];

export interface Street extends Batched<Street> {
  type: 'Street';
  name: string;
  plot: number;
}

export const STREET = defineKind(
  'Street',
  [streets.id, streets.name, streets.plot],
  ([id, name, plot], batch: Street['batch']): Street => ({ type: 'Street', id, name, plot, batch }),
);

export interface House extends Batched<House> {
  type: 'House';
  streetId: number;
  number: number | null;
  name: string | null;
}

export const HOUSE = defineKind(
  'House',
  [houses.id, houses.streetId, houses.number, houses.name],
  ([id, streetId, number, name], batch: House['batch']): House => ({
    type: 'House',
    id,
    streetId,
    number,
    name,
    batch,
  }),
);

export interface Person extends Batched<Person> {
  type: 'Person';
  name: string;
  family: string;
  fullName: string;
  sex: Sex | null;
  birthYear: number | null;
  deathYear: number | null;
  isDead: boolean;
  isPrivate: boolean;
  houseId: number | null;
  lastHouseId: number | null;
}

export const PERSON = defineKind(
  'Person',
  [
    people.id,
    people.name,
    people.family,
    people.sex,
    people.birthYear,
    people.deathYear,
    people.isDead,
    people.isPrivate,
    people.houseId,
    people.lastHouseId,
  ],
  (
    [id, name, family, sex, birthYear, deathYear, isDead, isPrivate, houseId, lastHouseId],
    batch: Person['batch'],
  ): Person => ({
    type: 'Person',
    id,
    name,
    family,
    fullName: fullName({ name, family }),
    sex,
    birthYear,
    deathYear,
    isDead: isDead === 1,
    isPrivate: isPrivate === 1,
    houseId,
    lastHouseId,
    batch,
  }),
);

export interface Marriage extends Batched<Marriage> {
  firstId: number;
  secondId: number;
  year: number | null;
  endedBy: Ending | null;
  endYear: number | null;
}

export const MARRIAGE = defineKind(
  'Marriage',
  [marriages.id, marriages.firstId, marriages.secondId, marriages.year, marriages.endedBy, marriages.endYear],
  ([id, firstId, secondId, year, endedBy, endYear], batch: Marriage['batch']): Marriage => ({
    id,
    firstId,
    secondId,
    year,
    endedBy,
    endYear,
    batch,
  }),
);

export interface VillageEvent extends Batched<VillageEvent> {
  type: 'Event';
  at: string;
  /** A `Story`, as JSON. */
  story: string;
  stands: boolean;
}

export const EVENT = defineKind(
  'Event',
  [events.id, events.at, events.story, events.stands],
  ([id, at, story, stands], batch: VillageEvent['batch']): VillageEvent => ({
    type: 'Event',
    id,
    at,
    story,
    stands: stands === 1,
    batch,
  }),
);
