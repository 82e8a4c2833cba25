import { allHouses } from '../../village/houses.ts';
import { allPeople } from '../../village/people.ts';
import { ALL_ROWS } from '../../village/queries/page.ts';
import { search } from '../../village/search.ts';
import { allStreets } from '../../village/streets.ts';
import { ANYTHING, SEARCH_TEXT } from '../shared.ts';
import { builder } from './builder.ts';

const Anything = builder.unionType('Anything', {
  description: ANYTHING,
  types: ['Person', 'House', 'Street'],
  resolveType: (found) => found.type,
});

builder.queryType({
  description: 'Where every query starts.',
  fields: (t) => ({
    streets: t.field({
      type: ['Street'],
      description: 'Every street.',
      resolve: (_, __, { reader }) => allStreets(reader, ALL_ROWS).nodes,
    }),
    houses: t.field({
      type: ['House'],
      description: 'Every house.',
      resolve: (_, __, { reader }) => allHouses(reader, ALL_ROWS).nodes,
    }),
    people: t.field({
      type: ['Person'],
      description: 'Everyone.',
      resolve: (_, __, { reader }) => allPeople(reader, ALL_ROWS).nodes,
    }),
    search: t.field({
      type: [Anything],
      description: 'Finds people, then houses, then streets.',
      args: { q: t.arg.string({ required: true, description: SEARCH_TEXT }) },
      resolve: (_, { q }, context) => search(context, q, ALL_ROWS).nodes,
    }),
  }),
});
