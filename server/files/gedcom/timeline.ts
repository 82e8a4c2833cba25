import { fold } from '../../village/names.ts';
import type { HomeRecord } from '../../village/records.ts';
import { isRegion } from '../text/regions.ts';
import type { Residence } from './residence.ts';

/** A residence, and its house if it names one. */
export type Stay = Omit<Residence, 'house'> & { house?: number };

/** Whether `later`, which names no house, is known to be in another town than `home`. */
function isElsewhere(later: Stay, home: Stay): boolean {
  const [here, there] = [home.address?.town, later.place[0]];
  const names = ({ place }: Stay, town: string) => place.some((part) => fold(part).includes(fold(town)));
  return Boolean(here && there && !isRegion(there) && !names(later, here) && !names(home, there));
}

/** Someone seen elsewhere during a stated period goes back afterwards. `stays` are in order. */
function withReturns(stays: Stay[]): Stay[] {
  let period: Stay | undefined;
  return stays.flatMap((stay, i) => {
    const end = stay.toYear ?? (stay.isSighting ? (stay.fromYear ?? 0) + 1 : Infinity);
    const isOver = period?.toYear === undefined || period.toYear < end || period.toYear === stay.toYear;
    if (isOver && stay.house !== undefined) period = stay;
    const goesBack = !isOver && end < Math.floor(stays[i + 1]?.start ?? Infinity);
    return period && goesBack ? [stay, { ...period, fromYear: end }] : [stay];
  });
}

/** Puts someone's stays in order, and joins those that follow each other at one house. */
export function timeline(stays: Stay[]): HomeRecord[] {
  const dated = stays
    .filter(({ start }) => start !== undefined)
    .sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
  const datedHouses = new Set(dated.map(({ house }) => house));
  const undated = stays.filter(({ start, house }) => start === undefined && !datedHouses.has(house));

  // An address with no date comes first, unless every dated home has ended.
  const inOrder = withReturns(dated);
  const haveEnded = inOrder.findLast(({ house }) => house !== undefined)?.toYear !== undefined;

  const homes: HomeRecord[] = [];
  let latest: Stay | undefined;
  for (const stay of haveEnded ? [...inOrder, ...undated] : [...undated, ...inOrder]) {
    const { house, fromYear, toYear } = stay;
    const last = homes.at(-1);
    if (house === undefined) {
      if (last && latest?.start !== undefined && isElsewhere(stay, latest)) last.toYear ??= fromYear;
      continue;
    }
    latest = stay;
    const begins = fromYear ?? -Infinity;
    if (last?.house === house && begins <= (last.toYear ?? Infinity) + 1) {
      const isWithin = (toYear ?? (stay.isSighting ? begins : Infinity)) <= (last.toYear ?? -Infinity);
      if (!isWithin) last.toYear = toYear;
      continue;
    }
    if (last && (fromYear ?? last.toYear) !== undefined)
      last.toYear = Math.min(last.toYear ?? Infinity, fromYear ?? toYear ?? Infinity);
    homes.push({ house, fromYear, toYear });
  }
  return homes;
}
