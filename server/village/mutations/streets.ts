import type { FieldInput } from '../entities/fields.ts';
import { STREET, type Street } from '../entities/street.ts';
import { housesOn } from '../houses.ts';
import { fold } from '../names.ts';
import { plotCount } from '../settings.ts';
import { streetNamed } from '../streets.ts';
import { checkFields } from './check-fields.ts';
import { reasons } from './reasons.ts';
import { type Transaction, transactional } from './transaction.ts';

// If another street takes a name or a plot, the event that gave it up can no longer be undone.
const nameFact = (name: string) => `street names/${fold(name)}`;
const plotFact = (plot: number) => `plots/${plot}`;

type StreetInput = FieldInput<typeof STREET>;

function checkStreet(tx: Transaction, input: StreetInput, street?: Street) {
  const fields = checkFields(tx, STREET, input, street);
  const { name } = fields;
  const keepsName = street && fold(street.name) === fold(name);
  const other = keepsName ? null : streetNamed(tx.reader, name);
  if (other) tx.errors.add('name', reasons.streetExists(other.name));
  tx.errors.refuseIfAny();

  tx.facts.changed(nameFact(name));
  if (street) tx.facts.changed(nameFact(street.name));
  return fields;
}

export const addStreet = transactional((tx, input: StreetInput & { name: string }) => {
  const street = { ...checkStreet(tx, input), plot: plotCount(tx.reader) };
  tx.facts.changed(plotFact(street.plot));
  const id = tx.journal.insert('streets', street);
  return { story: { kind: 'addStreet', place: street.name }, result: { street: tx.load('Street', id) } };
});

export const updateStreet = transactional((tx, input: StreetInput & { street: string }) => {
  const street = tx.find('Street', 'street', input.street);
  const fields = checkStreet(tx, input, street);
  tx.journal.update('streets', street.id, fields);
  return {
    story: { kind: 'updateStreet', was: street.name, now: fields.name },
    result: { street: tx.load('Street', street.id) },
  };
});

export const removeStreet = transactional((tx, input: { street: string }) => {
  const street = tx.find('Street', 'street', input.street);
  if (housesOn(street, {}).totalCount > 0) tx.errors.refuse('street', reasons.streetHasHouses(street.name));

  tx.facts.changed(nameFact(street.name));
  tx.facts.changed(plotFact(street.plot));
  tx.journal.remove('streets', street.id);
  return { story: { kind: 'removeStreet', place: street.name }, result: { removedId: input.street } };
});
