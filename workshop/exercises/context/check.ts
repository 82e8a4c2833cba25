import { type SchemaBench, schemaCheck } from '../../runner/checking/schema-bench.ts';

/** The visitor asks both before and after the clerk, in case an answer is remembered. */
async function forEachViewer(
  bench: SchemaBench,
  query: string,
  expected: (seen: SchemaBench['facts']['people']) => object,
) {
  for (const viewer of ['visitor', 'clerk', 'visitor'] as const) {
    const seen = bench.facts.people.filter((person) => viewer === 'clerk' || !person.private);
    await bench.expectData(query, expected(seen), { viewer });
  }
}

export const check = schemaCheck({
  async 'Only the clerk can edit'(bench) {
    bench.expectType('Query.canEdit', 'Boolean!');
    await bench.expectData('{ canEdit }', { canEdit: true }, { viewer: 'clerk' });
    await bench.expectData('{ canEdit }', { canEdit: false }, { viewer: 'visitor' });
  },
  'Only the clerk finds private people in the list': (bench) =>
    forEachViewer(bench, '{ people { name } }', (seen) => ({ people: seen.map(({ name }) => ({ name })) })),
  async 'A visitor cannot look one up'(bench) {
    for (const id of [1, 3, 7, 18, 99])
      await forEachViewer(bench, `{ person(id: ${id}) { name } }`, (seen) => {
        const person = seen.find((each) => each.id === id);
        return { person: person ? { name: person.name } : null };
      });
  },
  'Nor find one by any other route': (bench) =>
    forEachViewer(bench, '{ houses { residents { name } } }', (seen) => ({
      houses: bench.facts.houses.map(({ id }) => ({
        residents: seen.filter(({ residence }) => residence === id).map(({ name }) => ({ name })),
      })),
    })),
});
