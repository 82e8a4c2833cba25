import {
  createOperationDescriptor,
  type GraphQLResponseWithData,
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
// So we note how far each list has been read, fetch that much, and write it all to the store at once.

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

export function noteLength(fragment: GraphQLTaggedNode, fragmentRef: unknown, length: number) {
  const selector = getSelector(getFragment(fragment), fragmentRef) as SingularReaderSelector;
  const lists = longLists.get(selector.owner.identifier) ?? new Map();
  longLists.set(selector.owner.identifier, lists.set(fragment, { fragment, selector, length }));
}

export const hasLongLists = ({ request }: OperationDescriptor) => longLists.has(request.identifier);

async function ask(operation: OperationDescriptor) {
  const { node, variables } = operation.request;
  const { data } = (await send(node.params, variables)) as GraphQLResponseWithData;
  return { operation, data };
}

async function askForPages({ fragment, selector, length }: LongList) {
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
    const answer = await ask(createOperationDescriptor(paginationRequest, { ...variables, count, cursor }));
    answers.push(answer);
    const page = getValueAtPath(answer.data, path) as Page | null;
    if (!page?.pageInfo.hasNextPage) break;
    cursor = page.pageInfo.endCursor;
  }
  return answers;
}

/** Fetches queries again. Nothing suspends: the old data stays on screen until all of the new has come. */
export async function reread(queries: OperationDescriptor[]) {
  const lists = queries.flatMap(({ request }) => [...(longLists.get(request.identifier)?.values() ?? [])]);
  const answers = await Promise.all([...queries.map(ask), ...lists.map(askForPages)]);
  for (const { operation, data } of answers.flat()) environment.commitPayload(operation, data);
}
