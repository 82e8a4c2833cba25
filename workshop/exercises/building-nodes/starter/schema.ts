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

builder.objectType(PersonType, {
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name'),
  }),
});

builder.queryType({
  fields: (t) => ({
    allPeople: t.field({
      type: [PersonType],
      resolve: (_root, _args, { register }) => register.people(),
    }),
  }),
});

export const schema = builder.toSchema();
