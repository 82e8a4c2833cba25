import { getIntrospectionQuery } from 'graphql';
import { expect, test, vi } from 'vitest';
import { generateVillage } from '../../files/generate.ts';
import { allow } from '../../testing/allow.ts';
import { houseId, ids, openVillage, subscribe } from '../../testing/village.ts';
import { ALLOWED } from '../../village/queries/budget.ts';
import { apis } from '../api.ts';
import { RUNS_BEFORE_COMPILING } from './compiled.ts';
import { LIMITS } from './limits.ts';

const times = (count, write) => Array.from({ length: count }, (_, i) => write(i)).join(' ');
const nested = (count, open, middle, close) => open.repeat(count) + middle + close.repeat(count);
const FILTERED = 'query ($filter: PersonFilter) { allPeople(filter: $filter) { totalCount } }';

async function checkRefusal(village, message, query, variables) {
  const { data, errors } = await village.answer(query, variables);
  expect(data ?? null).toBeNull();
  expect(errors).toMatchObject([
    { message: expect.stringContaining(message), extensions: { code: 'LIMIT_EXCEEDED' } },
  ]);
  expect(await village.data('{ __typename }')).toEqual({ __typename: 'Query' });
}

test.each([
  ['at most 1000000 bytes', `{ villageName } #${'x'.repeat(LIMITS.bodyBytes)}`],
  ['at most 10000 tokens', `{ ${times(10_000, () => 'villageName')} }`],
  ['at most 200 operations and fragments', times(201, (i) => `query Q${i} { villageName }`)],
  ['at most 100 aliases', `{ ${times(101, (i) => `a${i}: villageName`)} }`],
  [
    'at most 100 aliases',
    `{ ${times(11, (i) => `a${i}: viewer { ...F }`)} } fragment F on Viewer { ${times(10, (i) => `b${i}: canEdit`)} }`,
  ],
  ['at most 50 times', `{ ${times(51, () => 'villageName')} }`],
  [
    'at most 2000 fields',
    `{ ...F0 } ${times(40, (i) => `fragment F${i} on Query { ...F${i + 1} ...F${i + 1} }`)}`,
  ],
  [
    'at most 60 fields deep',
    `{ person(databaseId: 1) { ${nested(20, 'residence { residents { nodes { ', 'id', '} } }')} } }`,
  ],
  ['nested', `{ node(id: ${nested(4900, '[', '1', ']')}) { id } }`],
  [
    'at most 400 fields of introspection',
    `{ __schema { ${times(45, (i) => `a${i}: types { ...T }`)} } } fragment T on __Type { name kind description fields { name args { name } type { name } } }`,
  ],
  ['at most 2000 characters', `{ search(q: "${'a'.repeat(2001)}") { totalCount } }`],
  ['at most 1000 items', `{ nodes(ids: [${times(1001, () => '1')}]) { id } }`],
  ['at most 1000 items', FILTERED, { filter: { databaseId: { in: Array(1001).fill(1) } } }],
  ['at most 40 deep', FILTERED, JSON.parse(`{"filter": ${nested(1000, '{"not":', '{}', '}')}}`)],
  ['at most 16 deep', FILTERED, JSON.parse(`{"filter": ${nested(16, '{"not":', '{}', '}')}}`)],
  ['at most 200 conditions', FILTERED, { filter: { or: Array(100).fill({ name: { exact: 'Nia' } }) } }],
])('a request past a limit is told "%s"', (message, query, variables) =>
  checkRefusal(openVillage(), message, query, variables),
);

test('a body sent in chunks is counted as it arrives', async () => {
  const { village } = openVillage();
  const send = async (padding) => {
    const body = new Blob([JSON.stringify({ query: `{ villageName } #${'x'.repeat(padding)}` })]).stream();
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body, duplex: 'half' };
    return (await apis.relay.fetch('http://localhost/graphql', init, { village, viewer: 'clerk' })).status;
  };
  expect([await send(10), await send(LIMITS.bodyBytes)]).toEqual([200, 413]);
});

const SIBLINGS = (depth) => `{ people { ${nested(depth, 'residence { residents { ', 'name', '} }')} } }`;

test('a learner’s deep query on 18 people just works, as do introspection and the largest filter', async () => {
  const { plain, data } = openVillage();
  expect(JSON.stringify(await plain.data(SIBLINGS(6)))).toContain('Gethin');
  const spouses = nested(15, 'relationships(relationship: spouse) { edges { node { ', 'name', '} } }');
  expect(JSON.stringify(await data(`{ allPeople { nodes { ${spouses} } } }`))).toContain('Cerys');

  const everything = {
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
    inputValueDeprecation: true,
    oneOf: true,
  };
  expect((await data(getIntrospectionQuery(everything))).__schema.types.length).toBeGreaterThan(50);

  const deep = JSON.parse(nested(7, '{"residence": {"residents":', '{"name": {"exact": "Huw"}}', '}}'));
  const wide = { or: Array(99).fill({ name: { exact: 'Huw' } }) };
  expect(await data(FILTERED, { filter: deep })).toEqual({ allPeople: { totalCount: 4 } });
  expect(await data(FILTERED, { filter: wide })).toEqual({ allPeople: { totalCount: 1 } });
});

test('an answer that grows past its budget is refused, compiled or not', async () => {
  allow(ALLOWED, { ms: Infinity });
  const { plain } = openVillage();
  for (let run = 0; run <= RUNS_BEFORE_COMPILING; run++)
    await checkRefusal(plain, 'more than 100,000 objects', SIBLINGS(25));
  const wide = `{ people { ${nested(
    5,
    'residence { residents { ',
    times(99, (i) => `a${i}: name`),
    '} }',
  )} } }`;
  await checkRefusal(plain, 'more than 400,000 values', wide);
});

test('a list too long to read is refused, not cut short', async () => {
  allow(ALLOWED, { rows: 17 });
  await checkRefusal(openVillage().plain, 'more than 17 rows', '{ people { id } }');
});

test('a statement is stopped in the middle when the request’s time is up', async () => {
  const village = openVillage(generateVillage({ people: 600, seed: 1 }));
  // A clock that jumps ahead as soon as SQLite has the statement in hand.
  const { connection } = village.village;
  const execute = connection.execute.bind(connection);
  const statements = vi.spyOn(connection, 'execute').mockImplementation((...args) => {
    if (args[0] !== 'changes') allow(ALLOWED, { ms: 0 });
    return execute(...args);
  });

  const filter = { or: Array(10).fill({ name: { icontains: 'zz' } }) };
  await checkRefusal(village, 'more than 0 ms of work', FILTERED, { filter });
  const reads = statements.mock.results.filter((_, i) => statements.mock.calls[i][0] !== 'changes');
  expect(reads.map(({ type }) => type)).toEqual(['throw']);
});

test('a mutation whose answer is too large still says what was changed', async () => {
  allow(ALLOWED, { objects: 5 });
  const { answer, data } = openVillage();
  const move = (person) => `move(input: {person: "${person}", residence: "${houseId(7)}"})`;
  expect(
    await answer(
      `mutation { nia: ${move(ids.Nia)} { ok to { residents { edges { node { id } } } } } owain: ${move(ids.Owain)} { ok } }`,
    ),
  ).toMatchObject({
    data: { nia: { ok: true, to: null }, owain: null },
    errors: [{ extensions: { code: 'LIMIT_EXCEEDED' } }],
  });
  expect(await data('{ events { totalCount } }')).toEqual({ events: { totalCount: 1 } });
});

test('one mistake under many rows is reported only so many times', async () => {
  const { errors } = await openVillage().answer(
    '{ allPeople { nodes { a: kinship(to: "x") { label } b: kinship(to: "x") { label } } } }',
  );
  expect(errors).toHaveLength(20);
});

test('subscriptions are limited on each village and in all, and closing one makes room', async () => {
  allow(LIMITS, { subscriptionsPerVillage: 2, subscriptions: 3 });
  const [here, there] = [openVillage(), openVillage()];
  const watch = (village) => subscribe(village, 'subscription { villageChanged { kind } }');
  const refusal = async (village) => (await (await watch(village)).next()).errors[0].message;

  const [first] = [await watch(here), await watch(here)];
  expect(await refusal(here)).toContain('Too many subscriptions are open');
  await watch(there);
  expect(await refusal(there)).toContain('Too many subscriptions are open');

  await first.stop();
  await vi.waitFor(() => expect(here.village.listenerCount('change')).toBe(1));
  const another = await watch(there);
  await there.change('addStreet', { name: 'Lôn Las' });
  expect(await another.next()).toEqual({ data: { villageChanged: { kind: 'addStreet' } } });
});
