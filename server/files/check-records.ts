import { HOUSE } from '../village/entities/house.ts';
import { PERSON } from '../village/entities/person.ts';
import { type AnyEntity, ENTITIES, referenceFields, targetOf } from '../village/entities/registry.ts';
import { type AnyRecord, type PersonRecord, recordsOf, type VillageRecords } from '../village/records.ts';
import { parentsFirst } from './ancestry.ts';

/**
 * What is wrong with the structure of a village: ids used twice or pointing nowhere, and anyone who
 * is their own ancestor. The rules for new marriages and births do not apply to recorded history.
 */
export function checkRecords(records: VillageRecords): string[] {
  const faults: string[] = [];
  const indexes = new Map<AnyEntity, Map<unknown, AnyRecord>>();
  for (const entity of ENTITIES) {
    const what = entity.noun.en;
    const byId = new Map<unknown, AnyRecord>();
    for (const record of recordsOf(records, entity)) {
      if (byId.has(record.id)) faults.push(`${what} ${record.id}: another ${what} has the same id`);
      byId.set(record.id, record);
    }
    indexes.set(entity, byId);
  }
  for (const entity of ENTITIES) {
    for (const field of referenceFields(entity)) {
      const targets = indexes.get(targetOf(field));
      for (const { id, [field.name]: target } of recordsOf(records, entity)) {
        if (target !== undefined && !targets?.has(target))
          faults.push(`${entity.noun.en} ${id}: its ${field.name}, ${target}, is not in the file`);
      }
    }
  }
  const houses = indexes.get(HOUSE) as Map<number, unknown>;
  const people = indexes.get(PERSON) as Map<number, unknown> as Map<number, PersonRecord>;

  for (const { id, number, name } of records.houses) {
    if (number === undefined && name === undefined) faults.push(`house ${id}: needs a number or a name`);
  }
  for (const { id, name, residence, parents = [], dead, deathYear } of records.people) {
    const fault = (cause: string) => faults.push(`person ${id} (${name}): ${cause}`);
    if (residence !== undefined && !houses.has(residence))
      fault(`their residence, house ${residence}, is not in the file`);
    for (const parent of parents)
      if (!people.has(parent)) fault(`their parent, person ${parent}, is not in the file`);
    if (parents.length > 1 && new Set(parents).size < parents.length) fault('has the same parent twice');
    if (dead === false && deathYear !== undefined) fault('has a deathYear, but dead is false');
  }
  for (const [i, { spouses, endedBy, endYear }] of records.marriages.entries()) {
    const fault = (cause: string) => faults.push(`marriage ${i + 1} (of ${spouses.join(' and ')}): ${cause}`);
    for (const spouse of spouses) if (!people.has(spouse)) fault(`person ${spouse} is not in the file`);
    if (spouses[0] === spouses[1]) fault('needs two different people');
    if (endYear !== undefined && endedBy === undefined)
      fault('has an endYear, so needs endedBy: "divorce" or "death"');
  }
  parentsFirst(people, (_, { id, name }) => faults.push(`person ${id} (${name}): is their own ancestor`));
  return faults;
}
