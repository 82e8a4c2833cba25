import { STREET } from '../village/entities/street.ts';
import { housesOn } from '../village/houses.ts';
import { ALL_ROWS } from '../village/queries/page.ts';
import { allStreets, streetNamed } from '../village/streets.ts';
import { builder } from './builder.ts';
import { exposeFields } from './fields.ts';
import { houseArgs, streetArgs } from './list-args.ts';
import { checkOneGiven, DATABASE_ID, lookUp, lookUpArgs, Node } from './node.ts';
import { houseConnection, StreetType, streetConnection } from './types.ts';
import { rootFields } from './viewer.ts';

StreetType.implement({
  description: 'A street of houses.',
  interfaces: [Node],
  fields: (t) => ({
    databaseId: t.exposeInt('id', { description: DATABASE_ID }),
    ...exposeFields(t, STREET),
    plot: t.exposeInt('plot', {
      description: 'Its place on the map, counted from 0. It stays the same as other streets come and go.',
    }),
    houses: t.field({
      type: houseConnection.type,
      description: 'Its houses, by number unless you give an order.',
      args: houseArgs,
      resolve: (street, args) => housesOn(street, args),
    }),
  }),
});

builder.queryField('street', (t) =>
  t.field({
    type: StreetType,
    nullable: true,
    description: 'One street, or null if it is not found. Give exactly one argument.',
    args: {
      ...lookUpArgs,
      name: t.arg.string({ description: 'Its whole name, in any case, with or without accents.' }),
    },
    resolve: (_, { id, databaseId, name }, { reader }) => {
      checkOneGiven({ id, databaseId, name });
      return name == null ? lookUp(reader, 'Street', { id, databaseId }) : streetNamed(reader, name);
    },
  }),
);

rootFields((t) => ({
  streets: t.field({
    type: [StreetType],
    description: 'Every street, as a plain list. For a large village, page through `allStreets`.',
    resolve: (_, __, { reader }) => allStreets(reader, ALL_ROWS).nodes,
  }),
  allStreets: t.field({
    type: streetConnection.type,
    description: 'The streets, a page at a time.',
    args: streetArgs,
    resolve: (_, args, { reader }) => allStreets(reader, args),
  }),
}));
