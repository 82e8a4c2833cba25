import type { GraphQLSchema } from 'graphql';
import { createYoga } from 'graphql-yoga';
import type { Viewer, Village } from '../village/village.ts';
import { CompiledQueries } from './execution/compiled.ts';
import { cacheByText, documentLimits } from './execution/documents.ts';
import { showOrMask } from './execution/errors.ts';
import { executor, type RunInWorker } from './execution/executor.ts';
import { waitForLocks } from './execution/locks.ts';
import { metered } from './execution/metering.ts';
import { persistedQueries } from './execution/persisted.ts';
import { requestLimits } from './execution/requests.ts';
import { sqlLog, wantsSqlLog } from './execution/sql-log.ts';
import { plainSchema } from './plain/schema.ts';
import { relaySchema } from './schema.ts';

/** What the caller passes to Yoga with each request. One API serves every village. */
export interface ServerContext {
  village: Village;
  viewer: Viewer;
  /** Where a slow query goes. Without it, every query runs to its end on this thread. */
  runInWorker?: RunInWorker;
  /** Where nobody else is waiting, a town of so many people is allowed more time. */
  people?: number;
  /** Whether the query has already been found too slow for this thread. */
  isSlow?: boolean;
}

export type ApiName = 'relay' | 'plain';

export const compiledQueries = {
  relay: new CompiledQueries(metered(relaySchema)),
  plain: new CompiledQueries(metered(plainSchema)),
};

function createApi(name: ApiName, schema: GraphQLSchema) {
  return createYoga<ServerContext>({
    schema,
    context: ({ village, viewer, request }) =>
      village.context(viewer, wantsSqlLog(request, viewer) ? [] : undefined),
    // A repeated query may skip these: see execution/shortcut.ts. Checks on every request go in server/http.
    plugins: [
      requestLimits,
      persistedQueries(),
      documentLimits,
      executor(name, compiledQueries[name]),
      waitForLocks(schema),
      sqlLog,
    ],
    parserAndValidationCache: { documentCache: cacheByText(), errorCache: cacheByText() },
    // `requestLimits` does this, without Yoga's cost of piping every body through a counter.
    maxRequestBodySize: false,
    extraParamNames: ['documentId'],
    maskedErrors: { maskError: showOrMask },
    // Routing, GraphiQL's page and access checks are handled earlier, in server/http.
    graphiql: false,
    landingPage: false,
    cors: false,
    multipart: false,
  });
}

export const apis = { relay: createApi('relay', relaySchema), plain: createApi('plain', plainSchema) };
