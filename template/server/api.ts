import { createPubSub, createYoga } from 'graphql-yoga';
import type { Database } from '../db/open.ts';
import type { Context } from './builder.ts';
import { schema } from './schema.ts';

export function createApi(db: Database) {
  const context: Context = { db, pubSub: createPubSub() };
  return createYoga({ schema, context, cors: false });
}
