import { assert, quote } from '../../runner/checking/expect.ts';
import { type SchemaBench, schemaCheck } from '../../runner/checking/schema-bench.ts';

const move = (person: number, house: number, fields: string) =>
  `mutation { move(input: { person: "${person}", house: "${house}" }) { ${fields} } }`;

/** Reads the database, because a payload could claim a move that was not made. */
function expectHomes({ facts, register }: SchemaBench, moved: Record<number, number> = {}) {
  for (const { id, name, residence = null } of facts.people) {
    const [actual, expected] = [register.person(id)?.houseId, moved[id] ?? residence];
    assert(
      actual === expected,
      `Afterwards, the register should have ${name} in house ${expected}, but has house ${actual}.\n` +
        'Check both ids first. Only if both exist, call `register.move(personId, houseId)`, with the person first.',
    );
  }
}

export const check = schemaCheck({
  'MoveInput names a person and a house'(bench) {
    bench.expectType('MoveInput.person', 'ID!');
    bench.expectType('MoveInput.house', 'ID!');
  },
  async 'Mutation.move moves that person, and nobody else'(bench) {
    bench.expectType('Mutation.move', 'MovePayload!');
    bench.expectType('Mutation.move.input', 'MoveInput!');
    await bench.expectData(
      move(2, 3, 'ok problem'),
      { move: { ok: true, problem: null } },
      {
        cause:
          'The ids are in the `input` argument: `(_root, { input }, { register })`. After the move, return `ok: true` and no problem.',
      },
    );
    expectHomes(bench, { 2: 3 });
  },
  async 'The payload shows them in their new home'(bench) {
    await bench.expectData(
      move(6, 8, 'person { name residence { id } }'),
      {
        move: { person: { name: bench.facts.person(6).name, residence: { id: '8' } } },
      },
      {
        cause:
          'A row that you read before the move still has the old house. Read the person again afterwards, and return that row as `person`.',
      },
    );
  },
  async 'An unknown person or house is refused, with a reason'(bench) {
    for (const [person, house] of [
      [99, 3],
      [2, 99],
    ] as const) {
      await bench.expectData(
        move(person, house, 'ok'),
        { move: { ok: false } },
        { cause: 'Look up both the person and the house. If either is null, return `ok: false`.' },
      );
      const { data } = await bench.run(move(person, house, 'problem'));
      assert(
        (data?.move as { problem?: string })?.problem,
        `A refusal needs a problem, but the answer is ${quote(data)}.\nReturn \`{ ok: false, problem: '…' }\`, with a reason in your own words.`,
      );
      expectHomes(bench);
    }
  },
  async 'The starter’s fields still work'(bench) {
    bench.expectTypes({
      'Query.people': '[Person!]!',
      'Person.name': 'String!',
      'Person.residence': 'House',
      'MovePayload.problem': 'String',
      'MovePayload.person': 'Person',
    });
    await bench.expectData('{ people { name } }', {
      people: bench.facts.people.map(({ name }) => ({ name })),
    });
  },
});
