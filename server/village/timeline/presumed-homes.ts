import { append } from '../append.ts';
import { AGE, earliest, knownStartOf, latest } from './estimates.ts';
import type { Couple, Life } from './lives.ts';
import { NOW } from './stays.ts';

// Plays the village's history once, in order, and gives each person the homes that they would have had if
// the records gave none. Until their first move, they live with a parent.

export interface PresumedHome {
  /** Everyone who ever moved in. Their children are not listed. */
  holders: Life[];
  /** Its place on the map. Null if the records always put its holders in real houses. */
  site: number | null;
}

export interface Move {
  year: number;
  home: PresumedHome;
}

export const presumedHomeIn = (life: Life, year: number) =>
  life.moves.findLast((move) => move.year <= year)?.home;

/** A parent who was born after their child is a mistake in the records, and cannot have raised them. */
export const raisersOf = (life: Life) => life.parents.filter(({ born }) => born <= life.born);

/** Moves people into the first of `homes` that nobody else is left in, or else into a new one. */
function moveIn(movers: Life[], year: number, homes: (PresumedHome | undefined)[]): void {
  const hasLeft = (life: Life, home: PresumedHome) =>
    movers.includes(life) || life.died <= year || presumedHomeIn(life, NOW) !== home;
  const free = homes.find((home) => home?.holders.every((life) => hasLeft(life, home)));
  const home = free ?? { holders: [], site: null };
  for (const life of movers) {
    if (presumedHomeIn(life, NOW) === home) continue;
    life.moves.push({ year, home });
    home.holders.push(life);
  }
}

const homesOf = (lives: Life[]) => lives.map((life) => presumedHomeIn(life, NOW));

/** Someone leaves home unmarried when they have a child, or when their parents have died. */
function leavingYear(life: Life): number {
  const orphaned = latest(raisersOf(life).map(({ died }) => died)) + 1;
  return Math.max(life.born, Math.min(orphaned, earliest(life.children.map(({ born }) => born))));
}

/** The years for which each couple lived together. Undated marriages are spaced out in their recorded order. */
function yearsTogether(couples: Couple[], present: number): Map<Couple, { from: number; to: number }> {
  const years = new Map<Couple, { from: number; to: number }>();
  for (const couple of couples) {
    const [one, other] = couple.partners;
    const [born, died] = [Math.max(one.born, other.born), Math.min(one.died, other.died)];
    const guess = () => {
      const earlier = [...one.couples, ...other.couples].map((each) => years.get(each)?.from ?? null);
      return earliest([Math.max(born + AGE.wedding, latest(earlier) + 5), couple.endYear, present]);
    };
    const from = Math.max(born, Math.min(knownStartOf(couple) ?? guess(), died));
    const lastChild = latest(couple.children.map((child) => child.born));
    const divorce = couple.endYear ?? Math.min(Math.max(from + 5, lastChild + 1), present);
    const to = couple.endedBy === 'divorce' ? Math.min(Math.max(from, divorce - 1), died) : died;
    if (from <= died) years.set(couple, { from, to });
  }
  return years;
}

export function presumeHomes(lives: Life[], couples: Couple[], present: number): void {
  const steps = new Map<number, (() => void)[]>();
  const inYear = (year: number, step: () => void) => append(steps, year, step);

  const together = yearsTogether(couples, present);
  const isMarriedIn = (year: number, { couples }: Life) =>
    couples.some((couple) => {
      const years = couple.isMarriage && together.get(couple);
      return years && years.from <= year && year <= years.to;
    });
  for (const [{ partners, isMarriage, endedBy }, { from, to }] of together) {
    if (!isMarriage && partners.some((life) => isMarriedIn(from, life))) continue;
    inYear(from, () => moveIn(partners, from, homesOf(partners)));
    if (endedBy === 'divorce') {
      // Children stay with their mother, so she keeps the home.
      const leaver = partners[partners[0].isFemale ? 1 : 0];
      inYear(to + 1, () => {
        const [one, other] = homesOf(partners);
        if (one === other) moveIn([leaver], to + 1, []);
      });
    } else if (isMarriage && to === NOW && partners.some((life) => life.couples.length > 1)) {
      // Whatever was guessed of their other marriages, this is the one that has lasted.
      const year = Math.max(from, present);
      inYear(year, () => moveIn(partners, year, homesOf(partners)));
    }
  }
  // Of several orphans, the eldest keeps the parents' home.
  for (const life of lives.toSorted((a, b) => a.born - b.born)) {
    const year = leavingYear(life);
    if (year >= NOW || year > life.died) continue;
    inYear(year, () => {
      if (life.moves.length === 0)
        moveIn([life], year, homesOf(raisersOf(life).filter(({ died }) => died < year)));
    });
  }

  for (const [, stepsOfYear] of [...steps].sort(([a], [b]) => a - b)) for (const step of stepsOfYear) step();
}
