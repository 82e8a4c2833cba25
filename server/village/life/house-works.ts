import { addressOf, housesOn, streetOf } from '../houses.ts';
import { address, fold } from '../names.ts';
import { pastResidentsOf, residentsOf } from '../people.ts';
import { idsOf } from '../reading/batch.ts';
import { WHOLE } from '../reading/page.ts';
import type { House, Street } from '../reading/rows.ts';
import type { Visit } from '../village.ts';
import { type Change, makeChange } from './change.ts';
import { checkText } from './checks.ts';
import { reasons } from './reasons.ts';

type Door = Pick<House, 'streetId' | 'number' | 'name'>;

/** Equal for two houses at one address. Once another has taken an address, it cannot be had back. */
const addressFact = (door: Door) => `addresses/${door.streetId}/${fold(address(door, ''))}`;

function takeAddress(
  change: Change,
  street: Street,
  number: number | null,
  text: string | null,
  house?: House,
): Door {
  const door = { streetId: street.id, number, name: checkText(change, 'name', text) || null };
  if (number === null && door.name === null) change.objections.add('number', reasons.noDoor);
  if (number !== null && number < 0) change.objections.add('number', reasons.negativeNumber);
  // "12a" stands in place of the number, so it must not hide a different one.
  const shown = /^(\d+)\S*$/.exec(door.name ?? '');
  const isAsItWas = number === house?.number && door.name === house.name;
  if (shown && number !== null && Number(shown[1]) !== number && !isAsItWas) {
    change.objections.add('name', reasons.otherNumber(shown[0], number));
  }

  const fact = addressFact(door);
  const keepsAddress = house && addressFact(house) === fact;
  const other = keepsAddress
    ? undefined
    : housesOn(street, WHOLE).nodes.find((each) => addressFact(each) === fact);
  if (other)
    change.objections.add(door.name === null ? 'number' : 'name', reasons.houseExists(addressOf(other)));
  change.objections.refuseIfAny();

  change.facts.changed(fact);
  if (house) change.facts.changed(addressFact(house));
  return door;
}

export interface AddHouseInput {
  street: string;
  number?: number | null;
  name?: string | null;
}

export function addHouse(visit: Visit, input: AddHouseInput) {
  return makeChange(visit, (change) => {
    const street = change.find('Street', 'street', input.street);
    const door = takeAddress(change, street, input.number ?? null, input.name ?? null);
    const id = change.journal.insert('houses', door);
    return {
      story: { kind: 'addHouse', place: address(door, street.name) },
      result: { house: change.now('House', id) },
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

export function updateHouse(visit: Visit, input: UpdateHouseInput) {
  return makeChange(visit, (change) => {
    const house = change.find('House', 'house', input.house);
    const street = input.street == null ? streetOf(house) : change.find('Street', 'street', input.street);
    const { number = house.number, name = house.name } = input;
    const door = takeAddress(change, street, number, name, house);

    change.journal.update('houses', house.id, door);
    return {
      story: { kind: 'updateHouse', was: addressOf(house), now: address(door, street.name) },
      others: idsOf(residentsOf(house, WHOLE).nodes),
      result: { house: change.now('House', house.id) },
    };
  });
}

export function removeHouse(visit: Visit, input: { house: string }) {
  return makeChange(visit, (change) => {
    const house = change.find('House', 'house', input.house);
    const place = addressOf(house);
    if (residentsOf(house, {}).totalCount > 0)
      change.objections.refuse('house', reasons.houseHasResidents(place));

    for (const { id } of pastResidentsOf(house, WHOLE).nodes)
      change.journal.update('people', id, { lastHouseId: null });
    change.facts.changed(addressFact(house));
    change.journal.remove('houses', house.id);
    return {
      story: { kind: 'removeHouse', place },
      result: { removedId: input.house, street: change.now('Street', house.streetId) },
    };
  });
}
