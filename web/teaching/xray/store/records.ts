import { useEffect, useState } from 'react';
import { environment } from '../../../shared/relay/environment.ts';
import type { Fields } from '../code/Data.tsx';

/** Null stands for a record that has been deleted. */
export type Records = Record<string, Fields | null | undefined>;

const POLL_MS = 250;

const source = () => environment.getStore().getSource();

/** Every record in the store, live. Relay replaces a record to change it, so comparing them is cheap. */
export function useRecords(): Records {
  const [records, setRecords] = useState<Records>(() => source().toJSON());
  useEffect(() => {
    const known = Object.keys(records).length;
    // The store has no subscription to the whole of itself.
    const poll = setInterval(() => {
      const now: Records = source().toJSON();
      const ids = Object.keys(now);
      if (ids.length !== known || ids.some((id) => now[id] !== records[id])) setRecords(now);
    }, POLL_MS);
    return () => clearInterval(poll);
  }, [records]);
  return records;
}

export const recordOf = (id: string): Records[string] => source().get(id);

/** What a person would call a record, if it has a name. */
export function nameOf(record: Records[string]): string {
  const name = record?.fullName ?? record?.name;
  return typeof name === 'string' ? name : '';
}

/** Shows what our ids stand for: "UGVyc29uOjE3" is "Person:17" in base64. Relay builds other ids on them. */
export function decoded(id: string): string {
  return id.replace(/(?<=^|:)[A-Z][\w+/]{7,}={0,2}(?=$|:)/g, (piece) => {
    try {
      return /^[A-Z]\w+:\d+$/.exec(atob(piece))?.[0] ?? piece;
    } catch {
      return piece;
    }
  });
}

/** The ids that a field's value points to, or undefined if it is not a link. */
export function linksIn(value: unknown): (string | null)[] | undefined {
  const { __ref, __refs } = (value ?? {}) as { __ref?: string; __refs?: (string | null)[] };
  return __ref ? [__ref] : __refs;
}
