import { search } from '../village/search.ts';
import { builder } from './builder.ts';
import { connection, pageArgs } from './connection.ts';
import { ANYTHING, SEARCH_TEXT } from './shared.ts';
import { HouseType, PersonType, StreetType } from './types.ts';
import { rootFields } from './viewer.ts';

const Anything = builder.unionType('Anything', {
  description: ANYTHING,
  types: [PersonType, HouseType, StreetType],
  resolveType: (found) => found.type,
});

const searchConnection = connection('Search', 'search results', Anything);

rootFields((t) => ({
  search: t.field({
    type: searchConnection.type,
    description: 'Finds people, then houses, then streets. Blank text finds nothing.',
    args: { q: t.arg.string({ required: true, description: SEARCH_TEXT }), ...pageArgs },
    resolve: (_, args, context) => search(context, args.q, args),
  }),
}));
