import type { PersonRecord } from '../../village/records.ts';
import { ADULT, isLiving, type Life, PRESENT } from './life.ts';
import type { Random } from './random.ts';
import { BIRTHPLACES, WORK } from './welsh-names.ts';

const DAY = 86_400_000;
/** The least time from one of a mother's births to the next. */
const BIRTH_GAP = 300 * DAY;

/** Someone's work for most of their life. Children of school age are pupils. */
function occupationOf(random: Random, life: Life): string | undefined {
  const age = Math.min(life.dies, PRESENT) - life.born;
  if (age < ADULT) return age >= 5 && isLiving(life) ? 'Pupil' : undefined;
  if (age < 23 && life.born > 1960 && random.chance(0.5)) return 'Student';
  const era = WORK.find(({ bornBefore }) => life.born < bornBefore) ?? WORK[0];
  const jobs = random.chance(era.shared) || life.sex === 'other' ? era.anyone : era[life.sex];
  // Such work as a doctor's comes late in the lists.
  return random.pickCommon(age < 25 ? jobs.slice(0, jobs.length / 2) : jobs);
}

/** Gives a function from a person to their dates, birthplace and occupation. */
export function simulateParticulars(random: Random, lives: Life[], town: string) {
  const dayIn = (year: number, notBefore = -Infinity) =>
    DAY * random.between(Math.max(Date.UTC(year, 0, 1), notBefore) / DAY, Date.UTC(year, 11, 31) / DAY);
  const births: number[] = [];
  const lastChildbirths: number[] = [];
  for (const { id, born, parents } of lives.toSorted((a, b) => a.born - b.born)) {
    const previous = parents[1] && lastChildbirths[parents[1].id];
    births[id] = dayIn(born, (previous ?? -Infinity) + BIRTH_GAP);
    for (const parent of parents) lastChildbirths[parent.id] = births[id];
  }
  const iso = (time = 0) => new Date(time).toISOString().slice(0, 10);

  return (life: Life, { birthYear, deathYear }: PersonRecord): Partial<PersonRecord> => ({
    birthDate: birthYear === undefined ? undefined : iso(births[life.id]),
    deathDate: deathYear === undefined ? undefined : iso(dayIn(deathYear, lastChildbirths[life.id])),
    birthplace: life.parents.length > 0 && random.chance(0.9) ? town : random.pickCommon(BIRTHPLACES),
    occupation: occupationOf(random, life),
  });
}
