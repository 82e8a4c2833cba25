import { assert } from '../../runner/checking/expect.ts';
import { type SchemaBench, schemaCheck } from '../../runner/checking/schema-bench.ts';
import type { Context } from '../given/register.ts';

function expectResidents(bench: SchemaBench, street?: number) {
  const { houses, residentsOf } = bench.facts;
  return bench.expectData(
    `{ houses${street ? `(street: ${street})` : ''} { id residents { name } } }`,
    {
      houses: houses
        .filter((house) => !street || house.street === street)
        .map((house) => ({
          id: String(house.id),
          residents: residentsOf(house).map(({ name }) => ({ name })),
        })),
    },
    {
      cause:
        'Call `load(house.id)`. For each of those ids, in order, return the people whose `houseId` is that id.',
    },
  );
}

export const check = schemaCheck(
  {
    async 'Each house has its own residents'(bench) {
      await expectResidents(bench);
    },
    async 'That takes two SQL statements'(bench) {
      const statements = await expectResidents(bench);
      const first = statements.slice(0, 4).map(({ sql }) => `\n  ${sql}`);
      assert(
        statements.length <= 2,
        `It took ${statements.length}:${first.join('')}${statements.length > 4 ? '\n  …' : ''}\n` +
          'Make one DataLoader in createContext, and not one in each resolver call. Its function should call `register.residentsOfAll` once.',
      );
    },
    async 'Nothing is read that was not asked for'(bench) {
      const { statements } = await bench.run('{ houses { id } }');
      assert(
        statements.length === 1,
        `{ houses { id } } needs one statement, but took ${statements.length}.\nRead the residents only in the loader’s function, which runs only if they are asked for.`,
      );

      const { street, housesOn, residentsOf } = bench.facts;
      const houses = housesOn(street(1));
      const needed = houses.length + houses.flatMap(residentsOf).length;
      const read = (await expectResidents(bench, 1)).reduce((sum, { rows }) => sum + rows, 0);
      assert(
        read <= needed,
        `One street’s houses and residents are ${needed} rows, but ${read} were read.\nRead only the houses that the loader was asked for: \`register.residentsOfAll(houseIds)\`.`,
      );
    },
    async 'The next request sees a move'(bench) {
      await expectResidents(bench);
      bench.register.move(2, 3);
      const { data } = await bench.run('{ houses { id residents { name } } }');
      const houses = (data?.houses ?? []) as { id: string; residents: { name: string }[] }[];
      const { name } = bench.facts.person(2);
      assert(
        houses.some(({ id, residents }) => id === '3' && residents.some((each) => each.name === name)),
        `${name} has moved, but the answer has not changed. A loader remembers its answers, so make a new one inside createContext.`,
      );
    },
    'The starter’s fields still work': (bench) =>
      bench.expectTypes({ 'Person.name': 'String!', 'House.residents': '[Person!]!' }),
  },
  (code, context) => {
    const made = code.get<(context: Context) => unknown>('schema.ts', 'createContext')(context);
    assert(made, 'createContext should `return` an object with the register and your loader.');
    return made;
  },
);
