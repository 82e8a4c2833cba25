import { type Column, sql } from 'drizzle-orm';
import { houses, people } from '../db/tables.ts';
import { builder } from './builder.ts';
import { House } from './house.ts';
import { Person } from './person.ts';

const SearchResult = builder.unionType('SearchResult', {
  types: [House, Person],
  resolveType: (row) => ('houseId' in row ? Person : House),
});

builder.queryField('search', (t) =>
  t.field({
    type: [SearchResult],
    description: 'Up to ten houses and ten people whose names contain the text.',
    args: { text: t.arg.string({ required: true }) },
    resolve: (_, { text }, { db }) => {
      if (!text.trim()) return [];
      const matches = (name: Column) => sql`instr(lower(${name}), lower(${text.trim()}))`;
      return [
        ...db.select().from(houses).where(matches(houses.name)).limit(10).all(),
        ...db.select().from(people).where(matches(people.name)).limit(10).all(),
      ];
    },
  }),
);
