import type { ObjectFieldsShape, QueryFieldsShape } from '@pothos/core';
import { readSettings } from '../village/settings.ts';
import { builder, type SchemaTypes } from './builder.ts';

const Viewer = builder.objectRef<object>('Viewer').implement({
  description: 'The village as you may see it: the same ways in as `Query`, and what you may do.',
  fields: (t) => ({
    canEdit: t.boolean({
      description: 'Whether you may change the village.',
      resolve: (_, __, { viewer }) => viewer === 'clerk',
    }),
  }),
});

builder.queryField('viewer', (t) =>
  t.field({ type: Viewer, description: 'You, and the village as you see it.', resolve: () => ({}) }),
);

/** Defines fields once for both `Query` and `Viewer`. */
export function rootFields(fields: QueryFieldsShape<SchemaTypes>) {
  builder.queryFields(fields);
  // Only the name of the builder's kind differs: neither type's resolvers look at their parent.
  builder.objectFields(Viewer, fields as unknown as ObjectFieldsShape<SchemaTypes, object>);
}

rootFields((t) => ({
  villageName: t.string({
    description: 'What the village is called.',
    resolve: (_, __, { reader }) => readSettings(reader).name,
  }),
  plotCount: t.int({
    description: 'How many plots the map needs: every `Street.plot` is less than this.',
    resolve: (_, __, { reader }) => readSettings(reader).plotCount,
  }),
}));
