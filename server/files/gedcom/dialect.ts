import type { DateStyle } from '../text/dates.ts';
import { all, type Entry, first, valueAt } from './lines.ts';

/** The SOUR of our own exports. They are read literally, with no guessing or tidying. */
export const OUR_SOURCE = 'PENTREF';

export interface Dialect {
  isOurs: boolean;
  dates: DateStyle;
  /** An entry's value, with its escapes undone. */
  text(entry: Entry | undefined): string;
  /** The id that one of our own records had. */
  idOf(record: Entry): number | undefined;
}

const ENTITIES = new Map(Object.entries({ amp: '&', apos: "'", '#39': "'", quot: '"', lt: '<', gt: '>' }));

export function dialectOf(header: Entry | undefined): Dialect {
  const isOurs = valueAt(header, 'SOUR') === OUR_SOURCE;
  const doubledAt = valueAt(first(header, 'GEDC'), 'VERS').startsWith('7') ? /^@@/ : /@@/g;
  return {
    isOurs,
    dates: { isLiteral: isOurs },
    text(entry) {
      // We never end a piece with spaces after text, so any there were added by an editor.
      const whole = all(entry, '_FULL').reduce(
        (start, { value }) => start + value.replace(/([^ ]) +$/, '$1'),
        '',
      );
      const text = (whole || entry?.value)?.trim().replace(doubledAt, '@') ?? '';
      // Ancestry and MyHeritage export HTML entities.
      return isOurs ? text : text.replace(/&(#?\w+);/g, (entity, name) => ENTITIES.get(name) ?? entity);
    },
    idOf: ({ xref = '' }) => (isOurs ? Number(xref.slice(2, -1)) : undefined),
  };
}
