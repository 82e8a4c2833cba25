import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changes, filters, holds, orders, villages } from '../testing/random.ts';
import { houseId, ids, openVillage, personId, subscribe } from '../testing/village.ts';
import { relativeIds } from '../village/queries/relationships.ts';

const PAGE = '{ totalCount edges { cursor node { id } } pageInfo { hasNextPage hasPreviousPage } }';
const EVERY_ID = Array.from({ length: 26 }, (_, i) => personId(i + 1));

const RELAY = `query ($ids: [ID!]!, $to: ID!, $people: PersonFilter, $houses: HouseFilter, $streets: StreetFilter, $orderBy: [PersonOrder!]) {
  node(id: $to) { id }
  person(id: $to) { id }
  nodes(ids: $ids) { ... on Person {
    fullName isPrivate
    ${Object.keys(relativeIds)
      .map(
        (kind) => `${kind}: relationships(relationship: ${kind}) { totalCount edges { label node { id } } }`,
      )
      .join(' ')}
    marriages { spouse { id } endedBy }
    kinship(to: $to) { label path { id } }
    familyTree { members { id } }
  } }
  allPeople(first: 4, filter: $people, orderBy: $orderBy) ${PAGE}
  married: allPeople(filter: { isMarried: true }) { totalCount families { family count } }
  allHouses(filter: $houses) { totalCount nodes { id residents(last: 2) ${PAGE} pastResidents ${PAGE} } }
  empty: allHouses(filter: { not: { residents: {} } }) ${PAGE}
  allStreets(filter: $streets) ${PAGE}
  viewer { search(q: "n", first: 5) { totalCount pageInfo { hasNextPage endCursor } nodes { ... on Node { id } } } }
}`;

const PLAIN = `{
  people { id ${Object.keys(relativeIds)
    .map((kind) => `${kind}: relationships(relationship: ${kind}) { id }`)
    .join(' ')} }
  houses { residents { id } }
  search(q: "i") { ... on Person { id } }
}`;

function withoutPrivatePeople({ people, marriages, ...rest }) {
  const isPublic = (id) => !people.find((person) => person.id === id).private;
  return {
    ...rest,
    people: people
      .filter(({ id }) => isPublic(id))
      .map((person) => ({ ...person, parents: person.parents.filter(isPublic) })),
    marriages: marriages.filter(({ spouses }) => spouses.every(isPublic)),
  };
}

test('to a visitor, the village answers as if its private people had never been in it', async () => {
  const [real, never] = [openVillage(), openVillage()];
  const variables = fc.record({
    ...filters,
    orderBy: orders.people,
    to: fc.constantFrom(...EVERY_ID.slice(0, 8)),
  });
  await holds(
    60,
    villages,
    fc.array(changes, { maxLength: 8 }),
    variables,
    async (records, script, asked) => {
      real.load(records);
      for (const change of script) await real.change(...change);
      never.load(withoutPrivatePeople(real.records()));

      expect(await real.visitor.data(RELAY, { ...asked, ids: EVERY_ID })).toEqual(
        await never.data(RELAY, { ...asked, ids: EVERY_ID }),
      );
      expect(await real.visitor.plain.data(PLAIN)).toEqual(await never.plain.data(PLAIN));
    },
  );
});

test('no history that a visitor reads or is sent names a private person', async () => {
  const village = openVillage();
  const EVENT = '{ id summary cy: summary(language: cy) people { id name } }';
  const keepsPrivacy = changes.filter(
    ([name, input]) => !name.endsWith('Person') || !('name' in input || 'isPrivate' in input),
  );
  let hidden = 0;

  await holds(
    40,
    villages,
    fc.array(keepsPrivacy, { minLength: 20, maxLength: 20 }),
    async (records, script) => {
      village.load({
        ...records,
        people: records.people.map((each) => (each.private ? { ...each, name: 'Cyfrinach' } : each)),
      });
      const live = await subscribe(village.visitor, `subscription { villageChanged { id summary } }`);
      const all = [];
      for (const change of script) all.push((await village.change(...change)).event);
      all.push((await village.change('undo', { event: all.findLast(Boolean)?.id ?? '' })).event);
      all.push((await village.change('addStreet', { name: 'Lôn Olaf' })).event);
      const made = all.filter(Boolean);

      const seen = await village.visitor.data(
        `query ($ids: [ID!]!) { events { totalCount nodes ${EVENT} } allPeople { nodes { events { nodes ${EVENT} } } } nodes(ids: $ids) { id } }`,
        { ids: made.map(({ id }) => id) },
      );
      const events = seen.events.nodes.map(({ id, summary }) => ({ id, summary })).reverse();
      expect(JSON.stringify(seen)).not.toContain('Cyfrinach');
      expect(seen.events.totalCount).toBe(events.length);
      expect(seen.nodes.filter(Boolean)).toEqual(events.map(({ id }) => ({ id })));
      // A correction may be hidden for a private parent whom its summary does not name. Nothing else is.
      const isPlainlyPublic = ({ summary }) => !/Cyfrinach|The record of/.test(summary);
      expect(events.filter(isPlainlyPublic)).toEqual(made.filter(isPlainlyPublic));
      for (const event of events) expect((await live.next()).data.villageChanged).toEqual(event);
      await live.stop();
      hidden += made.length - events.length;
    },
  );
  expect(hidden).toBeGreaterThan(20);
});

test('making Nia private hides her past, even once she is removed, and undoing it brings it back', async () => {
  const { change, visitor } = openVillage();
  const history = async () =>
    (await visitor.data('{ events { nodes { summary } } }')).events.nodes.map(({ summary }) => summary);
  await change('move', { person: ids.Nia, residence: houseId(1) });
  const hiding = await change('updatePerson', { person: ids.Nia, isPrivate: true });
  const removal = await change('removePerson', { person: ids.Nia });
  expect(await history()).toEqual([]);

  await change('undo', { event: removal.event.id });
  expect(await history()).toEqual([]);
  await change('undo', { event: hiding.event.id });
  expect(await history()).toContain('Nia Evans moved to 1 Afon Stryd.');
});

test('a visitor can neither change the village nor see its SQL', async () => {
  const { visitor, records } = openVillage();
  const before = records();
  const input = { person: ids.Nia, residence: houseId(1) };

  expect((await visitor.change('move', input)).errors).toEqual([
    { field: null, messages: ['Only the clerk may change the village.'] },
  ]);
  expect(
    await visitor.plain.error('mutation ($input: MoveInput!) { move(input: $input) { id } }', { input }),
  ).toBe('Only the clerk may change the village.');
  expect(await visitor.answer('{ viewer { canEdit villageName } }', {}, { 'Pentref-Debug': 'sql' })).toEqual({
    data: { viewer: { canEdit: false, villageName: 'Llangraff' } },
  });
  expect(records()).toEqual(before);
});
