import { expect, test } from 'vitest';
import { ids, openVillage, personId } from '../../testing/village.ts';

// Lowri (1949) is the mother of Dafydd (1974) and Bethan (1978). Nia was born in 1992.
const refusal = (field, parent, child) => ({
  field,
  messages: [`${parent} must have been born before their child, ${child}.`],
});

test.each([
  ['a later year for a parent', { person: ids.Lowri, birthYear: 1975 }, 'birthYear', 'Lowri Jones'],
  ['the same year as their child', { person: ids.Lowri, birthYear: 1974 }, 'birthYear', 'Lowri Jones'],
  ['an earlier year for a child', { person: ids.Dafydd, birthYear: 1940 }, 'birthYear', 'Lowri Jones'],
  ['a new parent who is younger', { person: ids.Dafydd, parents: [ids.Nia] }, 'parents', 'Nia Evans'],
  [
    'a new year and parent at once',
    { person: ids.Dafydd, birthYear: 1960, parents: [ids.Gareth] },
    'parents',
    'Gareth Williams',
  ],
])('%s is refused', async (_, input, field, parent) => {
  const { change, records } = openVillage();
  const before = records();
  expect((await change('updatePerson', input)).errors).toEqual([refusal(field, parent, 'Dafydd Jones')]);
  expect(records()).toEqual(before);
});

test('a year is judged against the parents that the same mutation gives', async () => {
  const { change } = openVillage();
  expect((await change('updatePerson', { person: ids.Dafydd, birthYear: 1940, parents: [] })).ok).toBe(true);
});

test.each([
  ['a year', { person: ids.Dafydd, birthYear: 1977 }],
  ['a parent', { person: ids.Dafydd, parents: [] }],
])('undo cannot bring back %s that a later event has made impossible', async (_, first) => {
  const { change } = openVillage();
  const { event } = await change('updatePerson', first);
  const later = await change('updatePerson', { person: ids.Lowri, birthYear: 1975 });
  expect((await change('undo', { event: event.id })).errors).toEqual([
    refusal('event', 'Lowri Jones', 'Dafydd Jones'),
  ]);
  await change('undo', { event: later.event.id });
  expect((await change('undo', { event: event.id })).ok).toBe(true);
});

test('an imported pair can be edited and corrected, and the correction undone, but not made worse', async () => {
  const { change, records } = openVillage({
    people: [
      { id: 1, name: 'Mair', birthYear: 1990, parents: [] },
      { id: 2, name: 'Wyn', birthYear: 1950, parents: [1] },
    ],
  });
  const update = (input) => change('updatePerson', { person: personId(1), ...input });

  expect((await update({ family: 'Rees', birthYear: 1990 })).ok).toBe(true);
  expect(
    (await change('updatePerson', { person: personId(2), parents: [personId(1)], sex: 'male' })).ok,
  ).toBe(true);
  expect((await update({ birthYear: 1991 })).errors).toEqual([refusal('birthYear', 'Mair Rees', 'Wyn')]);
  expect((await update({ birthYear: 1960 })).ok).toBe(true);
  const correction = await update({ birthYear: 1920 });
  await update({ name: 'Mari' });
  expect((await change('undo', { event: correction.event.id })).ok).toBe(true);
  expect(records().people[0].birthYear).toBe(1960);
});
