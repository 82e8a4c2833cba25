import { expect, test } from 'vitest';
import { modelOf } from '../testing/model.ts';
import { holds, villages } from '../testing/random.ts';
import { openVillage, personId } from '../testing/village.ts';

/** The generations up and down that an English word for blood kin stands for; null for any other word. */
function generationsIn(label) {
  if (/step|in-law|marriage|wife|husband|spouse/.test(label)) return null;
  const [word] = label.split(' or ');
  const greats = Number(/^(\d+)\w\w great/.exec(word)?.[1] ?? word.split('great-').length - 1);
  const far = word.includes('grand') ? greats + 2 : 1;
  if (word === 'self') return [0, 0];
  if (/mother|father|parent/.test(word)) return [far, 0];
  if (/daughter|son|child/.test(word)) return [0, far];
  if (/sister|brother|sibling/.test(word)) return [1, 1];
  if (/aunt|uncle/.test(word)) return [greats + 2, 1];
  if (/niece|nephew/.test(word)) return [1, greats + 2];
  const degree = ['first', 'second', 'third', 'fourth', 'fifth'].indexOf(word.split(' ')[0]) + 1;
  const removed = ['once', 'twice', 'three', 'four', 'five'].indexOf(word.split(' ')[2]) + 1;
  return [degree + 1, degree + 1 + removed];
}

test('kinship between any two people is the model’s', async () => {
  const village = openVillage();
  const labels = new Set();
  await holds(40, villages, async (records) => {
    village.load(records);
    const model = modelOf(records);
    for (const { id: to } of records.people) {
      const { allPeople } = await village.data(
        'query ($to: ID!) { allPeople { nodes { databaseId kinship(to: $to) { label path { databaseId } } } } }',
        { to: personId(to) },
      );
      for (const { databaseId: from, kinship } of allPeople.nodes) {
        const wereMarried = model.everMarried(from).includes(to);
        expect(kinship !== null).toBe(model.linkedTo(from).has(to) || wereMarried);
        if (!kinship) continue;
        labels.add(kinship.label);

        const path = kinship.path.map((step) => step.databaseId);
        expect([path.at(0), path.at(-1)]).toEqual([from, to]);
        expect(new Set(path).size).toBe(path.length);
        if (!kinship.label.startsWith('former')) {
          for (const [i, id] of path.slice(1).entries()) expect(model.nextOfKin(path[i])).toContain(id);
        }

        const ties = model.bloodTies(from, to);
        const named = generationsIn(kinship.label);
        if (ties.length === 0) {
          expect(named).toBeNull();
          expect(/wife|husband|spouse/.test(kinship.label)).toBe(wereMarried);
          continue;
        }
        const direct = ties.filter((tie) => tie.includes(0));
        const closest = direct.length > 0 ? direct : ties;
        const steps = Math.min(...closest.map(([up, down]) => up + down));
        const allowed = closest.filter(([up, down]) => up + down === steps);
        expect(
          kinship.label.includes('cousin') ? allowed.map((tie) => tie.toSorted()) : allowed,
        ).toContainEqual(named);
        expect(path).toHaveLength(steps + 1);
      }
    }
  });
  // The villages were tangled enough to prove something.
  expect([...labels]).toEqual(
    expect.arrayContaining([
      'half-brother',
      'stepmother',
      'first cousin once removed',
      'related by marriage',
    ]),
  );
});
