import { expect, test } from 'vitest';
import { houseId, ids, openVillage, personId, streetId } from '../../testing/village.ts';

const wedding = ['marry', { person: ids.Nia, spouse: ids.Tristan, takeFamilyName: true }];
const niaMoves = (house) => ['move', { person: ids.Nia, residence: houseId(house) }];

test('undoing a wedding gives Tristan back his name and house, and history tells of both', async () => {
  const { change, data, records } = openVillage();
  const before = records();
  const { event } = await change(...wedding);
  const undone = await change('undo', { event: event.id }, 'people { fullName }');

  expect(undone.people).toEqual([{ fullName: 'Nia Evans' }, { fullName: 'Tristan Roberts' }]);
  expect(records()).toEqual(before);
  expect((await data('{ events { nodes { kind isUndone summary } } }')).events.nodes).toEqual([
    { kind: 'undo', isUndone: false, summary: 'Undone: Nia Evans married Tristan Roberts.' },
    { kind: 'marry', isUndone: true, summary: 'Nia Evans married Tristan Roberts.' },
  ]);
  expect((await change('undo', { event: event.id })).errors[0].messages).toEqual([
    'That has already been undone.',
  ]);
  expect((await change('undo', { event: undone.event.id })).errors[0].messages[0]).toContain(
    'cannot itself be undone',
  );
});

test.each([
  [niaMoves(1), niaMoves(2)],
  [niaMoves(1), ['removeHouse', { house: houseId(9) }]],
  [wedding, ['haveChild', { parent: ids.Nia, name: 'Mali' }]],
  [wedding, ['divorce', { person: ids.Tristan }]],
  [
    ['divorce', { person: ids.John }],
    ['marry', { person: ids.Anna, spouse: ids.Owain }],
  ],
  [
    ['recordDeath', { person: ids.John }],
    ['marry', { person: ids.Anna, spouse: ids.Owain }],
  ],
  [
    ['removePerson', { person: ids.John }],
    ['marry', { person: ids.Anna, spouse: ids.Owain }],
  ],
  [
    ['haveChild', { parent: ids.Nia, name: 'Mali' }],
    ['move', { person: personId(19), residence: houseId(1) }],
  ],
  [
    ['updatePerson', { person: ids.Gethin, birthYear: 1990 }],
    ['marry', { person: ids.Gethin, spouse: ids.Nia }],
  ],
  [
    ['addStreet', { name: 'Lôn Las' }],
    ['addHouse', { street: streetId(4), number: 1 }],
  ],
  [
    ['updateStreet', { street: streetId(1), name: 'Lôn Las' }],
    ['addStreet', { name: 'Afon Stryd' }],
  ],
  [
    ['updateHouse', { house: houseId(1), number: 9 }],
    ['addHouse', { street: streetId(1), number: 1 }],
  ],
])('%j cannot be undone until %j has been', async (first, second) => {
  const { change, records } = openVillage();
  const before = records();
  const [earlier, later] = [(await change(...first)).event, (await change(...second)).event];

  expect((await change('undo', { event: earlier.id })).errors).toEqual([
    { field: 'event', messages: [`A later event depends on this one. Undo that first: ${later.summary}`] },
  ]);
  await change('undo', { event: later.id });
  await change('undo', { event: earlier.id });
  expect(records()).toEqual(before);
});

test('Nia’s move can be undone after she is renamed and someone else has moved in', async () => {
  const { change } = openVillage();
  const { event } = await change(...niaMoves(1));
  await change('updatePerson', { person: ids.Nia, name: 'Non' });
  await change('move', { person: ids.Owain, residence: houseId(1) });
  expect((await change('undo', { event: event.id }, 'people { name residence { name } }')).people).toEqual([
    { name: 'Non', residence: { name: '3 Ysgol Stryd' } },
  ]);
});

test.each([
  [
    ['updatePerson', { person: ids.Lowri, parents: [ids.Arthur], birthYear: null }],
    'would be their own ancestor',
  ],
  [['marry', { person: ids.Bethan, spouse: ids.Arthur }], 'too closely related'],
])('Dafydd cannot have his mother back after %j', async (later, reason) => {
  const { change } = openVillage();
  const { event } = await change('updatePerson', { person: ids.Dafydd, parents: [] });
  expect((await change(...later)).ok).toBe(true);
  expect((await change('undo', { event: event.id })).errors[0].messages[0]).toContain(reason);
});
