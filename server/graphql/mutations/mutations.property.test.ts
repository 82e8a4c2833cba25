import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkRecords } from '../../files/check-records.ts';
import { modelOf } from '../../testing/model.ts';
import { changes, holds, villages } from '../../testing/random.ts';
import { openVillage } from '../../testing/village.ts';

const FOUND =
  '{ __typename ... on Person { databaseId } ... on House { databaseId } ... on Street { databaseId } }';

/** Every rule that the village breaks. Recorded history may break some; no change may add one. */
function faultsIn(records) {
  const faults = checkRecords(records);
  if (faults.length > 0) return faults;
  const model = modelOf(records);
  for (const { id, birthYear, deathYear, parents } of records.people) {
    const spouses = model.relatives(id, 'spouse');
    if (spouses.length > 1) faults.push(`${id} has two spouses`);
    if (spouses.length > 0 && new Date().getFullYear() - birthYear < 18)
      faults.push(`${id} is a married child`);
    if (model.relatives(id, 'child').length > 0 && new Date().getFullYear() - birthYear < 18)
      faults.push(`${id} is a child with a child`);
    if (deathYear < birthYear) faults.push(`${id} died unborn`);
    for (const parent of records.people.filter((other) => parents?.includes(other.id)))
      if (parent.birthYear >= birthYear) faults.push(`${parent.id} is no older than their child ${id}`);
  }
  for (const { spouses } of records.marriages) {
    const isClose = model
      .bloodTies(...spouses)
      .some(([up, down]) => up === 0 || down === 0 || up + down <= 3);
    if (isClose) faults.push(`${spouses.toSorted()} are close kin`);
  }
  return faults;
}

/** The search index and the headcounts are copies, which every change has to keep true. */
async function checkCopies(village, records) {
  const COUNTS = '{ totalCount families { family count } }';
  for (const filter of ['', 'isLiving: true', 'sex: female', 'residence: {}', 'not: {residence: {}}']) {
    const { tallied, walked } = await village.data(
      `{ tallied: allPeople(filter: {${filter}}) ${COUNTS} walked: allPeople(filter: {${filter} databaseId: {gt: 0}}) ${COUNTS} }`,
    );
    expect(tallied).toEqual(walked);
  }
  for (const q of ['n', 'ia', 'gwyn', 'on stryd', 'n Jo', '2']) {
    const { search } = await village.data(`query ($q: String!) { search(q: $q) { nodes ${FOUND} } }`, { q });
    expect(search.nodes).toEqual(modelOf(records).search(q));
  }
}

test('random changes and undos keep the rules, and undoing the rest restores the start', async () => {
  const village = openVillage();
  const steps = fc.array(fc.oneof({ weight: 4, arbitrary: changes }, fc.nat()), {
    minLength: 30,
    maxLength: 30,
  });
  const made = new Set();

  await holds(60, villages, steps, async (start, script) => {
    village.load(start);
    const allowed = faultsIn(start);
    const standing = [];

    for (const step of script) {
      if (typeof step === 'number' && standing.length === 0) continue;
      const [name, input] =
        typeof step === 'number' ? ['undo', { event: standing[step % standing.length] }] : step;
      const before = village.records();
      const { ok, errors, event } = await village.change(name, input);
      const after = village.records();

      expect(errors.length === 0).toBe(ok);
      if (event) expect(after).not.toEqual(before);
      else expect(after).toEqual(before);
      expect(faultsIn(after).filter((fault) => !allowed.includes(fault))).toEqual([]);

      if (!event) continue;
      made.add(name);
      if (name === 'undo') standing.splice(standing.indexOf(input.event), 1);
      else standing.push(event.id);
    }
    await checkCopies(village, village.records());

    for (const event of standing.reverse())
      expect((await village.change('undo', { event })).errors).toEqual([]);
    expect(village.records()).toEqual(start);
    await checkCopies(village, start);
  });
  expect(made.size).toBe(16);
});

test('a marriage is allowed exactly when the rules say so', async () => {
  const village = openVillage();
  await holds(
    40,
    villages,
    fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 10, maxLength: 10 }),
    async (start, pairs) => {
      village.load(start);
      for (const pair of pairs) {
        const model = modelOf(village.records());
        const couple = pair.map((n) => model.people[n % model.people.length]);
        const isFree = (one) =>
          model.isLiving(one) &&
          model.relatives(one.id, 'spouse').length === 0 &&
          !(new Date().getFullYear() - one.birthYear < 18);
        const isClose = model
          .bloodTies(couple[0].id, couple[1].id)
          .some(([up, down]) => up === 0 || down === 0 || up + down <= 3);

        const [person, spouse] = couple.map(({ id }) => btoa(`Person:${id}`));
        expect((await village.change('marry', { person, spouse })).ok).toBe(couple.every(isFree) && !isClose);
      }
    },
  );
});
