import { buildClientSchema, type GraphQLSchema, getIntrospectionQuery } from 'graphql';
import { engine } from './engine.ts';
import type { Run } from './useRun.ts';

export const VIEWERS = ['clerk', 'visitor'] as const;
export type Viewer = (typeof VIEWERS)[number];

export interface SchemaAnswer {
  response?: object;
  sql: string[];
  printed: string[];
  /** Why there is no response, or the likely cause of its errors. */
  problem: string | null;
}

/** Sends an operation to the learner's schema, in the worker. */
export async function askSchema(
  { id, program }: Run,
  operation: object,
  viewer: Viewer,
): Promise<SchemaAnswer> {
  try {
    const request = { body: JSON.stringify(operation), headers: { viewer } };
    const { result, problem, printed } = await engine.answer(program, id, request);
    if (!result) return { sql: [], printed, problem };
    return { response: JSON.parse(result.body), sql: result.sql, printed, problem: result.advice ?? null };
  } catch (error) {
    return { sql: [], printed: [], problem: (error as Error).message };
  }
}

/** The learner's schema, for the query editor's suggestions. Undefined if it cannot be built. */
export async function introspect(run: Run): Promise<GraphQLSchema | undefined> {
  const { response = {} } = await askSchema(run, { query: getIntrospectionQuery() }, 'clerk');
  try {
    return buildClientSchema(Reflect.get(response, 'data'));
  } catch {
    return undefined;
  }
}
