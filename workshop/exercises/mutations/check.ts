import { insist, quote } from '../../runner/checking/expect.ts';
import { type SchemaBench, schemaCheck } from '../../runner/checking/schema-bench.ts';

const move = (person: number, house: number, fields: string) =>
  `mutation { move(input: { person: "${person}", house: "${house}" }) { ${fields} } }`;

/** Asks the database itself, since a payload can say anything. */
function expectHomes({ facts, register }: SchemaBench, moved: Record<number, number> = {}) {
  for (const { id, name, residence = null } of facts.people) {
    const [actual, expected] = [register.person(id)?.houseId, moved[id] ?? residence];
    insist(
      actual === expected,
      `Afterwards, the register should have ${name} in house ${expected}, but has house ${actual}.`,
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
    await bench.expectData(move(2, 3, 'ok problem'), { move: { ok: true, problem: null } });
    expectHomes(bench, { 2: 3 });
  },
  async 'The payload shows them in their new home'(bench) {
    await bench.expectData(move(6, 8, 'person { name residence { id } }'), {
      move: { person: { name: bench.facts.person(6).name, residence: { id: '8' } } },
    });
  },
  async 'An unknown person or house is refused, with a reason'(bench) {
    for (const [person, house] of [
      [99, 3],
      [2, 99],
    ] as const) {
      await bench.expectData(move(person, house, 'ok'), { move: { ok: false } });
      const { data } = await bench.run(move(person, house, 'problem'));
      insist(
        (data?.move as { problem?: string })?.problem,
        `A refusal needs a problem, but the answer is ${quote(data)}.`,
      );
      expectHomes(bench);
    }
  },
});
