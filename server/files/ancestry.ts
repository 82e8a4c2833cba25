import { type ById, indexById, type PersonRecord } from '../village/records.ts';

/**
 * A topological sort: parents come before their children. `onCycle` is called for each link that closes a
 * cycle. It is iterative, since a line of descent may be deeper than the stack.
 */
export function parentsFirst(
  people: PersonRecord[],
  onCycle: (child: PersonRecord, parent: PersonRecord) => void,
): PersonRecord[] {
  const order: PersonRecord[] = [];
  const byId = indexById(people);
  // Undefined for someone who has not been reached yet.
  const isOnPath: ById<boolean> = new Array(people.length + 1);
  for (const start of people) {
    if (isOnPath[start.id] !== undefined) continue;
    isOnPath[start.id] = true;
    const path = [{ person: start, parents: start.parents ?? [], next: 0 }];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const parentId = top.parents[top.next++];
      if (parentId === undefined) {
        isOnPath[top.person.id] = false;
        order.push(top.person);
        path.pop();
        continue;
      }
      const parent = byId[parentId];
      if (!parent) continue;
      if (isOnPath[parentId]) onCycle(top.person, parent);
      if (isOnPath[parentId] !== undefined) continue;
      isOnPath[parentId] = true;
      path.push({ person: parent, parents: parent.parents ?? [], next: 0 });
    }
  }
  return order;
}
