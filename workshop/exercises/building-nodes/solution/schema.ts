// Give Relay a node and a connection. The builder has the Relay plugin already.
//
// 1. Make Person a node, so that it has a global id, and `Query.node` can
//    fetch it. register.person(id) finds one row.
// 2. Make `Query.allPeople` a connection. A cursor is a person's id, as text.
//    Read only the rows that the page needs, with register.pageOfPeople(page).

import SchemaBuilder from '@pothos/core';
import RelayPlugin, {
  type ResolveCursorConnectionArgs,
  resolveCursorConnection,
} from '@pothos/plugin-relay';
import type { Context, Person } from '#given/register.ts';

const builder = new SchemaBuilder<{
  Context: Context;
  DefaultFieldNullability: false;
}>({ plugins: [RelayPlugin], defaultFieldNullability: false });

const PersonType = builder.objectRef<Person>('Person');

builder.node(PersonType, {
  id: { resolve: (person) => person.id },
  loadOne: (id, { register }) => register.person(Number(id)),
  fields: (t) => ({ name: t.exposeString('name') }),
});

builder.queryType({
  fields: (t) => ({
    allPeople: t.connection({
      type: PersonType,
      resolve: (_root, args, { register }) =>
        resolveCursorConnection(
          { args, toCursor: (person) => String(person.id) },
          (page: ResolveCursorConnectionArgs) => register.pageOfPeople(page),
        ),
    }),
  }),
});

export const schema = builder.toSchema();
