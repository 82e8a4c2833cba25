import type { PersonRecord } from '../village/records.ts';

/**
 * A topological sort: parents come before their children. `onCycle` is called for each link that closes a
 * cycle. It is iterative, since a line of descent may be deeper than the stack.
 */
export function parentsFirst(
  people: Map<number, PersonRecord>,
  onCycle: (child: PersonRecord, parent: PersonRecord) => void,
): PersonRecord[] {
  const order: PersonRecord[] = [];
  const isOnPath = new Map<number, boolean>();
  for (const start of people.values()) {
    if (isOnPath.has(start.id)) continue;
    isOnPath.set(start.id, true);
    const path = [{ person: start, parents: start.parents ?? [], next: 0 }];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const parentId = top.parents[top.next++];
      if (parentId === undefined) {
        isOnPath.set(top.person.id, false);
        order.push(top.person);
        path.pop();
        continue;
      }
      const parent = people.get(parentId);
      if (!parent) continue;
      if (isOnPath.get(parentId)) onCycle(top.person, parent);
      if (isOnPath.has(parentId)) continue;
      isOnPath.set(parentId, true);
      path.push({ person: parent, parents: parent.parents ?? [], next: 0 });
    }
  }
  return order;
}
