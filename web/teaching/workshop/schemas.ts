import type { Api } from './lesson.ts';

// A lesson downloads only the schemas that its queries are written for.

const FILES = {
  plain: () => import('../../../server/graphql/plain/schema.graphql?raw'),
  relay: () => import('../../../schema.graphql?raw'),
};

/** The SDL of each schema that has been loaded. */
export const loadedSchemas: Partial<Record<Api, string>> = {};

export async function loadSchema(api: Api): Promise<void> {
  loadedSchemas[api] = (await FILES[api]()).default;
}
