import { yearOfDate } from '../village/dates.ts';
import { HOUSE } from '../village/entities/house.ts';
import { PERSON } from '../village/entities/person.ts';
import { type AnyEntity, ENTITIES, referenceFields, targetOf } from '../village/entities/registry.ts';
import type { Translations } from '../village/language.ts';
import { type AnyRecord, type ById, recordsOf, type VillageRecords } from '../village/records.ts';
import { parentsFirst } from './ancestry.ts';
import { faultsInHomes } from './check-homes.ts';

const personFault = (id: number, name: string, en: string, cy: string) => ({
  en: `person ${id} (${name}): ${en}`,
  cy: `person ${id} (${name}): ${cy}`,
});

/**
 * What is wrong with the structure of a village: ids used twice or pointing nowhere, and anyone who
 * is their own ancestor. The rules for new marriages and births do not apply to recorded history.
 */
export function checkRecords(records: VillageRecords): Translations[] {
  const faults: Translations[] = [];
  const indexes = new Map<AnyEntity, ById<AnyRecord>>();
  for (const entity of ENTITIES) {
    const { en, cy } = entity.noun;
    const list = recordsOf(records, entity);
    const byId: ById<AnyRecord> = new Array(list.length + 1);
    for (const record of list) {
      if (byId[record.id])
        faults.push({
          en: `${en} ${record.id}: another ${en} has the same id`,
          cy: `${cy} ${record.id}: mae gan gofnod arall yr un id`,
        });
      byId[record.id] = record;
    }
    indexes.set(entity, byId);
  }
  for (const entity of ENTITIES) {
    for (const field of referenceFields(entity)) {
      const targets = indexes.get(targetOf(field));
      for (const { id, [field.name]: target } of recordsOf(records, entity)) {
        if (target !== undefined && !targets?.[Number(target)])
          faults.push({
            en: `${entity.noun.en} ${id}: its ${field.name}, ${target}, is not in the file`,
            cy: `${entity.noun.cy} ${id}: dydy ${field.name} ${target} ddim yn y ffeil`,
          });
      }
    }
  }
  const houses = indexes.get(HOUSE) ?? [];
  const hasHouse = (id: number) => houses[id] !== undefined;
  const people = indexes.get(PERSON) ?? [];

  for (const { id, number, name } of records.houses) {
    if (number === undefined && name === undefined)
      faults.push({ en: `house ${id}: needs a number or a name`, cy: `tŷ ${id}: mae angen rhif neu enw` });
  }
  for (const person of records.people) {
    const { id, name, residence, parents = [], dead, birthYear, birthDate, deathYear, deathDate } = person;
    const fault = (en: string, cy: string) => faults.push(personFault(id, name, en, cy));
    if (residence !== undefined && !hasHouse(residence))
      fault(
        `their residence, house ${residence}, is not in the file`,
        `dydy’r cartref, tŷ ${residence}, ddim yn y ffeil`,
      );
    for (const [en, cy] of faultsInHomes(person, hasHouse)) fault(en, cy);
    for (const parent of parents)
      if (!people[parent])
        fault(
          `their parent, person ${parent}, is not in the file`,
          `dydy’r rhiant, person ${parent}, ddim yn y ffeil`,
        );
    if (parents.length > 1 && new Set(parents).size < parents.length)
      fault('has the same parent twice', 'mae’r un rhiant yno ddwywaith');
    if (dead === false && deathYear !== undefined)
      fault('has a deathYear, but dead is false', 'mae deathYear yno, ond false yw dead');
    else if (dead === false && deathDate)
      fault('has a deathDate, but dead is false', 'mae deathDate yno, ond false yw dead');
    for (const [event, year, date] of [
      ['birth', birthYear, birthDate],
      ['death', deathYear, deathDate],
    ] as const) {
      if (date && year !== undefined && year !== yearOfDate(date))
        fault(
          `their ${event}Date, ${date}, is not in their ${event}Year, ${year}`,
          `dydy’r ${event}Date, ${date}, ddim yn y ${event}Year, ${year}`,
        );
    }
  }
  for (const [i, { spouses, endedBy, endYear }] of records.marriages.entries()) {
    const fault = (en: string, cy: string) =>
      faults.push({
        en: `marriage ${i + 1} (of ${spouses.join(' and ')}): ${en}`,
        cy: `priodas ${i + 1} (rhwng ${spouses.join(' a ')}): ${cy}`,
      });
    for (const spouse of spouses)
      if (!people[spouse])
        fault(`person ${spouse} is not in the file`, `dydy person ${spouse} ddim yn y ffeil`);
    if (spouses[0] === spouses[1]) fault('needs two different people', 'mae angen dau berson gwahanol');
    if (endYear !== undefined && endedBy === undefined)
      fault(
        'has an endYear, so needs endedBy: "divorce" or "death"',
        'mae endYear yno, felly mae angen endedBy: "divorce" neu "death"',
      );
  }
  parentsFirst(records.people, (_, { id, name }) =>
    faults.push(personFault(id, name, 'is their own ancestor', 'mae’n hynafiad iddo’i hun')),
  );
  return faults;
}
