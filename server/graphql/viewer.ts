import type { ObjectFieldsShape, QueryFieldsShape } from '@pothos/core';
import { livingBirthYear } from '../village/people.ts';
import { plotCount, readSettings } from '../village/settings.ts';
import { versionOf } from '../village/watch.ts';
import { builder, type SchemaTypes } from './builder.ts';

const BirthYearsType = builder.objectRef<object>('BirthYears').implement({
  description: 'When the living were born.',
  fields: (t) => ({
    earliest: t.int({
      nullable: true,
      description: 'The eldest’s year of birth. Null if no year is known.',
      resolve: (_, __, { reader }) => livingBirthYear(reader, 'asc'),
    }),
    latest: t.int({
      nullable: true,
      description: 'The youngest’s year of birth. Null if no year is known.',
      resolve: (_, __, { reader }) => livingBirthYear(reader, 'desc'),
    }),
  }),
});

export const ViewerType = builder.objectRef<object>('Viewer').implement({
  description: 'The village as you may see it: the same lists as `Query`, and what you may do.',
  fields: (t) => ({
    canEdit: t.boolean({
      description: 'Whether you may change the village.',
      resolve: (_, __, { viewer }) => viewer === 'clerk',
    }),
    version: t.string({
      description: 'Changes whenever you could be told of a change. Compare it with `VillageUpdate.version`.',
      resolve: (_, __, { reader }) => versionOf(reader),
    }),
    livingBirthYears: t.field({
      type: BirthYearsType,
      description: 'When the living were born.',
      resolve: () => ({}),
    }),
  }),
});

builder.queryField('viewer', (t) =>
  t.field({ type: ViewerType, description: 'You, and the village as you see it.', resolve: () => ({}) }),
);

/** Defines fields once for both `Query` and `Viewer`. */
export function rootFields(fields: QueryFieldsShape<SchemaTypes>) {
  builder.queryFields(fields);
  // The cast is safe, because these resolvers do not use their parent.
  builder.objectFields(ViewerType, fields as unknown as ObjectFieldsShape<SchemaTypes, object>);
}

rootFields((t) => ({
  villageName: t.string({
    description: 'What the village is called.',
    resolve: (_, __, { reader }) => readSettings(reader).name,
  }),
  presentYear: t.int({
    nullable: true,
    description:
      'The year that the village calls now, such as that of its census. Ages are counted from it, and new events happen in it. Null means today.',
    resolve: (_, __, { reader }) => readSettings(reader).presentYear,
  }),
  plotCount: t.int({
    description: 'How many plots the map needs: every `Street.plot` is less than this.',
    resolve: (_, __, { reader }) => plotCount(reader),
  }),
}));
