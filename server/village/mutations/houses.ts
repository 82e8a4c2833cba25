import { addressOf, housesOn, streetOf } from '../houses.ts';
import { address, fold } from '../names.ts';
import { pastResidentsOf, residentsOf } from '../people.ts';
import { idsOf } from '../queries/batch.ts';
import { WHOLE } from '../queries/page.ts';
import type { House, Street } from '../queries/rows.ts';
import type { Context } from '../village.ts';
import { checkText } from './checks.ts';
import { reasons } from './reasons.ts';
import { runMutation, type Transaction } from './transaction.ts';

type Door = Pick<House, 'streetId' | 'number' | 'name'>;

/** Equal for two houses at one address. Once another has taken an address, it cannot be had back. */
const addressFact = (door: Door) => `addresses/${door.streetId}/${fold(address(door, ''))}`;

function takeAddress(
  tx: Transaction,
  street: Street,
  number: number | null,
  text: string | null,
  house?: House,
): Door {
  const door = { streetId: street.id, number, name: checkText(tx, 'name', text) || null };
  if (number === null && door.name === null) tx.errors.add('number', reasons.noDoor);
  if (number !== null && number < 0) tx.errors.add('number', reasons.negativeNumber);
  // "12a" stands in place of the number, so it must not hide a different one.
  const shown = /^(\d+)\S*$/.exec(door.name ?? '');
  const isAsItWas = number === house?.number && door.name === house.name;
  if (shown && number !== null && Number(shown[1]) !== number && !isAsItWas) {
    tx.errors.add('name', reasons.otherNumber(shown[0], number));
  }

  const fact = addressFact(door);
  const keepsAddress = house && addressFact(house) === fact;
  const other = keepsAddress
    ? undefined
    : housesOn(street, WHOLE).nodes.find((each) => addressFact(each) === fact);
  if (other) tx.errors.add(door.name === null ? 'number' : 'name', reasons.houseExists(addressOf(other)));
  tx.errors.refuseIfAny();

  tx.facts.changed(fact);
  if (house) tx.facts.changed(addressFact(house));
  return door;
}

export interface AddHouseInput {
  street: string;
  number?: number | null;
  name?: string | null;
}

export function addHouse(context: Context, input: AddHouseInput) {
  return runMutation(context, (tx) => {
    const street = tx.find('Street', 'street', input.street);
    const door = takeAddress(tx, street, input.number ?? null, input.name ?? null);
    const id = tx.journal.insert('houses', door);
    return {
      story: { kind: 'addHouse', place: address(door, street.name) },
      result: { house: tx.load('House', id) },
    };
  });
}

/** A field left out stays as it is; null clears the number or the name. */
export interface UpdateHouseInput {
  house: string;
  street?: string | null;
  number?: number | null;
  name?: string | null;
}

export function updateHouse(context: Context, input: UpdateHouseInput) {
  return runMutation(context, (tx) => {
    const house = tx.find('House', 'house', input.house);
    const street = input.street == null ? streetOf(house) : tx.find('Street', 'street', input.street);
    const { number = house.number, name = house.name } = input;
    const door = takeAddress(tx, street, number, name, house);

    tx.journal.update('houses', house.id, door);
    return {
      story: { kind: 'updateHouse', was: addressOf(house), now: address(door, street.name) },
      others: idsOf(residentsOf(house, WHOLE).nodes),
      result: { house: tx.load('House', house.id), formerStreet: tx.load('Street', house.streetId) },
    };
  });
}

export function removeHouse(context: Context, input: { house: string }) {
  return runMutation(context, (tx) => {
    const house = tx.find('House', 'house', input.house);
    const place = addressOf(house);
    if (residentsOf(house, {}).totalCount > 0) tx.errors.refuse('house', reasons.houseHasResidents(place));

    for (const { id } of pastResidentsOf(house, WHOLE).nodes)
      tx.journal.update('people', id, { lastHouseId: null });
    tx.facts.changed(addressFact(house));
    tx.journal.remove('houses', house.id);
    return {
      story: { kind: 'removeHouse', place },
      result: { removedId: input.house, street: tx.load('Street', house.streetId) },
    };
  });
}
