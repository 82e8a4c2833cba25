import { InputError, quoted } from './input-error.ts';

// A global id is a type and a row's id, as "Person:17", in base64. The encoding hides nothing: it
// tells clients not to take the id apart, which leaves the server free to issue other kinds.

export type NodeType = 'Street' | 'House' | 'Person' | 'Event';

export function globalId(type: NodeType, id: number): string {
  // V8 caches the text of a number that is put straight into a template, and each id then burdens the collector.
  return btoa(`${type}:${JSON.stringify(id)}`);
}

/** Null for anything that `globalId` could not have issued. */
export function parseGlobalId(text: string): { type: NodeType; id: number } | null {
  const match = /^(Street|House|Person|Event):(\d{1,10})$/.exec(Buffer.from(text, 'base64').toString());
  if (!match) return null;
  const parsed = { type: match[1] as NodeType, id: Number(match[2]) };
  return globalId(parsed.type, parsed.id) === text ? parsed : null;
}

/** The row id inside a global id that has to be of one type. */
export function rowId(type: NodeType, text: string): number {
  const parsed = parseGlobalId(text);
  if (!parsed) throw new InputError(`${quoted(text)} is not an id. Use a value of ${type}.id.`);
  if (parsed.type !== type) throw new InputError(`${quoted(text)} has the type ${parsed.type}, not ${type}.`);
  return parsed.id;
}
