import { streets } from '../../../db/tables/streets.ts';
import type { RowOf } from '../queries/loaders.ts';
import { defineEntity } from './define-entity.ts';

export const STREET = defineEntity({
  type: 'Street',
  table: streets,
  noun: { en: 'street', cy: 'stryd' },
  fields: {
    name: {
      kind: 'text',
      description: 'Its name, such as "Afon Stryd". No other street may be given the same.',
    },
  },
  custom: ['plot'],
});

export type Street = RowOf<typeof STREET>;
