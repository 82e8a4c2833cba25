import SchemaBuilder from '@pothos/core';
import type { House, Person, Street } from '../../village/queries/rows.ts';
import type { Conventions } from '../builder.ts';

/** `Objects` says which value stands behind each type, and lets types refer to each other by name. */
interface Types extends Conventions {
  Objects: { Street: Street; House: House; Person: Person };
}

export const builder = new SchemaBuilder<Types>({ defaultFieldNullability: false });
