import { sql } from 'drizzle-orm';
import { statement } from '../../../db/connection.ts';
import { currentMarriages, marriagesOf } from '../marriages.ts';
import { fullName, nameColumns } from '../names.ts';
import { relativesOf } from '../people.ts';
import { idsOf } from '../reading/batch.ts';
import type { Person, Sex } from '../reading/rows.ts';
import type { Visit } from '../village.ts';
import { type Change, makeChange } from './change.ts';
import { checkAdult, checkName, checkText, checkYear, isKnownMinor } from './checks.ts';
import { aboutPerson } from './facts.ts';
import { keepingLineage } from './lineage.ts';
import { reasons } from './reasons.ts';

// Keeping the register: adding, correcting and removing people.

/** Two by birth and two by adoption. */
const MOST_PARENTS = 4;

const PERSON = sql.placeholder('person');
const LINKS = statement(
  sql`select id, child_id, parent_id from parentage where child_id = ${PERSON} or parent_id = ${PERSON}`,
);

/** A person's rows in `parentage`, as a child and as a parent. */
const linksOf = ({ reader }: Change, person: Person) =>
  reader.all<[id: number, childId: number, parentId: number]>(LINKS, { person: person.id });

export interface AddPersonInput {
  name: string;
  family: string;
  residence?: string | null;
  sex?: Sex | null;
  birthYear?: number | null;
  isPrivate?: boolean | null;
}

export function addPerson(visit: Visit, input: AddPersonInput) {
  return makeChange(visit, (change) => {
    const names = nameColumns(
      checkName(change, 'name', input.name),
      checkText(change, 'family', input.family),
    );
    checkYear(change, 'birthYear', input.birthYear);
    const house = input.residence == null ? null : change.find('House', 'residence', input.residence);
    change.objections.refuseIfAny();

    const { sex, birthYear, isPrivate } = input;
    const id = change.journal.insert('people', {
      ...names,
      sex,
      birthYear,
      isPrivate: isPrivate ?? false,
      houseId: house?.id,
    });
    return {
      story: { kind: 'addPerson', person: fullName(names) },
      named: [id],
      result: { person: change.now('Person', id) },
    };
  });
}

/** A field left out stays as it is; null clears one that may be unknown. */
export interface UpdatePersonInput {
  person: string;
  name?: string | null;
  family?: string | null;
  sex?: Sex | null;
  birthYear?: number | null;
  parents?: string[] | null;
  isPrivate?: boolean | null;
}

function checkNewBirthYear(change: Change, person: Person, year: number) {
  checkYear(change, 'birthYear', year);
  if (year > (person.deathYear ?? year))
    change.objections.add('birthYear', reasons.diesBeforeBirth(person.fullName));
  const wedding = Math.min(...marriagesOf(person).map((marriage) => marriage.year ?? year));
  if (year > wedding)
    change.objections.refuse('birthYear', reasons.bornAfterWedding(person.fullName, wedding));
  if (!isKnownMinor(year)) return;

  change.facts.reliedOn(aboutPerson(person.id, 'children'));
  if (relativesOf(person, 'child', {}).totalCount > 0)
    change.objections.add('birthYear', reasons.parentUnderAge(person.fullName));
  change.facts.reliedOn(aboutPerson(person.id, 'marriage'));
  if (currentMarriages(person).length > 0)
    change.objections.add('birthYear', reasons.marriedUnderAge(person.fullName));
}

/** Returns the ids of the parents who were added or taken away. */
function setParents(change: Change, person: Person, parents: string[]): number[] {
  const links = linksOf(change, person).filter(([, childId]) => childId === person.id);
  const most = Math.max(MOST_PARENTS, links.length);
  if (new Set(parents).size > most) change.objections.refuse('parents', reasons.tooManyParents(most));
  const wanted = [...new Set(parents)].map((id) => change.find('Person', 'parents', id));

  const dropped = links.filter(([, , parentId]) => !wanted.some(({ id }) => id === parentId));
  const added = wanted.filter(({ id }) => !links.some(([, , parentId]) => parentId === id));
  keepingLineage(change, 'parents', [person.id], () => {
    for (const [id] of dropped) change.journal.remove('parentage', id);
    for (const { id } of added) change.journal.insert('parentage', { childId: person.id, parentId: id });
  });
  for (const parent of added) checkAdult(change, 'parents', parent);
  return [...idsOf(added), ...dropped.map(([, , parentId]) => parentId)];
}

export function updatePerson(visit: Visit, input: UpdatePersonInput) {
  return makeChange(visit, (change) => {
    const person = change.find('Person', 'person', input.person);
    const { sex, birthYear, isPrivate } = input;
    const names = nameColumns(
      input.name === undefined ? person.name : checkName(change, 'name', input.name),
      input.family === undefined ? person.family : checkText(change, 'family', input.family),
    );
    if (birthYear != null && birthYear !== person.birthYear) checkNewBirthYear(change, person, birthYear);
    const parents = input.parents === undefined ? [] : setParents(change, person, input.parents ?? []);
    change.objections.refuseIfAny();

    change.journal.update('people', person.id, {
      ...names,
      sex,
      birthYear,
      isPrivate: isPrivate ?? undefined,
    });
    return {
      story: { kind: 'updatePerson', was: person.fullName, now: fullName(names) },
      named: [person.id, ...parents],
      result: { person: change.now('Person', person.id) },
    };
  });
}

/** For someone entered by mistake: unlike a death, this takes them out of the family tree. */
export function removePerson(visit: Visit, input: { person: string }) {
  return makeChange(visit, (change) => {
    const person = change.find('Person', 'person', input.person);
    const marriages = marriagesOf(person);
    const links = linksOf(change, person);

    for (const { id, spouse } of marriages) {
      change.journal.remove('marriages', id);
      change.facts.changed(aboutPerson(spouse.id, 'marriage'));
    }
    for (const [id] of links) change.journal.remove('parentage', id);
    change.journal.remove('people', person.id);

    return {
      story: { kind: 'removePerson', person: person.fullName },
      named: [person.id],
      others: [...marriages.map(({ spouse }) => spouse.id), ...links.flatMap(([, ...ids]) => ids)],
      result: { removedId: input.person },
    };
  });
}
