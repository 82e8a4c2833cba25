import SchemaBuilder from '@pothos/core';
import type { Context } from '../village/village.ts';

/** What both schemas have in common. */
export interface Conventions {
  /** Every resolver's third argument: this request's village, viewer and reader. */
  Context: Context;
  /** A field is non-null unless it says otherwise. */
  DefaultFieldNullability: false;
  Scalars: { ID: { Input: string; Output: string } };
}

export const builder = new SchemaBuilder<Conventions>({ defaultFieldNullability: false });

export type SchemaTypes = typeof builder.$inferSchemaTypes;
export type InputBuilder = PothosSchemaTypes.InputFieldBuilder<SchemaTypes, 'InputObject'>;

builder.queryType({ description: 'Where every query starts.' });
builder.mutationType({
  description:
    'Every way to change the village. A refused change answers `ok: false` with its reasons, and changes nothing. Several in one request run in order, and each sees the changes before it.',
});
builder.subscriptionType({
  description: 'Live updates, over server-sent events: send `Accept: text/event-stream`.',
});
