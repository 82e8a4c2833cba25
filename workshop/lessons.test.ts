import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../db/package-path.ts';
import { readWorkshop } from '../scripts/lessons/read-workshop.ts';
import { readShortPaths, timetable } from '../scripts/lessons/short-paths.ts';
import { runExample } from '../server/workshop/throwaway.ts';

const { parts, lessons, warnings } = readWorkshop(packagePath());

test('every quote, link and code exercise in the lessons leads somewhere', () => {
  expect(warnings).toEqual([]);
});

test.each([
  ['90-minutes', '1:30'],
  ['half-day', '4:00'],
])('the path %s ends at %s, and the teaching guide has its timetable', (name, end) => {
  const table = timetable(
    readShortPaths(packagePath())[name],
    parts.flatMap((part) => part.lessons),
  );
  const guide = readFileSync(packagePath('docs/teaching.md'), 'utf8');
  const unpadded = (text) => text.replace(/[\s-]+/g, ' ');
  expect(table).toContain(`| ${end} | _end_`);
  expect(
    unpadded(guide).includes(unpadded(table)),
    `docs/teaching.md should have this table:\n\n${table}\n\n`,
  ).toBe(true);
});

test.each([
  ['fragments-components', '{ house(databaseId: 7) { name residents { nodes { fullName birthYear } } } }'],
  ['store-records', '{ person(databaseId: 17) { id fullName residence { id name street { id name } } } }'],
  ['cursors-first', '{ allPeople(first: 3) { edges { cursor node { fullName } } } }'],
  [
    'cursors-next',
    '{ allPeople(first: 3, after: "WyJQZXJzb24iLDNd") { edges { cursor node { fullName } } } }',
  ],
  [
    'optimistic-refused',
    'mutation { updateStreet(input: { street: "U3RyZWV0OjE=", name: "Glyn Stryd" }) { errors { messages } } }',
  ],
])('the diagram %s shows what the village really answers', async (name, query) => {
  const svg = readFileSync(packagePath(`workshop/lessons/diagrams/${name}.svg`), 'utf8');
  const text = svg.replace(/(<[^>]+>|\s)+/g, ' ');
  const drawn = (value, key) => {
    if (typeof value === 'object') return Object.entries(value).flatMap(([key, inner]) => drawn(inner, key));
    if (key === 'cursor') return `…${value.slice(-4)}`;
    return key === 'id' ? atob(value) : String(value);
  };
  const facts = drawn((await runExample('relay', { query, variables: '' })).data);
  expect(facts).not.toEqual([]);
  for (const fact of facts) expect(text).toContain(fact);
});

const examples = [...lessons].flatMap(([path, blocks]) =>
  blocks.filter(({ kind }) => kind === 'example').map((example, i) => [path, i + 1, example]),
);

test.each(examples)('%s: example %i runs, and fails only if it says that it will', async (_, __, example) => {
  const { data, errors } = await runExample(example.api, example.snippet);
  if (example.fails) return expect(errors?.length).toBeGreaterThan(0);
  expect(errors).toBeUndefined();
  // An id that names nobody is no error, but it makes a poor example.
  expect(Object.values(data).filter((value) => value !== null)).not.toEqual([]);
});
