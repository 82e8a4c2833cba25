import type { FieldInput } from '../entities/fields.ts';
import { HOUSE, type House } from '../entities/house.ts';
import type { Street } from '../entities/street.ts';
import { addressOf, housesOn } from '../houses.ts';
import { address, fold } from '../names.ts';
import { residentsOf } from '../people.ts';
import { idsOf } from '../queries/batch.ts';
import { required } from '../queries/loaders.ts';
import { ALL_ROWS } from '../queries/page.ts';
import { checkFields } from './check-fields.ts';
import { checkText } from './checks.ts';
import { forgetHouse } from './homes.ts';
import { reasons } from './reasons.ts';
import { type Transaction, transactional } from './transaction.ts';

type Address = Pick<House, 'streetId' | 'number' | 'name'>;

/** The same for two houses at one address. If another house takes an address, undo cannot give it back. */
const addressFact = (door: Address) => `addresses/${door.streetId}/${fold(address(door, ''))}`;

function checkAddress(
  tx: Transaction,
  street: Street,
  number: number | null,
  text: string | null,
  house?: House,
): Address {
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
    : housesOn(street, ALL_ROWS).nodes.find((each) => addressFact(each) === fact);
  if (other) tx.errors.add(door.name === null ? 'number' : 'name', reasons.houseExists(addressOf(other)));
  tx.errors.refuseIfAny();

  tx.facts.changed(fact);
  if (house) tx.facts.changed(addressFact(house));
  return door;
}

/** A field left out stays as it is; null clears the number or the name. */
interface HouseInput extends FieldInput<typeof HOUSE> {
  number?: number | null;
  name?: string | null;
}

export const addHouse = transactional((tx, input: HouseInput & { street: string }) => {
  const fields = checkFields(tx, HOUSE, input);
  const street = required(tx.load('Street', fields.streetId));
  const door = checkAddress(tx, street, input.number ?? null, input.name ?? null);
  const id = tx.journal.insert('houses', { ...fields, ...door });
  return {
    story: { kind: 'addHouse', place: address(door, street.name) },
    result: { house: tx.load('House', id) },
  };
});

export const updateHouse = transactional((tx, input: HouseInput & { house: string }) => {
  const house = tx.find('House', 'house', input.house);
  const fields = checkFields(tx, HOUSE, input, house);
  const street = required(tx.load('Street', fields.streetId));
  const { number = house.number, name = house.name } = input;
  const door = checkAddress(tx, street, number, name, house);

  tx.journal.update('houses', house.id, { ...fields, ...door });
  return {
    story: { kind: 'updateHouse', was: addressOf(house), now: address(door, street.name) },
    others: idsOf(residentsOf(house, ALL_ROWS).nodes),
    result: { house: tx.load('House', house.id), formerStreet: tx.load('Street', house.streetId) },
  };
});

export const removeHouse = transactional((tx, input: { house: string }) => {
  const house = tx.find('House', 'house', input.house);
  const place = addressOf(house);
  if (residentsOf(house, {}).totalCount > 0) tx.errors.refuse('house', reasons.houseHasResidents(place));

  forgetHouse(tx, house);
  tx.facts.changed(addressFact(house));
  tx.journal.remove('houses', house.id);
  return {
    story: { kind: 'removeHouse', place },
    result: { removedId: input.house, street: tx.load('Street', house.streetId) },
  };
});
