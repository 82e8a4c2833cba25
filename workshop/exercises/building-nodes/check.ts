import { getNamedType, isObjectType } from 'graphql';
import { globalId } from '../../../server/village/global-id.ts';
import { assert, expectSame } from '../../runner/checking/expect.ts';
import { type SchemaBench, schemaCheck } from '../../runner/checking/schema-bench.ts';
import { Mistake } from '../../runner/mistake.ts';

const SIZE = 4;

const PAGING =
  'Pass the resolver’s `args` to `resolveCursorConnection`, with `toCursor: (person) => String(person.id)`. Its second argument is a function that returns `register.pageOfPeople(page)`.';

interface Page {
  edges: { node: { name: string } }[];
  pageInfo: { hasNextPage: boolean; hasPreviousPage: boolean; startCursor: string; endCursor: string };
}

async function fetchPage(bench: SchemaBench, args: string) {
  const field = `allPeople(${args})`;
  const { data, errors, statements } = await bench.run(
    `{ ${field} { edges { cursor node { name } } pageInfo { hasNextPage hasPreviousPage startCursor endCursor } } }`,
  );
  if (errors?.[0]) throw new Mistake(`For ${field}\n${bench.explain(errors[0])}\n${PAGING}`);
  const { edges, pageInfo } = (data as { allPeople: Page }).allPeople;
  assert(edges, `For ${field}, there are no edges. ${PAGING}`);
  return { field, names: edges.map(({ node }) => node?.name), pageInfo, statements };
}

export const check = schemaCheck({
  'Person is a Node'(bench) {
    const person = bench.schema.getType('Person');
    assert(
      isObjectType(person) && person.getInterfaces().some(({ name }) => name === 'Node'),
      'Person does not implement Node yet. Use `builder.node(PersonType, { … })` in place of `builder.objectType`.',
    );
    bench.expectTypes({ 'Person.id': 'ID!', 'Person.name': 'String!' });
  },
  async 'Query.node finds a person by their global id, and gives null for nobody'(bench) {
    const cause =
      'The `id` option’s `resolve` returns the row’s id. `loadOne` is given that id as text, and returns the row: `(id, { register }) => register.person(Number(id))`.';
    for (const { id: rowId, name } of bench.facts.people.slice(-2)) {
      const id = globalId('Person', rowId);
      await bench.expectData(
        `{ node(id: "${id}") { id ... on Person { name } } }`,
        { node: { id, name } },
        { cause },
      );
    }
    await bench.expectData(`{ node(id: "${globalId('Person', 999)}") { id } }`, { node: null }, { cause });
  },
  'Query.allPeople is a connection'({ schema }) {
    const type = getNamedType(schema.getQueryType()?.getFields().allPeople?.type);
    assert(
      isObjectType(type) && 'pageInfo' in type.getFields(),
      'Query.allPeople is not a connection yet. Use `t.connection({ type: PersonType, resolve })` in place of `t.field`.',
    );
  },
  async 'Each page starts after the last one’s cursor, until everyone is listed'(bench) {
    const everyone = bench.facts.people.map(({ name }) => name);
    let after = '';
    for (let at = 0; at < everyone.length; at += SIZE) {
      const { field, names, pageInfo } = await fetchPage(bench, `first: ${SIZE}${after}`);
      expectSame(`For ${field}, the list of names`, names, everyone.slice(at, at + SIZE), PAGING);
      expectSame(`For ${field}, hasNextPage`, pageInfo.hasNextPage, at + SIZE < everyone.length, PAGING);
      after = `, after: ${JSON.stringify(pageInfo.endCursor)}`;
    }
  },
  async 'It pages backwards too'(bench) {
    const everyone = bench.facts.people.map(({ name }) => name);
    const { pageInfo } = await fetchPage(bench, 'last: 2');
    const { field, names } = await fetchPage(
      bench,
      `last: 3, before: ${JSON.stringify(pageInfo.startCursor)}`,
    );
    expectSame(`For ${field}, the list of names`, names, everyone.slice(-5, -2), PAGING);
  },
  async 'A page reads its own rows, and only one more'(bench) {
    const { field, statements } = await fetchPage(bench, `first: ${SIZE}`);
    const rows = statements.reduce((sum, each) => sum + each.rows, 0);
    assert(
      rows <= SIZE + 1,
      `For ${field}, ${rows} rows were read, but ${SIZE + 1} are enough. \`register.people()\` reads the whole table. Use \`register.pageOfPeople(page)\`.`,
    );
  },
});
