import { readFileSync, statSync } from 'node:fs';
import { usePersistedOperations } from '@graphql-yoga/plugin-persisted-operations';
import { packagePath } from '../../../db/package-path.ts';

/** Written by the Relay compiler: the text of each of the explorer's operations, by its hash. */
const FILE = packagePath('dist/persisted-queries.json');

let known = new Map<string, string>();
let readAt: number | undefined;

/** The file is read again only for an unknown id, as after a rebuild. */
export function persistedQuery(id: string): string | null {
  if (!known.has(id)) {
    const modified = statSync(FILE, { throwIfNoEntry: false })?.mtimeMs;
    if (modified !== undefined && modified !== readAt) {
      known = new Map(Object.entries(JSON.parse(readFileSync(FILE, 'utf8'))));
      readAt = modified;
    }
  }
  return known.get(id) ?? null;
}

/** Lets a request send `documentId` in place of `query`. */
export const persistedQueries = () =>
  usePersistedOperations({
    allowArbitraryOperations: true,
    customErrors: {
      keyNotFound: {
        message: 'The request needs a `query`, or the `documentId` of a persisted one.',
        extensions: { code: 'BAD_REQUEST', http: { status: 400 } },
      },
    },
    getPersistedOperation: persistedQuery,
    extractPersistedOperationId: (params) =>
      'documentId' in params && typeof params.documentId === 'string' ? params.documentId : null,
  });
