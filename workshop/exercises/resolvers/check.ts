import { schemaCheck } from '../../runner/checking/schema-bench.ts';

export const check = schemaCheck({
  async 'A person has a full name'(bench) {
    const { people, fullName } = bench.facts;
    bench.expectType('Person.fullName', 'String!');
    await bench.expectData(
      '{ people { fullName } }',
      {
        people: people.map((person) => ({ fullName: fullName(person) })),
      },
      {
        cause:
          'Join the row’s `name` and `family`, with one space between them. A template string needs backticks, and not quotes.',
      },
    );
  },
  async 'A street has its own houses'(bench) {
    const { streets, housesOn } = bench.facts;
    bench.expectType('Street.houses', '[House!]!');
    await bench.expectData(
      '{ streets { name houses { number } } }',
      {
        streets: streets.map((street) => ({
          name: street.name,
          houses: housesOn(street).map(({ number = null }) => ({ number })),
        })),
      },
      { cause: 'Give `register.housesOn` the id of this street, which is the resolver’s first argument.' },
    );
  },
  async 'A house knows its street'(bench) {
    const { streets, housesOn } = bench.facts;
    bench.expectType('House.street', 'Street!');
    await bench.expectData(
      '{ streets { houses { street { name } } } }',
      {
        streets: streets.map((street) => ({
          houses: housesOn(street).map(() => ({ street: { name: street.name } })),
        })),
      },
      { cause: 'Give `register.streetOf` this house, which is the resolver’s first argument.' },
    );
  },
  async 'A person has a residence, unless they have none'(bench) {
    const { people, house, street } = bench.facts;
    const home = (id: number) => ({
      number: house(id).number ?? null,
      street: { name: street(house(id).street).name },
    });
    bench.expectType('Person.residence', 'House');
    await bench.expectData(
      '{ people { name residence { number street { name } } } }',
      {
        people: people.map(({ name, residence }) => ({
          name,
          residence: residence ? home(residence) : null,
        })),
      },
      {
        cause:
          'The id of a person’s house is their `houseId`, which may be null. A resolver with `{ braces }` needs `return`.',
      },
    );
  },
  'The starter’s fields still work': (bench) =>
    bench.expectTypes({ 'Street.name': 'String!', 'Person.name': 'String!' }),
});
