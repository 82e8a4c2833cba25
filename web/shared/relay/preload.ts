import { loadQuery, type PreloadedQuery } from 'react-relay';
import { type ConcreteRequest, createOperationDescriptor, type OperationType } from 'relay-runtime';
import { environment } from './environment.ts';
import { trackInFlight } from './network.ts';
import { hasLongLists, refetchQuery } from './refetch.ts';

/** Resolves once the store can answer a query: at once, if it already can. The caller must dispose of it. */
export async function preload<Query extends OperationType>(
  query: ConcreteRequest,
  variables: Query['variables'],
): Promise<PreloadedQuery<Query>> {
  // After Back, a list that has changed should still have all the pages that were loaded.
  const operation = createOperationDescriptor(query, variables);
  if (hasLongLists(operation) && environment.check(operation).status === 'stale')
    await trackInFlight(refetchQuery(operation));

  const queryRef = loadQuery<Query>(environment, query, variables);
  try {
    await queryRef.source?.toPromise();
    return queryRef;
  } catch (error) {
    queryRef.dispose();
    throw error;
  }
}
