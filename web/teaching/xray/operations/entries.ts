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
  /** Missing if the store could answer without a request, or the request has dropped out of the log. */
  logged?: LoggedRequest;
}

// A request may leave out a variable that has a default, so compare Relay's identifiers.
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
    logged: requestLog.find((logged) => isFor(owner, logged)),
  }));
}

export const entryOf = (logged: LoggedRequest): Entry => ({
  ...logged,
  key: String(logged.key),
  logged,
});
