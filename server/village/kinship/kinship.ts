import { PERSON, type Person } from '../entities/person.ts';
import { loadNode } from '../nodes.ts';
import { type Relatives, relativesOf } from '../people.ts';
import { idsOf } from '../queries/batch.ts';
import { loadByIds, required } from '../queries/loaders.ts';
import { ALL_ROWS } from '../queries/page.ts';
import type { Reader } from '../queries/reader.ts';
import type { Relationship } from '../queries/relationships.ts';
import { anyPaths } from './any-path.ts';
import { areHalfSiblings, Pedigree } from './pedigree.ts';
import type { Relation } from './relation.ts';
import { Weddings } from './weddings.ts';

export interface Kinship {
  relation: Relation;
  to: Person;
  path: Person[];
}

/** A relation, and the ids of the people that it runs through. */
type Tie = Relation & { path: number[] };

/** The relation that has a name, if there is one: blood first, then marriage, then the nearest in-law. */
function namedTie(from: Person, to: Person, pedigree: Pedigree, weddings: Weddings): Tie | null {
  const blood = pedigree.blood(from.id, to.id);
  if (blood) return { by: 'blood', ...blood };

  const isSpouse = weddings.spousesOf(from.id).includes(to.id);
  if (isSpouse || weddings.areDivorced(from.id, to.id)) {
    const state = !isSpouse ? 'divorced' : to.isDead && !from.isDead ? 'late' : 'married';
    return { by: 'marriage', state, path: [from.id, to.id] };
  }

  const ties: Tie[] = [];
  for (const spouse of weddings.spousesOf(to.id)) {
    const tie = pedigree.blood(from.id, spouse);
    if (tie) ties.push({ ...tie, by: "relative's marriage", path: [...tie.path, to.id] });
  }
  for (const spouse of weddings.spousesOf(from.id)) {
    const tie = pedigree.blood(spouse, to.id);
    if (tie) ties.push({ ...tie, by: 'own marriage', path: [from.id, ...tie.path] });
  }
  for (const theirs of pedigree.parentsOf(to.id)) {
    const mine = pedigree.parentsOf(from.id).find((parent) => weddings.spousesOf(theirs).includes(parent));
    if (mine) ties.push({ by: "parents' marriage", path: [from.id, mine, theirs, to.id] });
  }
  return ties.sort((a, b) => a.path.length - b.path.length)[0] ?? null;
}

function kinshipsTo(reader: Reader, people: Person[], toId: number): Map<number, Kinship> {
  const to = loadNode(reader, 'Person', toId);
  if (!to) return new Map();
  const ids = [...idsOf(people), to.id];
  const weddings = new Weddings(reader, [...ids, ...idsOf(relativesOf(to, 'parent', ALL_ROWS).nodes)]);
  const pedigree = new Pedigree(reader, [...ids, ...weddings.couples.flat()]);

  const ties = new Map<number, Tie>();
  for (const from of people) {
    reader.budget?.checkTime();
    const tie = namedTie(from, to, pedigree, weddings);
    if (tie) ties.set(from.id, tie);
  }
  const rest = idsOf(people).filter((id) => !ties.has(id));
  for (const [id, path] of anyPaths(reader, rest, to.id)) ties.set(id, { by: 'marriages', path });

  const along = loadByIds(
    reader,
    PERSON,
    [...ties.values()].flatMap((tie) => tie.path),
  );
  return new Map(
    [...ties].map(([id, { path, ...relation }]) => [
      id,
      { relation, to, path: path.map((step) => required(along.get(step))) },
    ]),
  );
}

/** What the person with the id `to` is to `from`, worked out for the whole of `from`'s batch. */
export function kinship(from: Person, to: number): Kinship | null {
  return (
    from.batch.once(`kinship ${to}`, (people, reader) => kinshipsTo(reader, people, to)).get(from.id) ?? null
  );
}

const RELATIONS: Record<Exclude<Relationship, 'sibling'>, Relation> = {
  parent: { by: 'blood', up: 1, down: 0 },
  grandparent: { by: 'blood', up: 2, down: 0 },
  child: { by: 'blood', up: 0, down: 1 },
  grandchild: { by: 'blood', up: 0, down: 2 },
  spouse: { by: 'marriage', state: 'married' },
};

/** The relation of someone already known to be one of `person`'s relatives of a certain kind. */
export function relationOf({ person, relationship }: Relatives, relative: Person): Relation {
  if (relationship !== 'sibling') return RELATIONS[relationship];
  const parents = (child: Person) => idsOf(relativesOf(child, 'parent', ALL_ROWS).nodes);
  return { by: 'blood', up: 1, down: 1, half: areHalfSiblings(parents(person), parents(relative)) };
}
