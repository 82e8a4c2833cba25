import type { Notes } from '../notes.ts';
import { nameOf, type PeopleBuilder } from '../people-builder.ts';
import type { Family, Link } from './family.ts';
import type { Individual } from './person.ts';
import { shareOf } from './residence.ts';
import type { Tree } from './tree.ts';

type Member = Omit<Link, 'to'> & { individual: Individual };

const earlier = (one?: number, other?: number) => (one === undefined ? other : Math.min(one, other ?? one));

/** A link should be on both the family and the person, but one is enough. */
function membersOf({ individuals, families, individualAt, familyAt }: Tree, notes: Notes) {
  const follow = <Target>(targets: Map<string, Target>, { to, tag, line }: Link) => {
    if (!targets.has(to)) notes.add('danglingLink', line, `${tag} ${to}`);
    return targets.get(to);
  };
  const members = new Map<Family, { spouses: Member[]; children: Member[] }>();
  for (const family of families) {
    const found = (links: Link[]) =>
      links.flatMap((link) => {
        const individual = follow(individualAt, link);
        return individual ? [{ ...link, individual }] : [];
      });
    members.set(family, { spouses: found(family.spouses), children: found(family.children) });
  }
  for (const individual of individuals) {
    for (const link of individual.families) {
      const family = follow(familyAt, link);
      const { spouses = [], children = [] } = (family && members.get(family)) ?? {};
      if (link.tag === 'FAMC') children.push({ ...link, individual });
      else if (!spouses.some((spouse) => spouse.individual === individual))
        spouses.push({ ...link, tag: individual.person.sex === 'female' ? 'WIFE' : 'HUSB', individual });
    }
  }
  return members;
}

function linkChildren(parent: Member, children: Member[], builder: PeopleBuilder) {
  const { person } = parent.individual;
  const denials = new Map(
    children.filter(({ notOf }) => notOf.includes(parent.tag)).map((child) => [child.individual, child.line]),
  );
  for (const [child, line] of denials)
    builder.notes.add('notAParent', line, `${nameOf(person)}, of ${nameOf(child.person)}`);
  for (const { individual, line } of children)
    if (!denials.has(individual)) builder.addParent(individual.person, person, line);
}

function linkCouple({ line, weddings, isPresumed }: Family, spouses: Member[], builder: PeopleBuilder) {
  const { notes } = builder;
  const [one, other] = spouses.map(({ individual }) => individual);
  if (!one || !other) {
    if (weddings.length > 0 && !isPresumed) notes.add('ownSpouse', line, one && nameOf(one.person));
    return;
  }
  const names = `${nameOf(one.person)} and ${nameOf(other.person)}`;
  if (weddings.length === 0 || (isPresumed && (one.neverMarried || other.neverMarried))) {
    if (!one.isOurs) notes.add('notMarried', line, names);
    return;
  }
  if (isPresumed) notes.add('presumedMarried', line, names);
  for (const wedding of weddings) builder.marry(one.person, other.person, line, wedding);
}

/** Gives a census or residence to each person who shares it. */
export function shareResidences({ individuals, families, individualAt }: Tree, notes: Notes): void {
  for (const residence of [...individuals, ...families].flatMap(({ residences }) => residences)) {
    for (const id of residence.sharers ?? []) {
      const sharer = individualAt.get(id);
      if (!sharer) notes.add('danglingLink', residence.line, `_SHAR ${id}`);
      else {
        sharer.residences.push(...shareOf([residence], sharer.person));
        sharer.seenIn = earlier(sharer.seenIn, residence.fromYear);
      }
    }
  }
}

/** Turns families into marriages and parents. */
export function linkFamilies(tree: Tree, builder: PeopleBuilder): void {
  const { notes } = builder;
  const members = [...membersOf(tree, notes)];
  const pairOf = (spouses: Member[]) =>
    spouses
      .map(({ individual }) => individual.person.id)
      .sort()
      .join();
  const described = new Set(
    members.flatMap(([{ isPresumed }, { spouses }]) => (isPresumed ? [] : pairOf(spouses))),
  );
  for (const [family, { spouses, children }] of members) {
    const { line, seenIn } = family;
    for (const extra of spouses.splice(2))
      notes.add('ownSpouse', extra.line, nameOf(extra.individual.person));
    for (const spouse of spouses) {
      const { individual } = spouse;
      linkChildren(spouse, children, builder);
      individual.residences = [...shareOf(family.residences, individual.person), ...individual.residences];
      individual.seenIn = earlier(individual.seenIn, seenIn);
      if (family.isPrivate && !individual.person.private) {
        notes.add('privateFact', line, nameOf(individual.person));
        individual.person.private = true;
      }
    }

    // Merging trees can leave a couple with a second family, which says nothing of them.
    if (!family.isPresumed || !described.has(pairOf(spouses))) linkCouple(family, spouses, builder);
  }
}
