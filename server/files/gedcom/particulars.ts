import { LONGEST_NAME } from '../../village/names.ts';
import type { Notes } from '../notes.ts';
import { tidy, toStorable } from '../text/tidy-names.ts';
import type { Dialect } from './dialect.ts';
import { DATE_IN_PLACE } from './life.ts';
import { type Entry, events, first, use, valueAt } from './lines.ts';

export function readBirthplace(record: Entry, { isOurs, text }: Dialect, notes: Notes): string | undefined {
  const birth = events(record, 'BIRT').find((event) => valueAt(event, 'PLAC'));
  if (!birth) return undefined;
  use(birth, 'PLAC');
  const written = text(first(birth, 'PLAC'));
  // A place's form may have levels that are left empty: "Corwen,,Merionethshire,".
  const levels = tidy(written).replace(DATE_IN_PLACE, '').split(',').map(tidy).filter(Boolean);
  return toStorable(isOurs ? written : levels.join(', '), birth.line, notes) || undefined;
}

const isOccupation = (entry: Entry) =>
  entry.tag === 'OCCU' || (/^(EVEN|FACT)$/.test(entry.tag) && /^occupation/i.test(valueAt(entry, 'TYPE')));

/** Each different occupation, for as many as there is room. */
export function readOccupation(record: Entry, dialect: Dialect, notes: Notes): string | undefined {
  const kept = new Map<string, string>();
  for (const event of record.children.filter(isOccupation)) {
    const fallback = event.value.trim()
      ? ''
      : dialect.describesInPlace && first(event, 'PLAC')
        ? 'PLAC'
        : 'NOTE';
    const entry = fallback ? first(event, fallback) : event;
    if (!entry || entry.isPointer) continue;
    const occupation = dialect.isOurs ? dialect.text(entry) : tidy(dialect.text(entry));
    const key = occupation.toLowerCase();
    if (
      !occupation ||
      (kept.size > 0 && !kept.has(key) && [...kept.values(), occupation].join('; ').length > LONGEST_NAME)
    )
      continue;
    use(event, 'TYPE', fallback);
    if (!kept.has(key)) kept.set(key, toStorable(occupation, event.line, notes));
  }
  return [...kept.values()].join('; ') || undefined;
}
