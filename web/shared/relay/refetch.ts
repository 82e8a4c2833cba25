import {
  createOperationDescriptor,
  type GraphQLTaggedNode,
  getFragment,
  getPaginationMetadata,
  getRefetchMetadata,
  getSelector,
  getValueAtPath,
  type OperationDescriptor,
  type SingularReaderSelector,
} from 'relay-runtime';
import { environment } from './environment.ts';
import { send } from './network.ts';

// Fetching a query again brings only the first page of each list, and Relay then drops the others.
// So we remember how far each list has been read, fetch that much, and write it all to the store at once.

const LARGEST_PAGE = 100;

interface LongList {
  fragment: GraphQLTaggedNode;
  selector: SingularReaderSelector;
  length: number;
}

interface Page {
  edges: unknown[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

/** By the query that a list is part of, and then by its fragment. */
const longLists = new Map<string, Map<GraphQLTaggedNode, LongList>>();

export function rememberLength(fragment: GraphQLTaggedNode, fragmentRef: unknown, length: number) {
  const selector = getSelector(getFragment(fragment), fragmentRef) as SingularReaderSelector;
  const lists = longLists.get(selector.owner.identifier) ?? new Map();
  longLists.set(selector.owner.identifier, lists.set(fragment, { fragment, selector, length }));
}

export const hasLongLists = ({ request }: OperationDescriptor) => longLists.has(request.identifier);

async function fetchData(operation: OperationDescriptor) {
  const { node, variables } = operation.request;
  const { data, errors } = await send(node.params, variables);
  // Old data is better than data with holes in it.
  if (errors) throw new Error(errors[0]?.message);
  return { operation, data };
}

async function fetchPages({ fragment, selector, length }: LongList) {
  const node = getFragment(fragment);
  const { paginationRequest, connectionPathInFragmentData } = getPaginationMetadata(node, node.name);
  const path = [
    ...getRefetchMetadata(node, node.name).fragmentRefPathInResponse,
    ...connectionPathInFragmentData,
  ];
  const variables = { ...selector.owner.variables, ...selector.variables, id: selector.dataID };

  const answers = [];
  let cursor: string | null = null;
  for (let left = length; left > 0; left -= LARGEST_PAGE) {
    const count = Math.min(left, LARGEST_PAGE);
    const answer = await fetchData(
      createOperationDescriptor(paginationRequest, { ...variables, count, cursor }),
    );
    answers.push(answer);
    const page = getValueAtPath(answer.data, path) as Page | null;
    if (!page?.pageInfo.hasNextPage) break;
    cursor = page.pageInfo.endCursor;
  }
  return answers;
}

/** Fetches a query again. Nothing suspends: the old data stays on screen until all of the new has come. */
export async function refetchQuery(query: OperationDescriptor) {
  const lists = [...(longLists.get(query.request.identifier)?.values() ?? [])];
  const answers = await Promise.all([fetchData(query), ...lists.map(fetchPages)]);
  for (const { operation, data } of answers.flat()) environment.commitPayload(operation, data);
}
