import { eq, or } from 'drizzle-orm';
import { parentage } from '../../../db/tables/families.ts';
import type { FieldInput } from '../entities/fields.ts';
import { PERSON, type Person } from '../entities/person.ts';
import { storedHomesOf } from '../homes.ts';
import { marriagesOf } from '../marriages.ts';
import { fullName } from '../names.ts';
import { idsOf } from '../queries/batch.ts';
import { required } from '../queries/loaders.ts';
import { birthColumns, birthDateFrom, checkNewBirth } from './birth.ts';
import { checkFields } from './check-fields.ts';
import { checkAdult, checkName, checkText } from './checks.ts';
import { setDeath } from './death.ts';
import { aboutPerson } from './facts.ts';
import { withLineageCheck } from './lineage.ts';
import { reasons } from './reasons.ts';
import { type Transaction, transactional } from './transaction.ts';

/** Two by birth and two by adoption. */
const MOST_PARENTS = 4;

/** A person's rows in `parentage`, as a child and as a parent. */
const linksOf = ({ reader }: Transaction, person: Person) =>
  reader.db
    .select()
    .from(parentage)
    .where(or(eq(parentage.childId, person.id), eq(parentage.parentId, person.id)))
    .all();

interface AddPersonInput extends FieldInput<typeof PERSON> {
  name: string;
  family: string;
  residence?: string | null;
  isPrivate?: boolean | null;
}

export const addPerson = transactional((tx, input: AddPersonInput) => {
  const names = { name: checkName(tx, 'name', input.name), family: checkText(tx, 'family', input.family) };
  const { deathDate, ...fields } = checkFields(tx, PERSON, input);
  const born = birthDateFrom(tx, input, fields);
  const house = input.residence == null ? null : tx.find('House', 'residence', input.residence);
  tx.errors.refuseIfAny();

  const id = tx.journal.insert('people', {
    ...names,
    ...fields,
    ...birthColumns(born),
    isPrivate: input.isPrivate ?? false,
    houseId: house?.id,
  });
  if (deathDate) setDeath(tx, 'deathDate', required(tx.load('Person', id)), deathDate);
  return {
    story: { kind: 'addPerson', person: fullName({ ...names, ...fields }) },
    named: [id],
    result: { person: tx.load('Person', id) },
  };
});

/** A field left out stays as it is; null clears one that may be unknown. */
interface UpdatePersonInput extends FieldInput<typeof PERSON> {
  person: string;
  name?: string | null;
  family?: string | null;
  parents?: string[] | null;
  isPrivate?: boolean | null;
}

/** Returns the ids of the parents who were added or taken away. */
function setParents(tx: Transaction, person: Person, parents: string[]): number[] {
  const links = linksOf(tx, person).filter(({ childId }) => childId === person.id);
  const most = Math.max(MOST_PARENTS, links.length);
  if (new Set(parents).size > most) tx.errors.refuse('parents', reasons.tooManyParents(most));
  const wanted = [...new Set(parents)].map((id) => tx.find('Person', 'parents', id));

  const dropped = links.filter(({ parentId }) => !wanted.some(({ id }) => id === parentId));
  const added = wanted.filter(({ id }) => !links.some(({ parentId }) => parentId === id));
  withLineageCheck(tx, 'parents', [person.id], () => {
    for (const { id } of dropped) tx.journal.remove('parentage', id);
    for (const { id } of added) tx.journal.insert('parentage', { childId: person.id, parentId: id });
  });
  for (const parent of added) checkAdult(tx, 'parents', parent);
  return [...idsOf(added), ...dropped.map(({ parentId }) => parentId)];
}

export const updatePerson = transactional((tx, input: UpdatePersonInput) => {
  const person = tx.find('Person', 'person', input.person);
  const names = {
    name: input.name === undefined ? person.name : checkName(tx, 'name', input.name),
    family: input.family === undefined ? person.family : checkText(tx, 'family', input.family),
  };
  const { deathDate, ...fields } = checkFields(tx, PERSON, input, person);
  const born = birthDateFrom(tx, input, fields, person);
  if (born !== person.birthDate) checkNewBirth(tx, person, born, deathDate);
  const parents = input.parents === undefined ? [] : setParents(tx, person, input.parents ?? []);
  tx.errors.refuseIfAny();

  tx.journal.update('people', person.id, {
    ...names,
    ...fields,
    ...birthColumns(born),
    isPrivate: input.isPrivate ?? undefined,
  });
  const widowed =
    deathDate === person.deathDate
      ? []
      : setDeath(tx, 'deathDate', required(tx.load('Person', person.id)), deathDate);
  return {
    story: { kind: 'updatePerson', was: person.fullName, now: fullName({ ...names, ...fields }) },
    named: [person.id, ...parents],
    others: widowed,
    result: { person: tx.load('Person', person.id) },
  };
});

/** For someone entered by mistake: unlike a death, this removes them from the family tree. */
export const removePerson = transactional((tx, input: { person: string }) => {
  const person = tx.find('Person', 'person', input.person);
  const marriages = marriagesOf(person);
  const links = linksOf(tx, person);

  for (const { id, spouse } of marriages) {
    tx.journal.remove('marriages', id);
    tx.facts.changed(aboutPerson(spouse.id, 'marriage'));
  }
  for (const { id } of links) tx.journal.remove('parentage', id);
  for (const { id } of storedHomesOf(person)) tx.journal.remove('homes', id);
  tx.journal.remove('people', person.id);

  return {
    story: { kind: 'removePerson', person: person.fullName },
    named: [person.id],
    others: [
      ...marriages.map(({ spouse }) => spouse.id),
      ...links.flatMap((link) => [link.childId, link.parentId]),
    ],
    result: { removedId: input.person, residence: tx.load('House', person.houseId ?? person.lastHouseId) },
  };
});
