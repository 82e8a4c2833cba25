import type { GraphQLSchema } from 'graphql';
import { createYoga } from 'graphql-yoga';
import type { Viewer, Village } from '../village/village.ts';
import { showOrMask } from './execution/errors.ts';
import { persistedQueries } from './execution/persisted.ts';
import { sqlLog, wantsSqlLog } from './execution/sql-log.ts';
import { plainSchema } from './plain/schema.ts';
import { relaySchema } from './schema.ts';

/** What the caller must say about each request: there is no one village that the API belongs to. */
export interface Asker {
  village: Village;
  viewer: Viewer;
}

function createApi(schema: GraphQLSchema) {
  return createYoga<Asker>({
    schema,
    context: ({ village, viewer, request }) =>
      village.visit(viewer, wantsSqlLog(request, viewer) ? [] : undefined),
    plugins: [persistedQueries(), sqlLog],
    extraParamNames: ['documentId'],
    maskedErrors: { maskError: showOrMask },
    // Routing, GraphiQL's page and who may call from where are settled in server/http, before this.
    graphqlEndpoint: '*',
    graphiql: false,
    landingPage: false,
    cors: false,
    multipart: false,
  });
}

export const apis = { relay: createApi(relaySchema), plain: createApi(plainSchema) };

export type ApiName = keyof typeof apis;
