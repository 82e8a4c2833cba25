import type { PersonRecord } from '../../village/records.ts';
import type { Notes } from '../notes.ts';
import { readDate, yearsIn } from '../text/dates.ts';
import type { Dialect } from './dialect.ts';
import { all, dateOf, type Entry, events, first, isEmpty, isNo, use, valueAt } from './lines.ts';

const LIVING =
  /^\W*((still |presumed )?(living|alive)( (in|as of|at) .*| \d+)?|private|not (yet|dead|deceased|applicable)|n\/a|lebt( noch)?|lebend|leeft|levende?|levande|lever|vivante?|en vie|viv[oa]|жива?|(yn )?[bf]yw)\W*$/i;
/** Tags and types of event that show a death, though not its year. */
const AFTER_DEATH = /^(PROB|_FNRL|_FUN|_INTE|_DCAUSE|death|funeral|obituary)$/i;
/** A date under one of these is not a date in anyone's life. */
const NOT_AN_EVENT = /^(SOUR|OBJE|S?NOTE|CHAN|CREA|ASSO|NO|_(TODO|TASK|PHOTO|CREA|UPD))$/;
/** Nobody under `GROWN_UP` has one of these. */
const ADULT_EVENT = /^(OCCU|RETI|GRAD|WILL|ENGA|MAR[BCLRS]|DIV|_MIL[IT]\w*)$/;
const GROWN_UP = 10;
/** An event "after 1790" is taken to be within this many years of it. */
const LONGEST_AFTER = 70;

/** Where a program refuses ancient dates, its users write "1698 BC in Ireland" as a place. */
export const DATE_IN_PLACE = /^(((abt|bef|aft)\.? )?\d{1,4} ?(B\.?C|A\.?D)\b)\W*(in )?/i;

function dateInPlace(event: Entry, notes: Notes): string {
  const place = valueAt(event, 'PLAC');
  const [, date = ''] = DATE_IN_PLACE.exec(place) ?? [];
  if (date) notes.add('yearInPlace', first(event, 'PLAC')?.line ?? event.line, place);
  return date;
}

/** The date of the first of these events that has one. Any but a `tag` gives only its year. */
function dateFrom(candidates: Entry[], tag: string, { dates }: Dialect, notes: Notes) {
  for (const event of candidates) {
    use(event, event.tag === tag ? 'DATE' : '');
    const line = first(event, 'DATE')?.line ?? event.line;
    const date = readDate(dateOf(event) || dateInPlace(event, notes), line, notes, dates);
    if (!date) continue;
    if (event.tag === tag) return date;
    notes.add('nearbyYear', line, dateOf(event));
    return { year: date.year, iso: undefined };
  }
  return undefined;
}

/** Some programs write an empty DEAT for everyone, and some users write "Living" in it. */
function deathsIn(record: Entry, notes: Notes): Entry[] {
  return ['DEAT', 'BURI', 'CREM']
    .flatMap((tag) => events(record, tag))
    .filter((event) => {
      const date = dateOf(event);
      const others = /[1-9]/.test(date) ? [] : [event.value, valueAt(event, 'PLAC'), valueAt(event, 'NOTE')];
      const living = [date, ...others].find((text) => LIVING.test(text));
      if (living === undefined && !isEmpty(event)) return true;
      notes.add('noDeath', event.line, `${event.tag} ${living ?? ''}`.trim());
      event.isReported = true;
      return false;
    });
}

const followsDeath = (event: Entry) =>
  AFTER_DEATH.test(event.tag === 'EVEN' ? valueAt(event, 'TYPE') : event.tag) &&
  !isNo(event.value) &&
  !isEmpty(event);

type Life = Pick<PersonRecord, 'birthYear' | 'birthDate' | 'deathYear' | 'deathDate' | 'dead'>;

export function readLife(record: Entry, dialect: Dialect, notes: Notes): Life {
  const births = ['BIRT', 'CHR', 'BAPM'].flatMap((tag) => events(record, tag));
  const deaths = deathsIn(record, notes);
  const [birth, death] = [dateFrom(births, 'BIRT', dialect, notes), dateFrom(deaths, 'DEAT', dialect, notes)];
  const isDead =
    deaths.length > 0 ||
    record.children.some(followsDeath) ||
    all(record, '_LIV', '_LIVING').some(({ value }) => isNo(value));
  return {
    birthYear: birth?.year,
    birthDate: birth?.iso,
    deathYear: death?.year,
    deathDate: death?.iso,
    dead: (isDead && !death) || undefined,
  };
}

/** A year by which a person, or a couple, had been born, from their events of any kind. */
export function firstSeen(record: Entry, { dates }: Dialect): number | undefined {
  let earliest: number | undefined;
  for (const event of record.children) {
    const date = NOT_AN_EVENT.test(event.tag) ? '' : dateOf(event);
    const year = date ? yearsIn(date, dates).at(/^from/i.test(date) ? 0 : -1) : undefined;
    if (year === undefined) continue;
    const [, age = ADULT_EVENT.test(event.tag) ? GROWN_UP : 0] =
      /^(\d{1,3}) ?(y|$)/i.exec(valueAt(event, 'AGE')) ?? [];
    earliest = Math.min(
      year - Number(age) + (/^(aft|>)/i.test(date) ? LONGEST_AFTER : 0),
      earliest ?? Infinity,
    );
  }
  return earliest;
}
