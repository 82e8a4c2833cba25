import { useEffect, useState } from 'react';
import { environment } from '../../../shared/relay/environment.ts';

/** Null stands for a record that has been deleted. */
export type Records = Record<string, Record<string, unknown> | null | undefined>;

/** How a record's field points to another record, or to a list of them. */
export type Links = { __ref?: string; __refs?: (string | null)[] };

const POLL_MS = 250;

const source = () => environment.getStore().getSource();

/** Every record in the store, live. Relay replaces a record to change it, so comparing them is cheap. */
export function useRecords(): Records {
  const [records, setRecords] = useState<Records>(() => source().toJSON());
  useEffect(() => {
    const known = Object.keys(records).length;
    // Relay has no way to subscribe to the whole store, so this polls.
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

/** A record's name, if it has one. */
export function nameOf(record: Records[string]): string {
  const name = record?.fullName ?? record?.name;
  return typeof name === 'string' ? name : '';
}

/** Decodes our global ids: "UGVyc29uOjE3" is "Person:17" in base64. Relay's own ids may contain them. */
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
  const { __ref, __refs } = (value ?? {}) as Links;
  return __ref ? [__ref] : __refs;
}
