// Given: the resolvers to test.

import SchemaBuilder from '@pothos/core';

const PEOPLE = [
  { id: 1, name: 'Lowri', family: 'Jones', birthYear: 1949 },
  { id: 18, name: 'Owain', family: 'Thomas', birthYear: null },
];

const builder = new SchemaBuilder({});

const Person = builder.objectRef<(typeof PEOPLE)[number]>('Person').implement({
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name'),
    birthYear: t.exposeInt('birthYear'),
    fullName: t.string({ resolve: ({ name, family }) => `${name} ${family}` }),
  }),
});

builder.queryType({
  fields: (t) => ({
    person: t.field({
      type: Person,
      args: { databaseId: t.arg.int() },
      resolve: (_root, { databaseId }) =>
        PEOPLE.find(({ id }) => id === databaseId) ?? null,
    }),
  }),
});

export const schema = builder.toSchema();
