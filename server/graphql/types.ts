import type { VillageEvent } from '../village/entities/event.ts';
import type { House } from '../village/entities/house.ts';
import type { Person } from '../village/entities/person.ts';
import type { Street } from '../village/entities/street.ts';
import type { Relatives } from '../village/people.ts';
import { builder } from './builder.ts';
import { connection } from './connection.ts';

// The types refer to each other in circles: a street has houses, and a house a street. So each is
// named here, with the TypeScript type of its rows, and gets its fields in a file of its own.

export const StreetType = builder.objectRef<Street>('Street');
export const HouseType = builder.objectRef<House>('House');
export const PersonType = builder.objectRef<Person>('Person');
export const EventType = builder.objectRef<VillageEvent>('Event');

export const streetConnection = connection('Street', 'streets', StreetType);
export const houseConnection = connection('House', 'houses', HouseType);
export const personConnection = connection('Person', 'people', PersonType);
export const eventConnection = connection('Event', 'events, newest first', EventType);
export const relativeConnection = connection<Person, Relatives>(
  'Relative',
  'someone’s relatives',
  PersonType,
);
