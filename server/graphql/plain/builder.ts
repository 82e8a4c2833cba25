import SchemaBuilder from '@pothos/core';
import type { House } from '../../village/entities/house.ts';
import type { Person } from '../../village/entities/person.ts';
import type { Street } from '../../village/entities/street.ts';
import type { Conventions } from '../builder.ts';

/** `Objects` gives the TypeScript type of each object type, and lets types refer to each other by name. */
interface Types extends Conventions {
  Objects: { Street: Street; House: House; Person: Person };
}

export const builder = new SchemaBuilder<Types>({ defaultFieldNullability: false });
