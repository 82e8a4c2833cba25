import { type SchemaBench, schemaCheck } from '../../runner/checking/schema-bench.ts';

/** The visitor asks both before and after the clerk, to catch an answer that is cached between requests. */
async function forEachViewer(
  bench: SchemaBench,
  field: string,
  query: string,
  expected: (seen: SchemaBench['facts']['people']) => object,
) {
  for (const viewer of ['visitor', 'clerk', 'visitor'] as const) {
    const seen = bench.facts.people.filter((person) => viewer === 'clerk' || !person.private);
    const cause =
      viewer === 'clerk'
        ? `${field} must not hide anyone from the clerk. Check \`viewer\` as well as \`isPrivate\`.`
        : `For a visitor, ${field} must hide each person whose row has \`isPrivate\`, and nobody else.`;
    await bench.expectData(query, expected(seen), { viewer, cause });
  }
}

export const check = schemaCheck({
  async 'Only the clerk can edit'(bench) {
    bench.expectType('Query.canEdit', 'Boolean!');
    const cause =
      'The viewer is in the context, which is the resolver’s third argument: `(_root, _args, { viewer }) => …`.';
    await bench.expectData('{ canEdit }', { canEdit: true }, { viewer: 'clerk', cause });
    await bench.expectData('{ canEdit }', { canEdit: false }, { viewer: 'visitor', cause });
  },
  'Only the clerk finds private people in the list': (bench) =>
    forEachViewer(bench, 'Query.people', '{ people { name } }', (seen) => ({
      people: seen.map(({ name }) => ({ name })),
    })),
  async 'A visitor cannot look up a private person'(bench) {
    for (const id of [1, 3, 7, 18, 99])
      await forEachViewer(bench, 'Query.person', `{ person(id: ${id}) { name } }`, (seen) => {
        const person = seen.find((each) => each.id === id);
        return { person: person ? { name: person.name } : null };
      });
  },
  'A visitor cannot reach one by any other route': (bench) =>
    forEachViewer(bench, 'House.residents', '{ houses { residents { name } } }', (seen) => ({
      houses: bench.facts.houses.map(({ id }) => ({
        residents: seen.filter(({ residence }) => residence === id).map(({ name }) => ({ name })),
      })),
    })),
  'The starter’s fields still work': (bench) =>
    bench.expectTypes({ 'Person.name': 'String!', 'Query.person.id': 'Int!' }),
});
