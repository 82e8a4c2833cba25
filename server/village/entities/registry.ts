import { getTableConfig } from 'drizzle-orm/sqlite-core';
import type { Entity } from './define-entity.ts';
import type { Field } from './fields.ts';
import { HOUSE } from './house.ts';
import { PERSON } from './person.ts';
import { STREET } from './street.ts';

/** Every entity, in the order of a village file's lists. */
export const ENTITIES = [
  STREET,
  HOUSE,
  PERSON,
  // Add a new entity above this line.
] as const;

export type AnyEntity = (typeof ENTITIES)[number];
export type EntityType = AnyEntity['type'];

export const referenceFields = (entity: Entity) => entity.fields.filter(({ kind }) => kind === 'reference');

/** The entity that a `reference` field's foreign key points to. */
export function targetOf({ column, key }: Field): AnyEntity {
  const references = getTableConfig(column.table).foreignKeys.map((each) => each.reference());
  const table = references.find(({ columns }) => columns[0]?.name === column.name)?.foreignTable;
  const target = ENTITIES.find((entity) => entity.table === table);
  if (!target) throw new Error(`The column ${key} needs \`.references()\` to the id of an entity.`);
  return target;
}
