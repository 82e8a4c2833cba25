// Use the schema from schema.ts in three ways.
// Its resolvers need a context of { register, viewer }.
//
// 1. `ask` runs a query with no server, as the clerk, and returns the result.
// 2. `createApi` serves the schema over HTTP. The viewer is 'clerk' if the
//    request has the header `Viewer: clerk`. Otherwise it is 'visitor'.
//    (A real server would check a password.)
// 3. `dump` takes any schema, and returns it as SDL text.

import { type GraphQLSchema, graphql, printSchema } from 'graphql';
import { createYoga } from 'graphql-yoga';
import type { Context, Register } from '#given/register.ts';
import { schema } from './schema.ts';

export async function ask(register: Register, query: string) {
  return { data: null };
}

export function createApi(register: Register) {
  return createYoga({ schema });
}

export function dump(anySchema: GraphQLSchema): string {
  return '';
}
