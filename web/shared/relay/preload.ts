import { loadQuery, type PreloadedQuery } from 'react-relay';
import { type ConcreteRequest, createOperationDescriptor, type OperationType } from 'relay-runtime';
import { environment } from './environment.ts';
import { hasLongLists, reread } from './reread.ts';

/** Resolves once the store can answer a query: at once, if it already can. The caller must dispose of it. */
export async function preload<Query extends OperationType>(
  query: ConcreteRequest,
  variables: Query['variables'],
): Promise<PreloadedQuery<Query>> {
  // Going Back to a list that has since changed should find it as long as it was left.
  const operation = createOperationDescriptor(query, variables);
  if (hasLongLists(operation) && environment.check(operation).status === 'stale') await reread([operation]);

  const queryRef = loadQuery<Query>(environment, query, variables);
  try {
    await queryRef.source?.toPromise();
    return queryRef;
  } catch (error) {
    queryRef.dispose();
    throw error;
  }
}
