/** What the layout needs to know of a person. Relatives who are not in the tree are ignored. */
export interface Member {
  id: string;
  birthYear: number | null;
  parents: readonly string[];
  marriages: readonly { spouse: string; isDivorced: boolean }[];
}

export type Bond = 'married' | 'divorced' | 'unmarried';

/** A couple, with or without children; or a lone parent; or all the parents of a child who has several. */
export interface Family {
  key: string;
  partners: string[];
  bond: Bond;
  children: string[];
}

/** Families come in the order of their members, so those nearest to the root are first. */
export function familiesOf(members: readonly Member[]): Family[] {
  const places = new Map(members.map(({ id }, place) => [id, place]));
  const byPlace = (a: string, b: string) => (places.get(a) ?? 0) - (places.get(b) ?? 0);
  const families = new Map<string, Family>();

  function familyOf(people: readonly string[]): Family {
    const partners = people.toSorted(byPlace);
    const key = partners.join(' ');
    const family = families.get(key) ?? { key, partners, bond: 'unmarried', children: [] };
    families.set(key, family);
    return family;
  }

  for (const { id, parents } of members) {
    const shown = parents.filter((parent) => places.has(parent));
    if (shown.length > 0) familyOf(shown).children.push(id);
  }
  for (const { id, marriages } of members) {
    // A couple may marry twice. Their last marriage decides the kind of line.
    for (const { spouse, isDivorced } of marriages) {
      if (places.has(spouse)) familyOf([id, spouse]).bond = isDivorced ? 'divorced' : 'married';
    }
  }
  return [...families.values()];
}

/** The same as `map.get(key)`, but throws if the key is missing. */
export function getOrThrow<Key, Value>(map: ReadonlyMap<Key, Value>, key: Key): Value {
  const value = map.get(key);
  if (value === undefined) throw new Error(`${String(key)} is missing from the family tree.`);
  return value;
}
