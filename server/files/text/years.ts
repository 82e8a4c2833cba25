import type { Notes } from '../notes.ts';

const BEFORE_CHRIST = /\d\s*B\.?\s?C\b|\dBCE|\bBCE\b/i;
const ROUGH =
  /^(ABT|ABOUT|CAL|EST|BEF|AFT|BET|FROM|TO|INT|CIRCA|CA?\b|C\d|~|[<>])|\?|\d{4}s|\d{4}\s*[-–]\s*\d{4}/i;
const LONGEST_DATE = 200;
const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
const MONTH = new RegExp(`\\b(${MONTHS.join('|')})`, 'i');
/** A year of one or two digits cannot be told from a day or a shortened year, unless it stands alone. */
const SHORT_YEAR = /^(?:[A-Z]{3}\.? )?(\d\d?)$|(\d+)\s*(?:B\.?\s?C|A\.?D)/i;

/** The Hebrew and French republican years start in the autumn. */
function toGregorian(year: number, date: string): number {
  if (/HEBREW/i.test(date)) return year - (/TSH|CSH|KSL/i.test(date) ? 3761 : 3760);
  if (/FRENCH/i.test(date)) return year + (/VEND|BRUM|FRIM/i.test(date) ? 1791 : 1792);
  return year;
}

function yearOfOne(date: string): number | undefined {
  if (/FRENCH/i.test(date)) {
    const year = /(\d+)\s*$/.exec(date)?.[1];
    return year ? toGregorian(Number(year), date) : undefined;
  }
  const [, long, dual] = /(?<!\d)(\d{3,4})(?!\d)(?:\/(\d{1,4})(?![\d/]))?/.exec(date) ?? [];
  const short = SHORT_YEAR.exec(date.trim());
  const digits = long ?? (MONTH.test(date) ? undefined : short?.[1]) ?? short?.[2];
  if (digits === undefined || digits.length > 4) return undefined;
  const year = Number(digits);
  // "12 FEB 1699/00" fell in 1699 when years began in March, and in 1700 as we count.
  const isDual = dual !== undefined && year < 9999 && String(year + 1).endsWith(dual);
  return toGregorian(isDual ? year + 1 : year, date);
}

/** The years in a date or a range, as GEDCOM or a person writes it. Years BC are negative. */
export function yearsIn(date: string): number[] {
  const ends = date.slice(0, LONGEST_DATE).split(/\b(?:AND|TO)\b|(?<=\d{4}) ?[-–] ?(?=\d{4})/i);
  const isAllBefore = BEFORE_CHRIST.test(ends.at(-1) ?? '');
  return ends.flatMap((end) => {
    const year = yearOfOne(end);
    if (year === undefined || Math.abs(year) > 9999) return [];
    return isAllBefore || BEFORE_CHRIST.test(end) || /^-\d+$/.test(end) ? 0 - year : year;
  });
}

/** The year of a date, or the first year of a range. A rough or unreadable date is noted. */
export function readYear(date: string, line: number, notes: Notes): number | undefined {
  if (!date) return undefined;
  const [year] = yearsIn(date);
  if (year === undefined) notes.add('unreadYear', line, date);
  else if (ROUGH.test(date)) notes.add('roughYear', line, date);
  return year;
}

/** When a date or a range ends, as a year and a fraction for the month. */
export function endOf(date: string): number | undefined {
  const year = yearsIn(date).at(-1);
  const month = MONTH.exec(date.split(/\b(?:AND|TO)\b/i).at(-1) ?? '')?.[1] ?? '';
  return year === undefined ? undefined : year + (MONTHS.indexOf(month.toUpperCase()) + 1) / 13;
}
