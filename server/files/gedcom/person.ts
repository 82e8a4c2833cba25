import type { PersonRecord } from '../../village/records.ts';
import { readExtraFields, TAGGED_FIELDS, tagOf } from '../extra-fields.ts';
import { nameOf, type PeopleBuilder } from '../people-builder.ts';
import type { Source } from '../source.ts';
import { readSex } from '../text/sexes.ts';
import { deniesMarriage } from './couple.ts';
import type { Dialect } from './dialect.ts';
import { type Link, readLinks } from './family.ts';
import { firstSeen, readLife } from './life.ts';
import { type Entry, first, use } from './lines.ts';
import { readName } from './name.ts';
import { readNotes } from './note-text.ts';
import { readBirthplace, readOccupation } from './particulars.ts';
import { hasFlag, privateFact } from './privacy.ts';
import { type Residence, readResidences } from './residence.ts';

/** A person, with what cannot be settled until the whole file is read. */
export interface Individual {
  person: PersonRecord;
  families: Link[];
  residences: Residence[];
  notes: (string | Entry)[];
  /** A year by which they had been born. */
  seenIn?: number;
  neverMarried: boolean;
  isOurs: boolean;
}

export function readIndividual(
  record: Entry,
  dialect: Dialect,
  source: Source,
  builder: PeopleBuilder,
): Individual {
  const { notes } = source;
  const textAt = (tag: string) => dialect.text(use(first(record, tag)));
  const [sex, ourSex] = [textAt('SEX'), textAt('_SEX')];
  const facts = {
    ...readName(record, dialect, source),
    sex: readSex(ourSex || sex, first(record, 'SEX')?.line ?? record.line, notes),
    ...readLife(record, dialect, notes),
    birthplace: readBirthplace(record, dialect, notes),
    occupation: readOccupation(record, dialect, notes),
    ...readExtraFields(
      (field) => (TAGGED_FIELDS.includes(field) ? textAt(tagOf(field)) : ''),
      record.line,
      notes,
    ),
  };
  const individual = {
    person: builder.add(facts, record.line, dialect.idOf(record)),
    families: readLinks(record, notes, 'FAMC', 'FAMS'),
    residences: readResidences(record, dialect, notes),
    notes: readNotes(record, dialect),
    seenIn: facts.birthYear ?? firstSeen(record, dialect),
    neverMarried: record.children.some(deniesMarriage),
    isOurs: dialect.isOurs,
  };

  // This comes last, since it looks only at the facts that were read.
  const isMarked = hasFlag(record, notes);
  const secret = isMarked ? undefined : privateFact(record, dialect, notes);
  if (secret) notes.add('privateFact', secret.line, nameOf(individual.person));
  if (isMarked || secret) individual.person.private = true;
  return individual;
}
