import { isUnionType } from 'graphql';
import { assert, expectSame } from '../../runner/checking/expect.ts';
import { schemaCheck } from '../../runner/checking/schema-bench.ts';

export const check = schemaCheck({
  'Found is a union of Person and Street'({ schema }) {
    const found = schema.getType('Found');
    assert(
      isUnionType(found),
      "Your schema has no union called Found yet. Add `builder.unionType('Found', { … })` above `builder.toSchema()`.",
    );
    expectSame(
      'The types in Found',
      found.getTypes().map(String).sort(),
      ['Person', 'Street'],
      'List both in `types`.',
    );
  },
  'Query.search takes some text'(bench) {
    bench.expectType('Query.search', '[Found!]!');
    bench.expectType('Query.search.q', 'String!');
  },
  async 'It finds people and streets, and says which is which'(bench) {
    const { people, streets } = bench.facts;
    for (const q of ['yn', 'Rh', 'wen', 'zz']) {
      const isFound = ({ name }: { name: string }) => name.toLowerCase().includes(q.toLowerCase());
      await bench.expectData(
        `{ search(q: "${q}") { __typename ... on Person { name family } ... on Street { name } } }`,
        {
          search: [
            ...people.filter(isFound).map(({ name, family }) => ({ __typename: 'Person', name, family })),
            ...streets.filter(isFound).map(({ name }) => ({ __typename: 'Street', name })),
          ],
        },
        {
          cause:
            'Return the rows of both `peopleNamed(q)` and `streetsNamed(q)` in one list, and let `resolveType` return each row’s `type`.',
        },
      );
    }
  },
  async 'The starter’s fields still work'(bench) {
    bench.expectTypes({
      'Query.streets': '[Street!]!',
      'Person.name': 'String!',
      'Person.family': 'String!',
    });
    await bench.expectData('{ streets { name } }', {
      streets: bench.facts.streets.map(({ name }) => ({ name })),
    });
  },
});
