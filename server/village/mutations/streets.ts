import { housesOn } from '../houses.ts';
import { fold } from '../names.ts';
import type { Street } from '../queries/rows.ts';
import { readSettings } from '../settings.ts';
import { streetNamed } from '../streets.ts';
import type { Context } from '../village.ts';
import { checkName } from './checks.ts';
import { reasons } from './reasons.ts';
import { runMutation, type Transaction } from './transaction.ts';

// A name or a plot that has been given up can be taken by another street, and then cannot be had back.
const nameFact = (name: string) => `street names/${fold(name)}`;
const plotFact = (plot: number) => `plots/${plot}`;

function takeName(tx: Transaction, text: string | null, street?: Street) {
  const name = checkName(tx, 'name', text);
  const keepsName = street && fold(street.name) === fold(name);
  const other = keepsName ? null : streetNamed(tx.reader, name);
  if (other) tx.errors.add('name', reasons.streetExists(other.name));
  tx.errors.refuseIfAny();

  tx.facts.changed(nameFact(name));
  if (street) tx.facts.changed(nameFact(street.name));
  return { name, nameKey: fold(name) };
}

export function addStreet(context: Context, input: { name: string }) {
  return runMutation(context, (tx) => {
    const street = { ...takeName(tx, input.name), plot: readSettings(tx.reader).plotCount };
    tx.facts.changed(plotFact(street.plot));
    const id = tx.journal.insert('streets', street);
    return { story: { kind: 'addStreet', place: street.name }, result: { street: tx.load('Street', id) } };
  });
}

export function updateStreet(context: Context, input: { street: string; name?: string | null }) {
  return runMutation(context, (tx) => {
    const street = tx.find('Street', 'street', input.street);
    const names = takeName(tx, input.name === undefined ? street.name : input.name, street);
    tx.journal.update('streets', street.id, names);
    return {
      story: { kind: 'updateStreet', was: street.name, now: names.name },
      result: { street: tx.load('Street', street.id) },
    };
  });
}

export function removeStreet(context: Context, input: { street: string }) {
  return runMutation(context, (tx) => {
    const street = tx.find('Street', 'street', input.street);
    if (housesOn(street, {}).totalCount > 0) tx.errors.refuse('street', reasons.streetHasHouses(street.name));

    tx.facts.changed(nameFact(street.name));
    tx.facts.changed(plotFact(street.plot));
    tx.journal.remove('streets', street.id);
    return { story: { kind: 'removeStreet', place: street.name }, result: { removedId: input.street } };
  });
}
