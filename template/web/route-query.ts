import { loadQuery, type PreloadedQuery, usePreloadedQuery, useQueryLoader } from 'react-relay';
import { useLoaderData } from 'react-router';
import type { GraphQLTaggedNode, OperationType } from 'relay-runtime';
import { environment } from './environment.ts';

/** For a route's loader. The screen shows what the store has at once, and the server's answer updates it. */
export function preload<T extends OperationType>(query: GraphQLTaggedNode, variables: T['variables']) {
  return loadQuery<T>(environment, query, variables, { fetchPolicy: 'store-and-network' });
}

/** Reads what the route's loader preloaded. `useQueryLoader` releases it when the screen closes. */
export function useRouteQuery<T extends OperationType>(query: GraphQLTaggedNode) {
  const preloaded = useLoaderData() as PreloadedQuery<T>;
  const [queryRef] = useQueryLoader<T>(query, preloaded);
  return usePreloadedQuery<T>(query, queryRef ?? preloaded);
}
