import type { MarriageRecord } from '../../village/records.ts';
import type { Notes } from '../notes.ts';
import { readYear } from '../text/dates.ts';
import type { Dialect } from './dialect.ts';
import { all, dateOf, type Entry, events, first, valueAt } from './lines.ts';
import { isMarkedPrivate } from './person.ts';
import { type Residence, readResidences } from './residence.ts';

/** A pointer from a family to a person, or the other way. */
export interface Link {
  to: string;
  line: number;
  /** HUSB, WIFE or CHIL; FAMS or FAMC. */
  tag: string;
  /** For a child: which of HUSB and WIFE is not really their parent. */
  notOf: string[];
}

export interface Family {
  line: number;
  spouses: Link[];
  children: Link[];
  weddings: Omit<MarriageRecord, 'spouses'>[];
  isWeddingPresumed: boolean;
  isPrivate: boolean;
  residences: Residence[];
}

export const FAMILY_FACTS = ['HUSB', 'WIFE', 'CHIL', 'MARR', 'DIV', 'ANUL', 'RESI', 'CENS', 'ADDR'];

const NOT_A_PARENT = /step|foster|guardian|disproven/i;
const UNMARRIED = /(not|never)[ _]married|unmarried|partners|friends|single|cohabit/i;

export function readLinks(record: Entry, ...tags: string[]): Link[] {
  const links = all(record, ...tags).filter(({ value }) => value.trim() !== '@VOID@');
  return links.map((link) => {
    const denies = (tag: string) =>
      all(link, tag, 'PEDI', 'STAT').some(({ value }) => NOT_A_PARENT.test(value));
    const notOf = [...(denies('_FREL') ? ['HUSB'] : []), ...(denies('_MREL') ? ['WIFE'] : [])];
    return { to: link.value.trim(), line: link.line, tag: link.tag, notOf };
  });
}

function neverMarried(record: Entry): boolean {
  const statuses = [
    ...all(record, '_STAT', '_MSTAT').map(({ value }) => value),
    ...all(record, 'MARR', 'EVEN').map((event) => valueAt(event, 'TYPE')),
  ];
  return (
    first(record, '_NMR') !== undefined ||
    all(record, 'NO').some((no) => no.value.trim() === 'MARR' && !first(no, 'DATE')) ||
    all(record, 'MARR').length > events(record, 'MARR').length ||
    statuses.some((status) => UNMARRIED.test(status))
  );
}

/** A civil and a church wedding are one marriage. A wedding after a divorce is another. */
function readWeddings(record: Entry, { dates }: Dialect, notes: Notes): Family['weddings'] {
  const yearOf = (event: Entry) =>
    readYear(dateOf(event), first(event, 'DATE')?.line ?? event.line, notes, dates);
  const inOrder = (...tags: string[]) =>
    events(record, ...tags)
      .map(yearOf)
      .filter((year) => year !== undefined)
      .sort((a, b) => a - b);
  const death = first(record, '_WIDOWED');
  const [years, divorces] = [inOrder('MARR'), inOrder('DIV', 'ANUL')];
  if (death) return [{ year: years[0], endedBy: 'death', endYear: yearOf(death) }];
  if (events(record, 'DIV', 'ANUL').length === 0) return [{ year: years[0] }];

  const weddings: Family['weddings'] = [{ year: years[0], endedBy: 'divorce', endYear: divorces[0] }];
  for (const year of years.slice(1)) {
    if (year <= (weddings.at(-1)?.endYear ?? Infinity)) continue;
    const endYear = divorces.find((divorce) => divorce >= year);
    weddings.push({ year, endedBy: endYear === undefined ? undefined : 'divorce', endYear });
  }
  return weddings;
}

export function readFamily(record: Entry, dialect: Dialect, notes: Notes): Family {
  return {
    line: record.line,
    spouses: readLinks(record, 'HUSB', 'WIFE'),
    children: readLinks(record, 'CHIL'),
    weddings: neverMarried(record) ? [] : readWeddings(record, dialect, notes),
    isWeddingPresumed: events(record, 'MARR', 'DIV', 'ANUL').length === 0,
    isPrivate: [record, ...all(record, ...FAMILY_FACTS)].some(isMarkedPrivate),
    residences: readResidences(record, dialect, notes),
  };
}
