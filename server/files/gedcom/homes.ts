import type { PersonRecord } from '../../village/records.ts';
import type { Notes } from '../notes.ts';
import type { PeopleBuilder } from '../people-builder.ts';
import { type Home, houseNumber, PlacesBuilder, placeKey } from '../places-builder.ts';
import type { Dialect } from './dialect.ts';
import { type Entry, first, valueAt } from './lines.ts';
import type { Individual } from './links.ts';

/** Reads our _STREET and _HOUSE records, which preserve empty places and repeated names. */
function readOurPlaces(placeRecords: Entry[], places: PlacesBuilder, { text, idOf }: Dialect, notes: Notes) {
  const streets = new Map<string | undefined, number>();
  const houses = new Map<string | undefined, number>();
  for (const record of placeRecords.filter(({ tag }) => tag === '_STREET'))
    streets.set(record.xref, places.addStreet(text(first(record, 'NAME')), record.line, idOf(record)));
  for (const record of placeRecords.filter(({ tag }) => tag === '_HOUSE')) {
    const street = streets.get(valueAt(record, '_STREET'));
    const digits = valueAt(record, '_NUMBER');
    const number = houseNumber(digits);
    if (digits && number === undefined) notes.add('unreadLine', record.line, `_NUMBER ${digits}`);
    const door = { number, name: text(first(record, 'NAME')) };
    if (street === undefined) notes.add('danglingLink', record.line, `_STREET ${valueAt(record, '_STREET')}`);
    else houses.set(record.xref, places.addHouse(street, door, record.line, idOf(record)));
  }
  return houses;
}

/** In a street with no numbers, only spouses, parents and children are known to share a house. */
function joinRelatives(homeOf: Map<number, Home>, { people, marriages }: PeopleBuilder): Home[] {
  const placeOf = ({ address: { number, name, street, town = '' } }: Home) =>
    number === undefined && !name ? `${placeKey(street)}, ${placeKey(town)}` : undefined;
  const join = (oneId: number, otherId: number) => {
    const [one, other] = [homeOf.get(oneId), homeOf.get(otherId)];
    if (!one || !other || one === other || !placeOf(one) || placeOf(one) !== placeOf(other)) return;
    const [larger, smaller] = one.residents.length >= other.residents.length ? [one, other] : [other, one];
    for (const resident of smaller.residents) {
      larger.residents.push(resident);
      homeOf.set(resident.id, larger);
    }
  };
  const married = new Set<number>();
  for (const { spouses } of marriages) {
    join(...spouses);
    for (const id of spouses) married.add(id);
  }
  for (const { id, parents = [] } of people.values())
    if (!married.has(id)) for (const parent of parents) join(parent, id);
  return [...new Set(homeOf.values())];
}

/** Gives everyone with an address their house. */
export function assignHouses(
  individuals: Individual[],
  placeRecords: Entry[],
  builder: PeopleBuilder,
  dialect: Dialect,
  notes: Notes,
) {
  const places = new PlacesBuilder(notes);
  const recorded = readOurPlaces(placeRecords, places, dialect, notes);
  const homeOf = new Map<PersonRecord['id'], Home>();
  for (const { person, residence } of individuals) {
    if (!residence) continue;
    const { house, address, line } = residence;
    if (address) homeOf.set(person.id, { address, residents: [person], line });
    else if (recorded.has(house)) person.residence = recorded.get(house);
    else notes.add('danglingLink', line, `_HOUSE ${house}`);
  }
  places.addHomes(joinRelatives(homeOf, builder));
  return places;
}
