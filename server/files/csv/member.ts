import type { PersonRecord } from '../../village/records.ts';
import type { Notes } from '../notes.ts';
import { nameOf, type PeopleBuilder } from '../people-builder.ts';
import { readYear } from '../text/dates.ts';
import { isEastAsian, type Name, rejoinParticles, takeSuffix } from '../text/name-parts.ts';
import { DITTO, tidyNames, toStorable, toStorableLines, UNKNOWN } from '../text/tidy-names.ts';
import type { Entry } from './entries.ts';
import { lifeReader, NO } from './life.ts';
import type { Condition, Relation, Values } from './values.ts';

/** A person, with what their row says of their place in the household. */
export interface Member {
  person: PersonRecord;
  line: number;
  age?: number;
  /** The relationship as the sheet has it. */
  written?: string;
  relation?: Relation;
  condition?: Condition;
  weddingYear?: number;
}

export interface Sheet {
  entries: Entry[];
  wholeNames: Map<Entry, Name>;
  values: Values;
  censusYear?: number;
}

const NOBODY =
  /^\W*(\d+ )?(house )?(uninhabited|unoccupied|vacant|empty|building|no ?one|nobody|gwag|ubebo[ed]+t|obebodd|unbewohnt|onbewoond|inhabitée?)( house)?\W*$/i;

/** An index files "van der Berg" as "Berg, van der". */
const FILED_PARTICLE = /^(\p{Lu}[^,]{1,60}?),? ((?:(?:v[ao]n|de[nr]?|te[nr]?|la|['’]t) ?)+)$/u;

const joined = (separator: string, ...parts: (string | undefined)[]) => parts.filter(Boolean).join(separator);

/** A row's name, from its columns for each part, or else from its whole name. */
function nameIn(entry: Entry, whole: Name | undefined): Name {
  const [forenames, afterForenames] = takeSuffix(entry.forenames ?? whole?.given ?? '');
  const [surname, afterSurname] = takeSuffix(entry.surname ?? whole?.surname ?? '');
  const given = joined(' ', forenames, entry['middle-names']);
  return rejoinParticles({
    given,
    surname: joined(' ', entry.particle, surname.replace(FILED_PARTICLE, '$2 $1'), entry['second-surname']),
    suffix: entry.suffix ?? whole?.suffix ?? afterSurname ?? afterForenames,
    surnameFirst: whole?.surnameFirst || (surname !== '' && isEastAsian(surname + given)),
  });
}

function particularsIn(entry: Entry, relationship: string | undefined, notes: Notes) {
  const { line, birthplace = '', 'birth-county': county = '' } = entry;
  const place = birthplace.includes(county) ? birthplace : joined(', ', birthplace, county);
  const isRelation = !entry.relationship && entry.occupation === relationship;
  return {
    birthplace: toStorable(place, line, notes) || undefined,
    occupation: toStorable(isRelation ? '' : (entry.occupation ?? ''), line, notes) || undefined,
    notes: toStorableLines(entry.notes ?? '', line, notes) || undefined,
  };
}

/** Returns a function that reads each row as a person. Call it in order: a row may refer to the one above. */
export function memberReader(sheet: Sheet, builder: PeopleBuilder) {
  const { notes } = builder;
  const { values } = sheet;
  const readLife = lifeReader(sheet.entries, sheet.censusYear, notes);
  let surnameAbove = '';

  function meaningsIn({ line, sex: sexText, condition: conditionText, relationship, occupation }: Entry) {
    const sex = sexText ? values.sex(sexText) : undefined;
    const condition = conditionText ? values.condition(conditionText) : undefined;
    if (sexText && !sex) values.report('sex', sexText, line, notes);
    if (conditionText && !condition) values.report('condition', conditionText, line, notes);
    // Older censuses have one column for both, with "Farmer" and then "his wife".
    const isRelation = !relationship && occupation && values.relationship(occupation)?.prefix;
    return {
      sex: sex === 'unknown' ? undefined : sex,
      condition,
      written: isRelation ? occupation : relationship,
    };
  }

  return (entry: Entry): Member | undefined => {
    const { line, relationship } = entry;
    const parts = nameIn(entry, sheet.wholeNames.get(entry));
    if (DITTO.test(parts.surname) && !entry.surname) {
      // "Do" is also a name, most likely in the first row of a household.
      const mayBeName = /^D[oO]$/.test(parts.surname);
      const isFirst =
        !surnameAbove ||
        values.relationship(relationship ?? '')?.role === 'head' ||
        (!relationship && (entry.household ?? entry.address));
      if (mayBeName && !isFirst) notes.add('dittoSurname', line, `${parts.surname} as ${surnameAbove}`);
      if (!mayBeName || !isFirst) parts.surname = surnameAbove;
    }
    const wholeName = entry['full-name'] ?? joined(' ', parts.given, parts.surname);
    const hasAge = entry.age || entry['male-age'] || entry['female-age'];
    const hasFacts =
      hasAge || entry.sex || entry.born || entry.died || (relationship && !NOBODY.test(relationship));
    if (!hasFacts && (!wholeName || NOBODY.test(wholeName))) return undefined;

    surnameAbove = parts.surname || surnameAbove;
    const { name, family } = tidyNames(parts.given, parts.surname, line, notes);
    const { condition, written, ...meanings } = meaningsIn(entry);
    const sex = meanings.sex ?? (entry['male-age'] ? 'male' : entry['female-age'] ? 'female' : undefined);
    let relation = written ? values.relationship(written) : undefined;
    // An "S" who is a woman may be a sister or a servant.
    if (/^\w{1,2}\.?$/.test(written ?? '') && sex && relation?.sex && relation.sex !== sex)
      relation = undefined;
    if (written && !relation) values.report('relationship', written, line, notes);

    const { age, ...life } = readLife(entry);
    const facts = {
      name: name || UNKNOWN,
      family: family || undefined,
      suffix: toStorable(parts.suffix ?? '', line, notes) || undefined,
      surnameFirst: parts.surnameFirst || undefined,
      sex: sex ?? relation?.sex,
      ...life,
      ...particularsIn(entry, written, notes),
      // For safety, anything but a clear "no" makes them private.
      private: !NO.test(entry.private ?? '') || undefined,
    };
    const person = builder.add(facts, line);
    if (!name) notes.add('missingName', line, nameOf(person));
    const weddingYear = entry.wedding ? readYear(entry.wedding, line, notes) : undefined;
    return { person, line, age, weddingYear, written, relation, condition: relation?.condition ?? condition };
  };
}
