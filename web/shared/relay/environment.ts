import {
  ConnectionHandler,
  Environment,
  type MissingFieldHandler,
  type OperationDescriptor,
} from 'relay-runtime';
import { network } from './network.ts';
import { store } from './store.ts';

/** An environment that can list its active queries. Relay retains a query for as long as it is on screen. */
class TrackingEnvironment extends Environment {
  readonly #retained = new Set<OperationDescriptor>();

  override retain(operation: OperationDescriptor) {
    const retention = super.retain(operation);
    // A copy, because one operation may be retained several times.
    const entry = { ...operation };
    this.#retained.add(entry);
    return {
      dispose: () => {
        this.#retained.delete(entry);
        retention.dispose();
      },
    };
  }

  activeQueries(): OperationDescriptor[] {
    const unique = new Map([...this.#retained].map((operation) => [operation.request.identifier, operation]));
    return [...unique.values()].filter(({ request }) => request.node.params.operationKind === 'query');
  }
}

/** Tells Relay that a field such as `person(id: …)` is the record with that id, if the store has it. */
const lookUpById: MissingFieldHandler = { kind: 'linked', handle: (_field, _parent, { id }) => id };

export const environment = new TrackingEnvironment({
  network,
  store,
  missingFieldHandlers: [lookUpById],
});

/** The `$connections` for a directive such as `@appendEdge`: empty if that list has not been loaded. */
export const connectionIds = (...args: Parameters<typeof ConnectionHandler.getConnectionID>) =>
  [ConnectionHandler.getConnectionID(...args)].filter((id) => store.getSource().has(id));
