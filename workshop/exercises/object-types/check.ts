import { insist } from '../../runner/checking/expect.ts';
import { schemaCheck } from '../../runner/checking/schema-bench.ts';

export const check = schemaCheck({
  'Person has an id, a name and a family name'(bench) {
    bench.expectType('Person.id', 'ID!');
    bench.expectType('Person.name', 'String!');
    bench.expectType('Person.family', 'String!');
  },
  'A year of birth may be unknown': (bench) => bench.expectType('Person.birthYear', 'Int'),
  'Person has a description'({ schema }) {
    insist(schema.getType('Person')?.description, 'Person has no description for GraphiQL’s docs to show.');
  },
  async 'Query.people gives everyone'(bench) {
    bench.expectType('Query.people', '[Person!]!');
    await bench.expectData('{ people { id name family birthYear } }', {
      people: bench.facts.people.map(({ id, name, family, birthYear = null }) => ({
        id: String(id),
        name,
        family,
        birthYear,
      })),
    });
  },
});
