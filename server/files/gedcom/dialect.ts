import { decodeHTMLStrict } from 'entities';
import type { Source } from '../source.ts';
import type { DateStyle } from '../text/dates.ts';
import { all, type Entry, first, valueAt } from './lines.ts';

/** The SOUR of our own exports. They are read literally, with no guessing or tidying. */
export const OUR_SOURCE = 'PENTREF';

/** The habits of the program that wrote a file. */
export interface Dialect {
  isOurs: boolean;
  /** Gramps writes MARR for every married couple, so a couple without it is not married. */
  statesEveryWedding: boolean;
  /** Older versions of Family Tree Maker put an occupation in its PLAC. */
  describesInPlace: boolean;
  dates: DateStyle;
  /** An entry's value, with GEDCOM's escapes undone. */
  unescaped(entry: Entry | undefined): string;
  /** The same with HTML entities undone too, which Ancestry and MyHeritage export. */
  text(entry: Entry | undefined): string;
  /** The id that one of our own records had. */
  idOf(record: Entry): number | undefined;
}

/** A date that is BC, or early AD. It leaves out 185 and the like, which are more often slips for 1850. */
const ANCIENT_DATE = /^[ \t]*2 DATE .{0,60}?(\d ?B\.?C|\bA\.?D\.? \d\d?\b|\b\d\d? ?A\.?D\b|\b1[0-4]\d *$)/im;

/** Whether a year of two digits may be in the first century. */
export const isAncient = ({ text, year = Infinity }: Source) => year < 200 || ANCIENT_DATE.test(text);

export function dialectOf(header: Entry | undefined, isAncient: boolean): Dialect {
  const program = valueAt(header, 'SOUR');
  const isOurs = program === OUR_SOURCE;
  const doubledAt = valueAt(first(header, 'GEDC'), 'VERS').startsWith('7') ? /^@@/gm : /@@/g;
  const unescaped = (entry: Entry | undefined) => {
    // We never end a piece with spaces after text, so any there were added by an editor.
    const whole = all(entry, '_FULL').reduce(
      (start, { value }) => start + value.replace(/([^ ]) +$/, '$1'),
      '',
    );
    return (whole || entry?.value)?.trim().replace(doubledAt, '@') ?? '';
  };
  return {
    isOurs,
    statesEveryWedding: /^gramps/i.test(program),
    describesInPlace: /^FT[MW]/i.test(program),
    dates: { isLiteral: isOurs, isAncient },
    unescaped,
    text: (entry) => (isOurs ? unescaped(entry) : decodeHTMLStrict(unescaped(entry))),
    idOf: ({ xref = '' }) => (isOurs ? Number(xref.slice(2, -1)) : undefined),
  };
}
