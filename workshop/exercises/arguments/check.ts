import { isEnumType } from 'graphql';
import { assert, expectSame } from '../../runner/checking/expect.ts';
import type { Facts } from '../../runner/checking/facts.ts';
import { type SchemaBench, schemaCheck } from '../../runner/checking/schema-bench.ts';

const CAUSES = {
  parent:
    'The arguments are the resolver’s second parameter: `(person, { kind }, { register })`. For parents, use `register.parentsOf(person.id)`.',
  child: 'When `kind` is "child", use `register.childrenOf(person.id)`.',
  grandchild: 'Grandchildren are the children of each child, all in one list.',
};

function expectRelatives(bench: SchemaBench, kind: keyof Facts['relatives']) {
  const { people, relatives } = bench.facts;
  return bench.expectData(
    `{ people { name relatives(kind: ${kind}) { name } } }`,
    {
      people: people.map((person) => ({
        name: person.name,
        relatives: relatives[kind](person).map(({ name }) => ({ name })),
      })),
    },
    { cause: CAUSES[kind] },
  );
}

function expectEveryone(bench: SchemaBench, query: string) {
  const cause = 'An optional argument may be undefined or null. `family == null` is true for both.';
  return bench.expectData(query, { people: bench.facts.people.map(({ name }) => ({ name })) }, { cause });
}

export const check = schemaCheck({
  'Kind is an enum of three values'({ schema }) {
    const kind = schema.getType('Kind');
    assert(
      isEnumType(kind),
      "Your schema has no enum called Kind yet. Add `builder.enumType('Kind', { values: […] })` above `builder.toSchema()`.",
    );
    expectSame(
      'The values of Kind',
      kind
        .getValues()
        .map(({ name }) => name)
        .sort(),
      ['child', 'grandchild', 'parent'],
      'Check their spelling. They are in lower case.',
    );
  },
  'Person.relatives requires a kind'(bench) {
    bench.expectType('Person.relatives', '[Person!]!');
    bench.expectType('Person.relatives.kind', 'Kind!');
  },
  async 'It gives parents, children or grandchildren'(bench) {
    // The queries below go through Query.people, so a mistake there must not be blamed on `relatives`.
    await expectEveryone(bench, '{ people { name } }');
    for (const kind of ['parent', 'child', 'grandchild'] as const) await expectRelatives(bench, kind);
  },
  async 'Query.people can filter by family name'(bench) {
    const { people, person } = bench.facts;
    bench.expectType('Query.people.family', 'String');
    for (const family of [person(1).family, person(9).family, person(1).family?.slice(0, -1), 'Nobody'])
      await bench.expectData(
        `{ people(family: "${family}") { name } }`,
        {
          people: people.filter((each) => each.family === family).map(({ name }) => ({ name })),
        },
        { cause: 'Keep only the people whose `family` is exactly equal to the argument.' },
      );
  },
  async 'An empty family name matches nobody'(bench) {
    await bench.expectData(
      '{ people(family: "") { name } }',
      { people: [] },
      { cause: '`!family` is true for an empty string too. Test `family == null`.' },
    );
  },
  async 'With null for the family, it gives everyone'(bench) {
    await expectEveryone(bench, '{ people(family: null) { name } }');
  },
  async 'The starter’s fields still work'(bench) {
    bench.expectTypes({ 'Person.name': 'String!', 'Person.family': 'String!' });
    await bench.expectData('{ people { family } }', {
      people: bench.facts.people.map(({ family }) => ({ family })),
    });
  },
});
