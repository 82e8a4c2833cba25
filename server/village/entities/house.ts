import { houses } from '../../../db/tables/houses.ts';
import type { RowOf } from '../queries/loaders.ts';
import { defineEntity } from './define-entity.ts';

export const HOUSE = defineEntity({
  type: 'House',
  table: houses,
  noun: { en: 'house', cy: 'tŷ' },
  fields: {
    streetId: { kind: 'reference', description: 'The street that it stands on.' },
  },
  custom: ['number', 'name'],
});

export type House = RowOf<typeof HOUSE>;
