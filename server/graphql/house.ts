import { HOUSE } from '../village/entities/house.ts';
import { residentsIn } from '../village/households.ts';
import { addressOf, allHouses } from '../village/houses.ts';
import { pastResidentsOf, residentsOf } from '../village/people.ts';
import { exposeFields } from './fields.ts';
import { houseArgs, personArgs, yearArgs } from './list-args.ts';
import { DATABASE_ID, lookUpField, Node } from './node.ts';
import { ADDRESS, HOUSE_NUMBER } from './shared.ts';
import { HouseType, houseConnection, personConnection } from './types.ts';
import { rootFields } from './viewer.ts';

HouseType.implement({
  description: 'A house on a street. It may be empty.',
  interfaces: [Node],
  fields: (t) => ({
    databaseId: t.exposeInt('id', { description: DATABASE_ID }),
    number: t.exposeInt('number', { nullable: true, description: HOUSE_NUMBER }),
    doorName: t.exposeString('name', {
      nullable: true,
      description: 'What the door says, if it is more than a number: "12a", "Tŷ Gwyn".',
    }),
    name: t.string({ description: ADDRESS, resolve: (house) => addressOf(house) }),
    ...exposeFields(t, HOUSE),
    residents: t.field({
      type: personConnection.type,
      description: 'Those who live here now, or whose `residence` it was in a year.',
      args: { ...personArgs, ...yearArgs },
      resolve: (house, args) =>
        args.year == null ? residentsOf(house, args) : residentsIn(house, args.year, args),
    }),
    pastResidents: t.field({
      type: personConnection.type,
      description: 'Those who have died, and whose last home this was.',
      args: personArgs,
      resolve: (house, args) => pastResidentsOf(house, args),
    }),
  }),
});

lookUpField('House');

rootFields((t) => ({
  allHouses: t.field({
    type: houseConnection.type,
    description: 'The houses of every street, a page at a time.',
    args: houseArgs,
    resolve: (_, args, { reader }) => allHouses(reader, args),
  }),
}));
