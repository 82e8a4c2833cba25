import type { MarriageRecord, PersonRecord, VillageRecords } from '../village/records.ts';
import { Dice } from './generate/dice.ts';
import { liveGenerations } from './generate/generations.ts';
import { buildHomes } from './generate/homes.ts';
import { isLiving, isStanding, type Life, type Union } from './generate/life.ts';
import { TOWNS } from './generate/welsh-names.ts';

export interface TownPlan {
  people: number;
  seed?: number | string;
}

/** How often the records have lost a year. */
const FORGOTTEN = 0.02;

function personRecord(dice: Dice, life: Life, residence: number | undefined): PersonRecord {
  const { id, name, family, sex } = life;
  const record: PersonRecord = { id, name, family, sex };
  if (!dice.chance(FORGOTTEN)) record.birthYear = life.born;
  if (!isLiving(life)) {
    if (dice.chance(FORGOTTEN)) record.dead = true;
    else record.deathYear = life.dies;
  }
  if (residence !== undefined) record.residence = residence;
  record.parents = life.parents.map((parent) => parent.id);
  return record;
}

function marriageRecord(dice: Dice, union: Union): MarriageRecord {
  const record: MarriageRecord = { spouses: [union.couple[0].id, union.couple[1].id] };
  if (!dice.chance(FORGOTTEN)) record.year = union.from;
  if (!isStanding(union)) {
    record.endedBy = union.isDivorce ? 'divorce' : 'death';
    record.endYear = union.until;
  }
  return record;
}

/** A Welsh town of exactly `people` people, five generations deep. The same plan gives the same town. */
export function generateVillage({ people, seed = 1 }: TownPlan): VillageRecords {
  const dice = new Dice(seed);
  const name = dice.pick(TOWNS);
  const { lives, unions } = liveGenerations(dice, people);
  const { streets, houses, houseOf } = buildHomes(dice, lives);
  return {
    name,
    streets,
    houses,
    people: lives.map((life) => personRecord(dice, life, houseOf(life))),
    marriages: unions.map((union) => marriageRecord(dice, union)),
  };
}
