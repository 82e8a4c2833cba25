import { atom } from 'nanostores';
import { commitLocalUpdate, type OperationDescriptor, ROOT_TYPE } from 'relay-runtime';
import { environment } from './environment.ts';
import { inFlight, trackInFlight, Unreachable } from './network.ts';
import { refetchQuery } from './refetch.ts';

// Relay treats a query as stale if it reads a record that was invalidated after the query was fetched.
// It fetches a stale query when that is next loaded. Those that are already on screen are fetched here.

/** Records by id, and fields by name, such as "Person.kinship". Null or undefined means everything. */
export type Affected =
  { readonly ids: readonly string[]; readonly fields: readonly string[] } | null | undefined;

const RETRIES = 3;
const RETRY_MS = 3000;

/** How the latest refetch went. It is set after each, so a listener also learns that the server is back. */
export const lastRefetch = atom({ hasFailed: false });

/** The store's key `houses(first:24)` answers to that, and to `houses` and `houses(first)`. */
function namesOf(key: string): string[] {
  const [name = key] = key.split('(');
  return [key, name, ...[...key.matchAll(/[(,](\w+):/g)].map(([, argument]) => `${name}(${argument})`)];
}

/** Relay invalidates only records, so this finds those that the fields link to, or else their owners. */
function recordsBehind(fields: readonly string[]): string[] {
  const source = environment.getStore().getSource();
  return source.getRecordIDs().flatMap((id) => {
    const record = source.get(id);
    const type = record?.__typename === ROOT_TYPE ? 'Query' : record?.__typename;
    const own = fields.filter((field) => field.startsWith(`${type}.`));
    return Object.entries((own.length > 0 && record) || {})
      .filter(([key]) => namesOf(key).some((name) => own.includes(`${type}.${name}`)))
      .map(([, value]) => (value as { __ref?: string } | null)?.__ref ?? id);
  });
}

export function invalidate(affected: Affected) {
  commitLocalUpdate(environment, (store) => {
    if (!affected) return store.invalidateStore();
    for (const id of [...affected.ids, ...recordsBehind(affected.fields)]) store.get(id)?.invalidateRecord();
  });
}

/** Each query succeeds or fails by itself. Only a network failure is retried, and only a few times. */
export async function refetchStaleQueries(except: OperationDescriptor[] = [], retries = RETRIES) {
  const stale = environment
    .activeQueries()
    .filter((query) => !except.some(({ request }) => request.identifier === query.request.identifier))
    .filter((query) => environment.check(query).status !== 'available');
  const results = await trackInFlight(Promise.allSettled(stale.map(refetchQuery)));
  const errors = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []));

  if (retries > 0 && errors.some((error) => error instanceof Unreachable))
    setTimeout(refetchStaleQueries, RETRY_MS, except, retries - 1);
  else lastRefetch.set({ hasFailed: errors.length > 0 });
}

const queue: { affected: Affected; isHandled(): boolean }[] = [];

/**
 * Invalidates and refetches, once nothing is in flight: a response that left the server before the change
 * would otherwise be stored as fresh. Changes that wait together share one refetch.
 */
export async function invalidateAndRefetch(affected: Affected, isHandled = () => false) {
  queue.push({ affected, isHandled });
  while (inFlight.size > 0) await Promise.allSettled(inFlight);
  const changes = queue.splice(0).filter((change) => !change.isHandled());
  for (const change of changes) invalidate(change.affected);
  if (changes.length > 0) await refetchStaleQueries();
}
