import { expect, test } from 'vitest';
import { houseId, ids, openVillage, personId, streetId } from '../../testing/village.ts';

const YEAR = new Date().getFullYear();
const NAMES = '{ nodes { name } }';
const namesIn = ({ nodes }) => nodes.map(({ name }) => name);

test('Nia moves, and both houses know it', async () => {
  const moved = await openVillage().change(
    'move',
    { person: ids.Nia, residence: houseId(5), clientMutationId: 'un' },
    `clientMutationId person { residence { name } } from { residents { totalCount } } to { residents ${NAMES} }`,
  );
  expect(moved).toEqual({
    ok: true,
    errors: [],
    clientMutationId: 'un',
    event: { id: expect.any(String), summary: 'Nia Evans moved to 2 Glyn Stryd.' },
    person: { residence: { name: '2 Glyn Stryd' } },
    from: { residents: { totalCount: 0 } },
    to: { residents: { nodes: [{ name: 'Tristan' }, { name: 'Nia' }] } },
  });
});

test('Huw’s whole household moves in one event, which is in the history of each', async () => {
  const { change, data } = openVillage();
  const { to, event } = await change(
    'move',
    { person: ids.Huw, residence: houseId(1), household: true },
    `to { residents ${NAMES} }`,
  );
  expect(namesIn(to.residents)).toEqual(['Lowri', 'Llewelyn', 'Gwyneth', 'Huw', 'Gethin']);
  expect(
    (await data(`{ person(id: "${ids.Gethin}") { events { nodes { id people { name } } } } }`)).person.events
      .nodes,
  ).toEqual([{ id: event.id, people: ['Huw', 'Llewelyn', 'Gwyneth', 'Gethin'].map((name) => ({ name })) }]);
});

test('moving to one’s own house succeeds, and makes no history', async () => {
  expect(await openVillage().change('move', { person: ids.Nia, residence: houseId(9) })).toEqual({
    ok: true,
    errors: [],
    event: null,
  });
});

test.each([
  [{}, 'Tristan Roberts', '3 Ysgol Stryd'],
  [{ moveIn: false, takeFamilyName: true }, 'Tristan Evans', '2 Glyn Stryd'],
])('Nia marries Tristan with %j, and he is %s of %s', async (flags, fullName, name) => {
  const fields = `spouse { fullName residence { name } relationships(relationship: spouse) ${NAMES} }`;
  const { spouse } = await openVillage().change(
    'marry',
    { person: ids.Nia, spouse: ids.Tristan, ...flags },
    fields,
  );
  expect(spouse).toEqual({ fullName, residence: { name }, relationships: { nodes: [{ name: 'Nia' }] } });
});

test.each([
  [{}, ['Dafydd', 'Cerys']],
  [{ otherParent: null }, ['Cerys']],
  [{ otherParent: ids.Owain }, ['Cerys', 'Owain']],
])('Cerys has a child with %j, whose parents are %j', async (other, parents) => {
  const fields = `child { fullName birthYear sex residence { name } relationships(relationship: parent) ${NAMES} }`;
  const { child } = await openVillage().change(
    'haveChild',
    { parent: ids.Cerys, name: ' Mali ', sex: 'female', ...other },
    fields,
  );
  expect(child).toMatchObject({
    fullName: 'Mali Jones',
    birthYear: YEAR,
    sex: 'female',
    residence: { name: '1 Glyn Stryd' },
  });
  expect(namesIn(child.relationships)).toEqual(parents);
});

test('John’s death ends his marriage and residence, but he is still Lloyd’s father', async () => {
  const { change, data } = openVillage();
  const { person } = await change(
    'recordDeath',
    { person: ids.John },
    'person { isLiving deathYear residence { id } lastResidence { name } }',
  );
  expect(person).toEqual({
    isLiving: false,
    deathYear: YEAR,
    residence: null,
    lastResidence: { name: '3 Afon Stryd' },
  });
  expect(
    await data(
      `{ person(id: "${ids.Lloyd}") { relationships(relationship: parent) { nodes { marriages { endedBy endYear } } } } }`,
    ),
  ).toEqual({
    person: { relationships: { nodes: Array(2).fill({ marriages: [{ endedBy: 'death', endYear: YEAR }] }) } },
  });
  expect((await change('marry', { person: ids.Anna, spouse: ids.Lowri })).ok).toBe(true);
});

test('a correction keeps what is left out, and null clears what may be unknown', async () => {
  const { person } = await openVillage().change(
    'updatePerson',
    { person: ids.Arthur, family: 'Pendragon', birthYear: null, parents: [ids.Cerys, ids.Owain] },
    `person { fullName sex birthYear relationships(relationship: parent) ${NAMES} }`,
  );
  expect(person).toMatchObject({ fullName: 'Arthur Pendragon', sex: 'male', birthYear: null });
  expect(namesIn(person.relationships)).toEqual(['Cerys', 'Owain']);
});

test('a later mutation in a request sees the earlier ones', async () => {
  const answer = await openVillage().data(`mutation {
    marry(input: {person: "${ids.Nia}", spouse: "${ids.Tristan}"}) { person { residence { residents { totalCount } } } }
    haveChild(input: {parent: "${ids.Nia}", name: "Mali"}) { child { residence { residents { totalCount } } } }
    again: marry(input: {person: "${ids.Nia}", spouse: "${ids.Owain}"}) { ok }
  }`);
  expect(answer).toEqual({
    marry: { person: { residence: { residents: { totalCount: 2 } } } },
    haveChild: { child: { residence: { residents: { totalCount: 3 } } } },
    again: { ok: false },
  });
});

// Gwen has died, Gethin is three, Huw is grown up, Dafydd is divorced and Tristan newly married.
async function villageWithDifficulties() {
  const village = openVillage();
  await village.change('recordDeath', { person: ids.Gwen });
  await village.change('updatePerson', { person: ids.Gethin, birthYear: YEAR - 3 });
  await village.change('updatePerson', { person: ids.Huw, birthYear: 2000 });
  await village.change('divorce', { person: ids.Dafydd });
  await village.change('marry', { person: ids.Tristan, spouse: ids.Owain });
  return village;
}

test.each([
  ['marry', { person: ids.Nia, spouse: ids.Nia }, 'spouse', 'A marriage needs two different people.'],
  [
    'marry',
    { person: ids.John, spouse: ids.Nia },
    'person',
    'John Davies is already married to Anna Davies.',
  ],
  ['marry', { person: ids.Nia, spouse: ids.Gwen }, 'spouse', 'Gwen Williams has died.'],
  ['marry', { person: ids.Nia, spouse: ids.Gethin }, 'spouse', 'Gethin Davies is under 18.'],
  ['marry', { person: ids.Arthur, spouse: ids.Lowri }, 'spouse', 'Lowri Jones is Arthur Jones’s grandmother'],
  ['marry', { person: ids.Dafydd, spouse: ids.Bethan }, 'spouse', 'Bethan Jones is Dafydd Jones’s sister'],
  ['marry', { person: ids.Lloyd, spouse: ids.Huw }, 'spouse', 'Huw Davies is Lloyd Davies’s nephew'],
  ['haveChild', { parent: ids.Gethin, name: 'Mali' }, 'parent', 'Gethin Davies is under 18.'],
  [
    'haveChild',
    { parent: ids.Nia, name: 'Mali', otherParent: ids.Gwen },
    'otherParent',
    'Gwen Williams has died.',
  ],
  [
    'haveChild',
    { parent: ids.Nia, name: 'Mali', otherParent: ids.Nia },
    'otherParent',
    'must be someone else',
  ],
  ['haveChild', { parent: ids.Nia, name: ' \u200b ' }, 'name', 'A name may not be blank.'],
  ['haveChild', { parent: ids.Nia, name: 'Ma\nli' }, 'name', 'control characters'],
  ['haveChild', { parent: ids.Nia, name: 'Ll'.repeat(101) }, 'name', 'at most 200 characters'],
  [
    'haveChild',
    { parent: ids.Dafydd, name: 'Mali', otherParent: ids.Bethan },
    'otherParent',
    'too closely related',
  ],
  ['addPerson', { name: '\u0301', family: '' }, 'name', 'A name may not be blank.'],
  ['updatePerson', { person: ids.Nia, parents: [ids.Gethin] }, 'parents', 'Gethin Davies is under 18.'],
  [
    'updatePerson',
    { person: ids.Lowri, birthYear: YEAR - 6 },
    'birthYear',
    'is a parent, so cannot be under 18',
  ],
  ['updatePerson', { person: ids.Dafydd, birthYear: 2005 }, 'birthYear', 'to marry in 2002'],
  ['addHouse', { street: streetId(1), name: '\u200b' }, 'number', 'A house needs a number or a name.'],
  ['addHouse', { street: streetId(1), number: 7, name: '99a' }, 'name', 'cannot be number 7'],
  ['move', { person: ids.Gwen, residence: houseId(1) }, 'person', 'Gwen Williams has died.'],
  [
    'move',
    { person: ids.Nia, residence: streetId(1) },
    'residence',
    'That is the id of a street, not of a house.',
  ],
  ['move', { person: '17', residence: houseId(1) }, 'person', 'That is not the id of a person.'],
  [
    'move',
    { person: personId(99), residence: houseId(1) },
    'person',
    'There is no such person in the village.',
  ],
  ['divorce', { person: ids.Gareth }, 'person', 'Gareth Williams is not married.'],
  ['recordDeath', { person: ids.Gwen }, 'person', 'Gwen Williams has died.'],
  ['recordDeath', { person: ids.Nia, year: 1900 }, 'year', 'cannot have died before being born'],
  ['recordDeath', { person: ids.John, year: 1970 }, 'year', 'still alive to marry in 1975'],
  ['addPerson', { name: 'Mali', family: '', birthYear: YEAR + 1 }, 'birthYear', 'is in the future'],
  ['updatePerson', { person: ids.Nia, name: null }, 'name', 'A name may not be blank.'],
  [
    'updatePerson',
    { person: ids.Tristan, birthYear: YEAR },
    'birthYear',
    'is married, so cannot be under 18',
  ],
  [
    'updatePerson',
    { person: ids.Nia, parents: [ids.Nia] },
    'parents',
    'Nia Evans would be their own ancestor.',
  ],
  [
    'updatePerson',
    { person: ids.Lowri, name: 'Lora', parents: [ids.Arthur] },
    'parents',
    'Lowri Jones would be their own ancestor.',
  ],
  ['updatePerson', { person: ids.Gwyneth, parents: [ids.John] }, 'parents', 'too closely related'],
  ['addStreet', { name: 'afon stryd' }, 'name', 'There is already a street called Afon Stryd.'],
  ['removeStreet', { street: streetId(1) }, 'street', 'Afon Stryd still has houses.'],
  ['addHouse', { street: streetId(1), name: ' ' }, 'number', 'A house needs a number or a name.'],
  ['addHouse', { street: streetId(1), number: -1 }, 'number', 'may not be negative'],
  [
    'updateHouse',
    { house: houseId(10), street: streetId(1), number: 3 },
    'number',
    'There is already a house at 3 Afon Stryd.',
  ],
  ['removeHouse', { house: houseId(1) }, 'house', '1 Afon Stryd still has residents.'],
])('%s %j is refused at %s: %s', async (name, input, field, message) => {
  const village = await villageWithDifficulties();
  const before = village.records();
  expect(await village.change(name, input)).toEqual({
    ok: false,
    event: null,
    errors: [{ field, messages: [expect.stringContaining(message)] }],
  });
  expect(village.records()).toEqual(before);
  expect(await village.data('{ events { totalCount } }')).toEqual({ events: { totalCount: 5 } });
});

test('a refusal gives all its reasons at once, and can give them in Welsh', async () => {
  const { change } = await villageWithDifficulties();
  const { reasons } = await change(
    'haveChild',
    { parent: ids.Gwen, name: '' },
    'reasons: errors { field messages(language: cy) }',
  );
  expect(reasons).toEqual([
    { field: 'name', messages: ['Ni chaiff enw fod yn wag.'] },
    { field: 'parent', messages: ['Mae Gwen Williams wedi marw.'] },
  ]);
});
