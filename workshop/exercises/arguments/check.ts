import { isEnumType } from 'graphql';
import { expectSame, insist } from '../../runner/checking/expect.ts';
import type { Facts } from '../../runner/checking/facts.ts';
import { type SchemaBench, schemaCheck } from '../../runner/checking/schema-bench.ts';

function expectRelatives(bench: SchemaBench, kind: keyof Facts['relatives']) {
  const { people, relatives } = bench.facts;
  return bench.expectData(`{ people { name relatives(kind: ${kind}) { name } } }`, {
    people: people.map((person) => ({
      name: person.name,
      relatives: relatives[kind](person).map(({ name }) => ({ name })),
    })),
  });
}

export const check = schemaCheck({
  'Kind is an enum of three values'({ schema }) {
    const kind = schema.getType('Kind');
    insist(isEnumType(kind), 'Your schema has no enum called Kind yet.');
    expectSame(
      'The values of Kind',
      kind
        .getValues()
        .map(({ name }) => name)
        .sort(),
      ['child', 'grandchild', 'parent'],
    );
  },
  'Person.relatives must be told which kind'(bench) {
    bench.expectType('Person.relatives', '[Person!]!');
    bench.expectType('Person.relatives.kind', 'Kind!');
  },
  async 'It gives parents, children or grandchildren'(bench) {
    for (const kind of ['parent', 'child', 'grandchild'] as const) await expectRelatives(bench, kind);
  },
  async 'Query.people can keep to one family'(bench) {
    const { people, person } = bench.facts;
    bench.expectType('Query.people.family', 'String');
    for (const family of [person(1).family, person(9).family, 'Nobody'])
      await bench.expectData(`{ people(family: "${family}") { name } }`, {
        people: people.filter((each) => each.family === family).map(({ name }) => ({ name })),
      });
  },
  async 'An empty family name is still a name, and nobody has it'(bench) {
    await bench.expectData('{ people(family: "") { name } }', { people: [] });
  },
  async 'With no family, it gives everyone'(bench) {
    const people = bench.facts.people.map(({ name }) => ({ name }));
    await bench.expectData('{ people { name } }', { people });
    await bench.expectData('{ people(family: null) { name } }', { people });
  },
});
