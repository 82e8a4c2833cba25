import {
  createOperationDescriptor,
  type RequestDescriptor,
  type RequestParameters,
  type Variables,
} from 'relay-runtime';
import type { LoggedRequest } from '../../../shared/relay/request-log.ts';
import type { Part } from '../outlines/parts.ts';

/** A line in the list of operations. */
export interface Entry {
  key: string;
  params: RequestParameters;
  variables: Variables;
  /** Missing if it was sent too long ago to be remembered. */
  exchange?: LoggedRequest;
}

// A request may leave out a variable that has a default, so the two are compared as Relay would.
const isFor = ({ node, identifier }: RequestDescriptor, { params, variables }: LoggedRequest) =>
  params.id === node.params.id &&
  createOperationDescriptor(node, variables).request.identifier === identifier;

/** The queries that the components on the screen are reading, each with its latest request. */
export function entriesBehind(parts: Part[], requestLog: LoggedRequest[]): Entry[] {
  const owners = new Map(parts.map(({ owner }) => [owner.identifier, owner]));
  return [...owners].map(([key, owner]) => ({
    key,
    params: owner.node.params,
    variables: owner.variables,
    exchange: requestLog.find((exchange) => isFor(owner, exchange)),
  }));
}

export const entryOf = (exchange: LoggedRequest): Entry => ({
  ...exchange,
  key: String(exchange.key),
  exchange,
});
