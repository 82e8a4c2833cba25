import type { PeopleBuilder } from '../people-builder.ts';
import { houseNumber, PlacesBuilder } from '../places-builder.ts';
import { presentHouse } from '../present-house.ts';
import type { Dialect } from './dialect.ts';
import { gatherHomes } from './gather-homes.ts';
import { type Entry, first, valueAt } from './lines.ts';
import type { Individual } from './person.ts';
import type { Residence } from './residence.ts';
import { timeline } from './timeline.ts';

/** Reads our _STREET and _HOUSE records, which preserve empty places and repeated names. */
function readOurPlaces(placeRecords: Entry[], places: PlacesBuilder, { text, idOf }: Dialect) {
  const { notes } = places;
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

/** Gives everyone with an address their homes. It must already be known who has died. */
export function assignHouses(
  individuals: Individual[],
  placeRecords: Entry[],
  builder: PeopleBuilder,
  dialect: Dialect,
  present: number,
) {
  const { notes } = builder;
  const places = new PlacesBuilder(notes);
  const recorded = readOurPlaces(placeRecords, places, dialect);
  const homeOf = gatherHomes(individuals, builder);
  const houses = places.addHouses([...new Set(homeOf.values())]);
  const houseOf = (residence: Residence) => {
    const { house, line } = residence;
    if (house && !recorded.has(house)) notes.add('danglingLink', line, `_HOUSE ${house}`);
    const home = homeOf.get(residence);
    return home ? houses.get(home) : house ? recorded.get(house) : undefined;
  };

  for (const { person, residences } of individuals) {
    const stays = residences.map((residence) => ({ ...residence, house: houseOf(residence) }));
    const isRecorded = residences.every(({ house }) => house);
    const homes = isRecorded
      ? stays.flatMap(({ house, fromYear, toYear }) => (house ? { house, fromYear, toYear } : []))
      : timeline(stays);
    person.residence = isRecorded
      ? stays.findLast(({ isFormer }) => !isFormer)?.house
      : presentHouse({ ...person, homes }, present);
    if (homes.length > 1 || (homes[0]?.fromYear ?? homes[0]?.toYear) !== undefined) person.homes = homes;
  }
  return places;
}
