import { type Family, getOrThrow, type Member } from './families.ts';

/** People who are drawn side by side: someone, their partners, and their partners' partners. */
interface Group {
  people: string[];
  row: number;
}

/**
 * Gives everyone a row, counted from 0 at the top. A child is always below each parent. Partners share a row
 * where that is possible: it is not if, for example, a father and son marry a daughter and her mother.
 */
export function generationsOf(members: readonly Member[], families: readonly Family[]): Map<string, number> {
  const ids = members.map(({ id }) => id);
  const children = new Map(ids.map((id): [string, string[]] => [id, []]));
  for (const family of families) {
    for (const partner of family.partners) getOrThrow(children, partner).push(...family.children);
  }
  const groups = new Map(ids.map((id): [string, Group] => [id, { people: [id], row: 0 }]));
  const below = ({ people }: Group) =>
    people.flatMap((id) => getOrThrow(children, id)).map((child) => getOrThrow(groups, child));

  function isAbove(upper: Group, lower: Group): boolean {
    const reached = new Set(below(upper));
    for (const group of reached) for (const next of below(group)) reached.add(next);
    return reached.has(lower);
  }

  for (const { partners } of families) {
    for (const partner of partners) {
      const [ours, theirs] = [getOrThrow(groups, partners[0] ?? partner), getOrThrow(groups, partner)];
      if (ours === theirs || isAbove(ours, theirs) || isAbove(theirs, ours)) continue;
      ours.people.push(...theirs.people);
      for (const id of theirs.people) groups.set(id, ours);
    }
  }

  const youngestFirst = new Set<Group>();
  function visit(group: Group) {
    if (youngestFirst.has(group)) return;
    below(group).forEach(visit);
    youngestFirst.add(group);
  }
  groups.forEach(visit);

  // Put parents just above their children, so that a short line of ancestors stays near them.
  for (const group of youngestFirst) {
    group.row = Math.min(0, ...below(group).map(({ row }) => row - 1));
  }
  // That leaves everyone with no children on the bottom row, so lift each to just below their parents.
  const lifted = new Map<Group, number>();
  for (const group of [...youngestFirst].reverse()) {
    group.row = lifted.get(group) ?? group.row;
    for (const child of below(group))
      lifted.set(child, Math.max(lifted.get(child) ?? -Infinity, group.row + 1));
  }
  const top = Math.min(...[...youngestFirst].map(({ row }) => row));
  return new Map(ids.map((id) => [id, getOrThrow(groups, id).row - top]));
}
