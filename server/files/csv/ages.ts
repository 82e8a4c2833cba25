const OLDEST = 125;
const LONGEST_AGE = 40;
const PER_YEAR: Record<string, number> = { y: 1, m: 12, w: 52, d: 365, h: 8760 };
const AMOUNT =
  /(\d+\/\d+|\d+(?:[.,]\d+)?|[½¼¾]) ?(y(?:ears?|rs?)?|m(?:onths?|os?|ths?|ns?)?|w(?:eeks?|ks?)?|d(?:ays?|ys?)?|h(?:ours?|rs?)?)?\.?/g;

/** Whole years, from "41", "41y", "3m", "1y 6m", "3/12" or "under 1". */
export function readAge(text: string): number | undefined {
  if (text.length > LONGEST_AGE) return undefined;
  const age = text.toLowerCase().replace(/^(abt|about|ca?)\.? ?|( old|\?)$/g, '');
  if (/^(inf(ant)?\.?|baby|newborn|(<|under) ?1 ?(y|m)?[a-z]*)$/.test(age)) return 0;
  if (!age || age.replace(AMOUNT, '').trim()) return undefined;

  let years = 0;
  let wholes = 0;
  for (const [, amount = '', unit] of age.matchAll(AMOUNT)) {
    if (!unit && /^[\d.,]+$/.test(amount)) wholes++;
    const [top = 0, bottom = 1] = amount
      .replace(',', '.')
      .split('/')
      .map((part) => Number(part) || 0);
    years += top / bottom / (PER_YEAR[unit?.[0] ?? 'y'] ?? 1);
  }
  return wholes <= 1 && years <= OLDEST ? Math.floor(years) : undefined;
}
