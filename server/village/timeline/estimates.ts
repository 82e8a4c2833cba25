import { type Couple, type Life, partnerIn } from './lives.ts';
import { NOW } from './stays.ts';

// Fills in the years of birth and death that the records leave out.

/** Typical ages, and the limits within which an estimate is kept. */
export const AGE = { grown: 16, wedding: 25, firstChild: 27, anyChild: 30, death: 70, oldest: 95 };

const hasBirth = (life: Life) => life.born !== NOW;
const births = (lives: Life[]) => lives.filter(hasBirth).map(({ born }) => born);
export const partnersOf = (life: Life) => life.couples.map((couple) => partnerIn(couple, life));
export const relativesOf = (life: Life) => [...partnersOf(life), ...life.children, ...life.parents];

export const earliest = (years: (number | null)[]) =>
  years.reduce<number>((a, b) => Math.min(a, b ?? a), NOW);
export const latest = (years: (number | null)[]) => years.reduce<number>((a, b) => Math.max(a, b ?? a), -NOW);

/** Unknown years are `NOW` or `-NOW`, and stay far from any real year when an age is added. */
const isKnown = (year: number) => Math.abs(year) < NOW / 2;
const yearsAtHome = (life: Life) => life.stays.flatMap(({ from, to }) => [from, to]).filter(isKnown);

/** The year of the wedding, or else the year before the first child. */
export function knownStartOf({ year, children }: Couple): number | null {
  return year ?? (children.length > 0 ? earliest(births(children)) - 1 : null);
}

/** The average of what each relative and each of their own dates suggests. Null if there is nothing to go on. */
function estimateBirth(life: Life): number | null {
  const wedding = earliest(life.couples.map(({ year }) => year));
  const firstChild = earliest(births(life.children));
  const firstHome = earliest(yearsAtHome(life));
  const hints = [
    wedding - AGE.wedding,
    firstChild - AGE.firstChild,
    ...births(life.parents).map((year) => year + AGE.anyChild),
    ...births(partnersOf(life)),
  ].filter(isKnown);
  // People die and move at any age, so those years count only when nothing better is recorded.
  if (!isKnown(wedding) && relativesOf(life).every(({ birthYear }) => birthYear === null)) {
    hints.push(...[life.died - AGE.death + 10, firstHome - AGE.wedding].filter(isKnown));
  }
  if (hints.length === 0) return null;

  const average = Math.round(hints.reduce((sum, year) => sum + year) / hints.length);
  const notBefore = latest([latest(births(life.parents)) + AGE.grown, (life.deathYear ?? -NOW) - AGE.oldest]);
  const parentsDeaths = life.parents.map(({ deathYear }) => deathYear);
  const notAfter = earliest([
    wedding - AGE.grown,
    firstChild - AGE.grown,
    firstHome,
    life.died,
    ...parentsDeaths,
  ]);
  return Math.min(Math.max(average, notBefore), notAfter);
}

/** Estimates outwards from these people, nearest relatives first. Returns them, and all whom it reached. */
function spreadFrom(lives: Life[]): Life[] {
  for (const life of lives) {
    for (const relative of relativesOf(life)) {
      if (hasBirth(relative)) continue;
      relative.born = estimateBirth(relative) ?? life.born;
      lives.push(relative);
    }
  }
  return lives;
}

function estimateBirths(lives: Life[], present: number): void {
  const undated = lives.filter((life) => !hasBirth(life));
  if (undated.length === 0) return;
  const nearDates = undated.map((life) => ({ life, born: estimateBirth(life) }));
  for (const { life, born } of nearDates) life.born = born ?? NOW;
  spreadFrom(undated.filter(hasBirth));

  // A family with no date at all is placed by its youngest: lately if any are living, or else beside
  // whoever was recorded before them.
  let neighbour = lives.find(hasBirth);
  for (const first of lives) {
    if (hasBirth(first)) {
      neighbour = first;
      continue;
    }
    const typical = Math.min(neighbour?.born ?? NOW, present - AGE.death);
    first.born = 0;
    const family = spreadFrom([first]);
    const youngest = family.reduce((a, b) => (b.born > a.born ? b : a));
    const age = youngest.parents.length > 0 && youngest.couples.length === 0 ? 10 : AGE.anyChild;
    const shift = (family.every(({ isDead }) => isDead) ? typical : present - age) - youngest.born;
    for (const life of family) life.born += shift;
  }

  for (const life of undated) {
    if (!life.isDead) life.born = Math.max(life.born, Math.min(present - AGE.oldest, ...yearsAtHome(life)));
    life.born = Math.min(life.born, life.isDead ? present - 1 : present);
  }
}

/** The year in which a marriage says that this partner died, or the year before the other married again. */
function widowedIn(couple: Couple, life: Life): number | null {
  const partner = partnerIn(couple, life);
  const { isMarriage, endedBy, endYear } = couple;
  if (!isMarriage || endedBy === 'divorce') return null;
  if (endYear !== null) return partner.deathYear === endYear ? null : endYear;
  const start = knownStartOf(couple) ?? NOW;
  const later = partner.couples.filter((other) => other.isMarriage).map(knownStartOf);
  return earliest(later.filter((year) => year !== null && year > start)) - 1;
}

/** A typical life, but over before the present, and long enough for all that is recorded of it. */
function estimateDeath(life: Life, present: number): number {
  const guess = earliest([
    life.born + AGE.death,
    present - 1,
    ...life.couples.map((each) => widowedIn(each, life)),
  ]);
  const seen = life.couples.flatMap(({ year, endYear }) => [year, endYear]);
  return latest([guess, life.born, ...seen, ...births(life.children), ...yearsAtHome(life)]);
}

export function estimateYears(lives: Life[], present: number): void {
  estimateBirths(lives, present);
  for (const life of lives) if (life.isDead) life.died = life.deathYear ?? estimateDeath(life, present);
}
