import type { MarriageRecord, PersonRecord, VillageRecords } from '../village/records.ts';
import { simulateGenerations } from './generate/generations.ts';
import { simulateHistory } from './generate/history.ts';
import { buildHomes } from './generate/homes.ts';
import { isLiving, isOngoing, type Life, type Marriage } from './generate/life.ts';
import { simulateParticulars } from './generate/particulars.ts';
import { Random } from './generate/random.ts';
import { TOWNS } from './generate/welsh-names.ts';

export interface TownPlan {
  people: number;
  seed?: number | string;
  /** `false` leaves out the history and particulars, as a large town always does. */
  history?: boolean;
}

/** The chance that a year is left out, as real records have gaps. */
const UNKNOWN_YEAR_CHANCE = 0.02;

/** A larger town has no history or particulars, so that the largest one's file can still be imported. */
const LARGEST_WITH_HISTORY = 250_000;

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
export function generateVillage({ people, seed = 1, history = true }: TownPlan): VillageRecords {
  const random = new Random(seed);
  const name = random.pick(TOWNS);
  const { lives, marriages } = simulateGenerations(random, people);
  const { streets, houses, houseOf } = buildHomes(random, lives);
  const village = {
    name,
    streets,
    houses,
    people: lives.map((life) => personRecord(random, life, houseOf(life))),
    marriages: marriages.map((marriage) => marriageRecord(random, marriage)),
  };
  if (!history || people > LARGEST_WITH_HISTORY) return village;

  // What follows draws its numbers last, so that a change to it leaves a seed's people and present homes alone.
  const houseIds = houses.map(({ id }) => id);
  const homesOf = simulateHistory(random, { lives, marriages }, houseIds, houseOf);
  const particularsOf = simulateParticulars(random, lives, name);
  for (const [i, person] of village.people.entries()) {
    const life = lives[i] as Life;
    const homes = homesOf(life);
    // Someone whose year of death is lost must still leave their house.
    if (person.dead) for (const home of homes) home.toYear ??= life.dies;
    const whereabouts = { residence: homes.at(-1)?.house, homes: homes.length > 0 ? homes : undefined };
    Object.assign(person, particularsOf(life, person), whereabouts);
  }
  return village;
}
