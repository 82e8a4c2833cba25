import { isEnumType, isIntrospectionType, isSpecifiedScalarType } from 'graphql';
import { expect, test, vi } from 'vitest';
import { PLAIN_EXAMPLES, RELAY_EXAMPLES } from '../../web/teaching/graphiql/examples.ts';
import { openVillage, subscribe } from '../testing/village.ts';
import { plainSchema } from './plain/schema.ts';
import { relaySchema } from './schema.ts';

test.each([
  ['Relay', relaySchema],
  ['plain', plainSchema],
])('every type, field, argument and value of the %s schema has a description', (_, schema) => {
  const types = Object.values(schema.getTypeMap()).filter(
    (type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type),
  );
  const parts = types.flatMap((type) => {
    const members = isEnumType(type) ? type.getValues() : Object.values(type.getFields?.() ?? {});
    return [type, ...members, ...members.flatMap((member) => member.args ?? [])].map((part) => ({
      type,
      part,
    }));
  });
  expect(parts.length).toBeGreaterThan(40);
  expect(
    parts.filter(({ part }) => !part.description).map(({ type, part }) => `${type.name}: ${part.name}`),
  ).toEqual([]);
});

test('every example tab in GraphiQL runs on the workshop village', async () => {
  for (const [examples, api] of [
    [PLAIN_EXAMPLES, openVillage().plain],
    [RELAY_EXAMPLES, openVillage()],
  ]) {
    for (const { query, variables = '{}' } of examples) {
      if (query.includes('subscription')) {
        const live = await subscribe(api, query);
        await api.change('addStreet', { name: 'Lôn Las' });
        expect((await live.next()).data.villageChanged.summary).toContain('Lôn Las');
      } else {
        expect(JSON.stringify(await api.data(query, JSON.parse(variables)))).toMatch(
          /Lowri|Stryd|Dafydd|Huw/,
        );
      }
    }
  }
});

test('a fault of ours is logged, and the client learns nothing of it', async () => {
  const { village, answer } = openVillage();
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  village.connection.sqlite.exec('drop table search_index');

  const { errors } = await answer('{ search(q: "nia") { totalCount } }');
  expect(errors).toMatchObject([{ message: 'Unexpected error.' }]);
  expect(JSON.stringify(errors)).not.toContain('search_index');
  expect(String(logged.mock.calls)).toContain('search_index');
  logged.mockRestore();
});
