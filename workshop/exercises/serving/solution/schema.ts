// Given: a finished schema for server.ts to serve.

import SchemaBuilder from '@pothos/core';
import type { Context, Street } from '#given/register.ts';

const builder = new SchemaBuilder<{
  Context: Context;
  DefaultFieldNullability: false;
}>({
  defaultFieldNullability: false,
});

const StreetType = builder.objectRef<Street>('Street').implement({
  fields: (t) => ({ name: t.exposeString('name') }),
});

builder.queryType({
  fields: (t) => ({
    viewer: t.string({ resolve: (_root, _args, { viewer }) => viewer }),
    streets: t.field({
      type: [StreetType],
      resolve: (_root, _args, { register }) => register.streets(),
    }),
  }),
});

export const schema = builder.toSchema();
