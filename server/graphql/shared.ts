import type { Relationship } from '../village/queries/relationships.ts';

// Descriptions that the Relay schema and the plain one share.

/** An enum's values, from each one's description. */
export function describedValues<Name extends string>(descriptions: Record<Name, string>) {
  const entries = Object.entries<string>(descriptions).map(([value, description]) => [
    value,
    { value, description },
  ]);
  return Object.fromEntries(entries) as { [Value in Name]: { value: Value; description: string } };
}

export const RELATIONSHIP = {
  description: 'The six kinds of close relative. Nobody is listed twice under one kind.',
  values: describedValues<Relationship>({
    parent: 'A mother or father.',
    grandparent: 'A parent’s parent.',
    child: 'A daughter or son.',
    grandchild: 'A child’s child.',
    spouse: 'The current wife or husband.',
    sibling: 'Anyone else who shares at least one parent.',
  }),
};

export const ANYTHING =
  'Whatever a search can find. Ask for `__typename`, and pick fields with `... on Person { name }`.';
export const SEARCH_TEXT =
  'Any part of a full name or an address, from one letter up, in any case, with or without accents.';
export const HOUSE_NUMBER = 'The number on the door; null for a house known only by a name.';
export const ADDRESS = 'The whole address: "1 Afon Stryd", "12a Glyn Stryd", "Tŷ Gwyn, Glyn Stryd".';
