import { Environment, type OperationDescriptor, RecordSource, Store } from 'relay-runtime';
import { network } from './network.ts';

/** Relay's own environment, which also knows which queries are in use, so that they can be refreshed. */
class VillageEnvironment extends Environment {
  readonly #holds = new Set<{ operation: OperationDescriptor }>();

  // Whatever shows a query retains it, to save its records from the garbage collector.
  override retain(operation: OperationDescriptor) {
    const hold = { operation };
    const retention = super.retain(operation);
    this.#holds.add(hold);
    return {
      dispose: () => {
        this.#holds.delete(hold);
        retention.dispose();
      },
    };
  }

  queriesInUse(): OperationDescriptor[] {
    const byIdentifier = new Map(
      [...this.#holds].map(({ operation }) => [operation.request.identifier, operation]),
    );
    return [...byIdentifier.values()].filter(({ request }) => request.node.params.operationKind === 'query');
  }
}

export const environment = new VillageEnvironment({
  network,
  // This many queries stay in the store after their last use: screens to go Back to, and links hovered over.
  store: new Store(new RecordSource(), { gcReleaseBufferSize: 50 }),
});
