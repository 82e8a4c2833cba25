import type { House } from '../village/entities/house.ts';
import type { Person } from '../village/entities/person.ts';
import { allResidentsOf, type Home, homesOf, housematesOf, houseOfHome } from '../village/homes.ts';
import { builder } from './builder.ts';
import { connection } from './connection.ts';
import { personArgs } from './list-args.ts';
import { HouseType, PersonType, personConnection } from './types.ts';

const HomeType = builder.objectRef<Home>('Home').implement({
  description:
    'A time for which someone lived in one house. A move in 1881 ends one home in 1881 and starts the next in 1881. In that year, the later home is their residence.',
  fields: (t) => ({
    house: t.field({
      type: HouseType,
      description: 'Where they lived.',
      resolve: (home) => houseOfHome(home),
    }),
    fromYear: t.exposeInt('fromYear', {
      nullable: true,
      description: 'When they came. Null if it is not known.',
    }),
    toYear: t.exposeInt('toYear', {
      nullable: true,
      description: 'When they left or died. Null if they are still there, or it is not known.',
    }),
  }),
});

builder.objectFields(PersonType, (t) => ({
  homes: t.field({
    type: [HomeType],
    description: 'Every home that is recorded for them, oldest first.',
    resolve: (person) => homesOf(person),
  }),
  housemates: t.field({
    type: personConnection.type,
    description: 'Everyone who has ever shared a house with them, as far as the recorded years can tell.',
    args: personArgs,
    resolve: (person, args) => housematesOf(person, args),
  }),
}));

const residentConnection = connection<Person, House>(
  'Resident',
  'those who have lived in a house',
  PersonType,
);

builder.objectField(residentConnection.edge, 'homes', (t) =>
  t.field({
    type: [HomeType],
    description: 'When they lived in this house. It is on the edge, because it is about both of them.',
    resolve: ({ node, page }) => homesOf(node).filter(({ houseId }) => houseId === page.extra?.id),
  }),
);

builder.objectField(HouseType, 'allResidents', (t) =>
  t.field({
    type: residentConnection.type,
    description: 'Everyone who lives here or ever has. Each edge says when.',
    args: personArgs,
    resolve: (house, args) => allResidentsOf(house, args),
  }),
);
