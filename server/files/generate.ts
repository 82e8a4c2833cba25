import type { MarriageRecord, PersonRecord, VillageRecords } from '../village/records.ts';
import { simulateGenerations } from './generate/generations.ts';
import { buildHomes } from './generate/homes.ts';
import { isLiving, isOngoing, type Life, type Marriage } from './generate/life.ts';
import { Random } from './generate/random.ts';
import { TOWNS } from './generate/welsh-names.ts';

export interface TownPlan {
  people: number;
  seed?: number | string;
}

/** The chance that a year is left out, as real records have gaps. */
const UNKNOWN_YEAR_CHANCE = 0.02;

function personRecord(random: Random, life: Life, residence: number | undefined): PersonRecord {
  const { id, name, family, sex } = life;
  const record: PersonRecord = { id, name, family, sex };
  if (!random.chance(UNKNOWN_YEAR_CHANCE)) record.birthYear = life.born;
  if (!isLiving(life)) {
    if (random.chance(UNKNOWN_YEAR_CHANCE)) record.dead = true;
    else record.deathYear = life.dies;
  }
  if (residence !== undefined) record.residence = residence;
  record.parents = life.parents.map((parent) => parent.id);
  return record;
}

function marriageRecord(random: Random, marriage: Marriage): MarriageRecord {
  const record: MarriageRecord = { spouses: [marriage.couple[0].id, marriage.couple[1].id] };
  if (!random.chance(UNKNOWN_YEAR_CHANCE)) record.year = marriage.from;
  if (!isOngoing(marriage)) {
    record.endedBy = marriage.isDivorce ? 'divorce' : 'death';
    record.endYear = marriage.until;
  }
  return record;
}

/** A Welsh town of exactly `people` people, five generations deep. The same plan gives the same town. */
export function generateVillage({ people, seed = 1 }: TownPlan): VillageRecords {
  const random = new Random(seed);
  const name = random.pick(TOWNS);
  const { lives, marriages } = simulateGenerations(random, people);
  const { streets, houses, houseOf } = buildHomes(random, lives);
  return {
    name,
    streets,
    houses,
    people: lives.map((life) => personRecord(random, life, houseOf(life))),
    marriages: marriages.map((marriage) => marriageRecord(random, marriage)),
  };
}
