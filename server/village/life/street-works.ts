import { about } from '../about.ts';
import { housesOn } from '../houses.ts';
import { fold } from '../names.ts';
import type { Street } from '../reading/rows.ts';
import { streetNamed } from '../streets.ts';
import type { Visit } from '../village.ts';
import { type Change, makeChange } from './change.ts';
import { checkName } from './checks.ts';
import { reasons } from './reasons.ts';

// A name or a plot that has been given up can be taken by another street, and then cannot be had back.
const nameFact = (name: string) => `street names/${fold(name)}`;
const plotFact = (plot: number) => `plots/${plot}`;

function takeName(change: Change, text: string | null, street?: Street) {
  const name = checkName(change, 'name', text);
  const keepsName = street && fold(street.name) === fold(name);
  const other = keepsName ? null : streetNamed(change.reader, name);
  if (other) change.objections.add('name', reasons.streetExists(other.name));
  change.objections.refuseIfAny();

  change.facts.changed(nameFact(name));
  if (street) change.facts.changed(nameFact(street.name));
  return { name, nameKey: fold(name) };
}

export function addStreet(visit: Visit, input: { name: string }) {
  return makeChange(visit, (change) => {
    const street = { ...takeName(change, input.name), plot: about(change.reader).plotCount };
    change.facts.changed(plotFact(street.plot));
    const id = change.journal.insert('streets', street);
    return { story: { kind: 'addStreet', place: street.name }, result: { street: change.now('Street', id) } };
  });
}

export function updateStreet(visit: Visit, input: { street: string; name?: string | null }) {
  return makeChange(visit, (change) => {
    const street = change.find('Street', 'street', input.street);
    const names = takeName(change, input.name === undefined ? street.name : input.name, street);
    change.journal.update('streets', street.id, names);
    return {
      story: { kind: 'updateStreet', was: street.name, now: names.name },
      result: { street: change.now('Street', street.id) },
    };
  });
}

export function removeStreet(visit: Visit, input: { street: string }) {
  return makeChange(visit, (change) => {
    const street = change.find('Street', 'street', input.street);
    if (housesOn(street, {}).totalCount > 0)
      change.objections.refuse('street', reasons.streetHasHouses(street.name));

    change.facts.changed(nameFact(street.name));
    change.facts.changed(plotFact(street.plot));
    change.journal.remove('streets', street.id);
    return { story: { kind: 'removeStreet', place: street.name }, result: { removedId: input.street } };
  });
}
