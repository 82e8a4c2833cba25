import { assert } from '../../runner/checking/expect.ts';
import { schemaCheck } from '../../runner/checking/schema-bench.ts';

export const check = schemaCheck({
  'Person has an id, a name and a family name'(bench) {
    bench.expectType('Person.id', 'ID!');
    bench.expectType('Person.name', 'String!');
    bench.expectType('Person.family', 'String!');
  },
  'A year of birth may be unknown': (bench) => bench.expectType('Person.birthYear', 'Int'),
  'Person has a description'({ schema }) {
    assert(
      schema.getType('Person')?.description,
      "Person has no description. Add `description: '…'` beside `fields`, as Street has.",
    );
  },
  async 'Query.people gives everyone'(bench) {
    bench.expectType('Query.people', '[Person!]!');
    await bench.expectData(
      '{ people { id name family birthYear } }',
      {
        people: bench.facts.people.map(({ id, name, family, birthYear = null }) => ({
          id: String(id),
          name,
          family,
          birthYear,
        })),
      },
      { cause: 'Each `expose` method takes the name of the row’s property, such as `birthYear`.' },
    );
  },
  async 'The starter’s fields still work'(bench) {
    assert(bench.schema.getType('Street')?.description, 'Street has lost its description. Put it back.');
    bench.expectTypes({ 'Query.streets': '[Street!]!', 'Street.id': 'ID!', 'Street.name': 'String!' });
    await bench.expectData('{ streets { id name } }', {
      streets: bench.facts.streets.map(({ id, name }) => ({ id: String(id), name })),
    });
  },
});
