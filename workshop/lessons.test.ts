import { expect, test } from 'vitest';
import { packagePath } from '../db/package-path.ts';
import { readWorkshop } from '../scripts/lessons/read-workshop.ts';
import { runExample } from '../server/workshop/throwaway.ts';

const { lessons, warnings } = readWorkshop(packagePath());

test('every quote, link and code exercise in the lessons leads somewhere', () => {
  expect(warnings).toEqual([]);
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
