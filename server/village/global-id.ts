import { InputError, quoted } from './input-error.ts';
import { isNodeType, type NodeType } from './nodes.ts';

// A global id is a type and a row's id, as "Person:17", in base64. The encoding hides nothing: it
// tells clients not to parse the id, so that the server is free to change its format.

export function globalId(type: NodeType, id: number): string {
  // V8 caches the text of each number put into a template, which slows garbage collection. JSON avoids that cache.
  return btoa(`${type}:${JSON.stringify(id)}`);
}

/** Null for anything that `globalId` could not have issued. */
export function parseGlobalId(text: string): { type: NodeType; id: number } | null {
  const [, type = '', digits] = /^(\w+):(\d{1,10})$/.exec(Buffer.from(text, 'base64').toString()) ?? [];
  const id = Number(digits);
  return isNodeType(type) && globalId(type, id) === text ? { type, id } : null;
}

/** The row id inside a global id that has to be of one type. */
export function rowId(type: NodeType, text: string): number {
  const parsed = parseGlobalId(text);
  if (!parsed) throw new InputError(`${quoted(text)} is not an id. Use a value of ${type}.id.`);
  if (parsed.type !== type) throw new InputError(`${quoted(text)} has the type ${parsed.type}, not ${type}.`);
  return parsed.id;
}
