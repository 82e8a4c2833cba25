import { fold } from '../../village/names.ts';

const OLDEST = 125;
const LONGEST_AGE = 40;
/** How many of each unit make a year. */
const UNITS: [RegExp, number][] = [
  [/^(|y|years?|yrs?|oed|blwydd|aa?r|j|jahre?|jaar|ans?)$/, 1],
  [/^(m|months?|mos?|mths?|mns?|mis|mdr?|mnd|maa?n(ed|ad)?(er)?|mon(ate?)?|maand(en)?|mois)$/, 12],
  [/^(w|weeks?|wks?|wythnos|u[gk]er?|veck(a|or)|wochen?|weken|sem(aines?)?)$/, 52],
  [/^(d|days?|dys?|diwrnod|dag(e|er|ar|en)?|tage?|jours?)$/, 365],
  [/^(h|hours?|hrs?)$/, 8760],
];
const AMOUNT = /(\d+\/\d+|\d+(?:[.,]\d+)?) ?([a-z]*)\.?/g;

/** Whole years, from "41", "41y", "3m", "1y 6m", "3/12", "6 Monate" or "under 1". */
export function readAge(text: string): number | undefined {
  if (!text || text.length > LONGEST_AGE) return undefined;
  const age = fold(text.replace(/[½¼¾]/, ' 1/2')).replace(/^(abt|about|ca?)\.? ?|( old|\?)$/g, '');
  if (/^(inf(ant)?\.?|baby|newborn|(<|under) ?1 ?(y|m)?[a-z]*)$/.test(age)) return 0;
  if (!age || age.replace(AMOUNT, '').trim()) return undefined;

  let years = 0;
  let wholes = 0;
  for (const [, amount = '', unit = ''] of age.matchAll(AMOUNT)) {
    if (!unit && /^[\d.,]+$/.test(amount)) wholes++;
    const [top = 0, bottom = 1] = amount
      .replace(',', '.')
      .split('/')
      .map((part) => Number(part) || 0);
    years += top / bottom / (UNITS.find(([pattern]) => pattern.test(unit))?.[1] ?? Number.NaN);
  }
  return wholes <= 1 && years <= OLDEST ? Math.floor(years) : undefined;
}
