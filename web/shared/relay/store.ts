import { type LogFunction, RecordSource, Store } from 'relay-runtime';

const source = new RecordSource();

type Link = { __ref?: string; __refs?: (string | null)[] } | null;

/**
 * Relay collects the records that no query needs, but leaves the fields that linked to them. A house would gain
 * one for every year that the map has shown.
 */
function removeDanglingLinks() {
  const isGone = (id?: string | null) => typeof id === 'string' && !source.has(id);
  const isDangling = (value: Link) => isGone(value?.__ref) || value?.__refs?.some(isGone);
  for (const id of source.getRecordIDs()) {
    const fields = Object.entries(source.get(id) ?? {});
    const kept = fields.filter(([, value]) => !isDangling(value as Link));
    if (kept.length < fields.length) source.set(id, Object.fromEntries(kept));
  }
}

const log: LogFunction = ({ name }) => {
  if (name === 'store.gc.end') removeDanglingLinks();
};

export const store = new Store(source, {
  // This many queries stay in the store after their last use: screens to go Back to, and links hovered over.
  gcReleaseBufferSize: 50,
  // One query at a time, so that collecting never holds up a frame.
  gcScheduler: (step) => void setTimeout(step),
  log,
});
