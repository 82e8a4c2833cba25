import type { PersonRecord } from '../../village/records.ts';
import type { Notes } from '../notes.ts';
import { type DateStyle, datesIn } from '../text/dates.ts';
import { type Whereabouts, whereabouts } from './address.ts';
import type { Dialect } from './dialect.ts';
import { all, dateOf, type Entry, first, use, valueAt } from './lines.ts';
import { hasFlag } from './privacy.ts';

/** What one event says of where someone lived. */
export interface Residence extends Whereabouts {
  /** In our own files, the house's record. */
  house?: string;
  /** In our own files, true unless the house is the person's residence. */
  isFormer?: boolean;
  fromYear?: number;
  toYear?: number;
  /** True for a census or any single date, which does not say that they moved there. */
  isSighting?: boolean;
  /** When it starts, as a year and a fraction for the month. */
  start?: number;
  /** The ids of others who were there too, as RootsMagic, Legacy and Family Historian list them. */
  sharers?: string[];
  line: number;
}

const isResidence = (entry: Entry) =>
  ['RESI', 'CENS', 'ADDR'].includes(entry.tag) ||
  (entry.tag === 'EVEN' && /^(residence|census|address)/i.test(valueAt(entry, 'TYPE')));

/** The year after FROM or TO in one of our own dates. */
function ourYear(date: string, word: string): number | undefined {
  const [, digits, era] = new RegExp(`${word} (\\d+)( B\\.C\\.)?`).exec(date) ?? [];
  return digits === undefined ? undefined : era ? -Number(digits) : Number(digits);
}

/** "FROM 1851 TO 1860" and "1851-1860" say when they left. "BET 1851 AND 1860" does not. */
function readYears(
  date: string,
  style: DateStyle,
): Pick<Residence, 'fromYear' | 'toYear' | 'isSighting' | 'start'> {
  const [one, other] = datesIn(date, style).sort((a, b) => a.year - b.year);
  if (!one) return {};
  const start = one.year + Math.min(one.month ?? 0, 12) / 13;
  if (/^(TO|UNTIL)\b/i.test(date)) return { toYear: one.year, start: one.year - 0.01 };
  if (other && !/^BET/i.test(date)) return { fromYear: one.year, toYear: other.year, start };
  return { fromYear: one.year, isSighting: !/^(FROM|AFT|SINCE)/i.test(date), start };
}

/** Every residence and census in a person's or a family's record, in the file's order. */
export function readResidences(record: Entry, dialect: Dialect, notes: Notes): Residence[] {
  const surname = valueAt(record, 'NAME').split('/')[1] ?? '';
  return record.children.filter(isResidence).map((event) => {
    const { line } = use(event, 'DATE', 'PLAC', 'ADDR', 'TYPE', '_HOUSE', '_FORMER', 'ADR1', 'ADR2', 'CITY');
    const date = dateOf(event);
    const house = dialect.isOurs && valueAt(event, '_HOUSE');
    if (house)
      return {
        house,
        isFormer: valueAt(event, '_FORMER') === 'Y',
        place: [],
        fromYear: ourYear(date, 'FROM'),
        toYear: ourYear(date, 'TO'),
        line,
      };

    const found = whereabouts(event, surname, dialect);
    const years = readYears(date, dialect.dates);
    if (!found.address)
      notes.add('noStreet', line, found.place.join(', ') || `${event.tag} ${event.value}`.trim());
    else if (date && years.start === undefined) notes.add('unreadYear', line, date);
    if (found.isDoubtful) notes.add('presumedHouse', line, found.place.join(', '));
    const isShared = first(event, '_SHAR') && !hasFlag(event, notes);
    const sharers = isShared ? all(event, '_SHAR').map((sharer) => use(sharer).value) : undefined;
    return { ...found, ...years, sharers, line };
  });
}

/** Those of some shared residences that fall in this person's life. Each person has a copy of their own. */
export const shareOf = (
  residences: Residence[],
  { birthYear = -Infinity, deathYear = Infinity }: PersonRecord,
) =>
  residences
    .filter(({ fromYear = -Infinity, toYear = Infinity }) => fromYear <= deathYear && toYear >= birthYear)
    .map((residence) => ({ ...residence }));
