import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { packagePath } from '../db/package-path.ts';
import { readWorkshop } from '../scripts/lessons/read-workshop.ts';
import { judge } from '../server/workshop/judge.ts';
import { NIA } from './testing/ids.ts';
import { NEAR_MISSES } from './testing/near-misses.ts';
import { RIGHT_ANSWERS } from './testing/right-answers.ts';

const { lessons, exercises } = readWorkshop(packagePath());
const pages = [...lessons.values()].flat().filter(({ kind }) => kind === 'exercise');

async function problems(name, query, variables = '') {
  const exercise = exercises.find((one) => one.name === name);
  const json = typeof variables === 'string' ? variables : JSON.stringify(variables);
  return (await judge(exercise, { query, variables: json })).problems;
}

describe.each(pages)('$name', ({ name, starter, solution }) => {
  test('the starter fails', async () => {
    expect(await problems(name, starter.query, starter.variables)).not.toEqual([]);
  });

  test('the solution passes, as the page shows it', async () => {
    expect(await problems(name, solution.query, solution.variables)).toEqual([]);
  });
});

test.each(RIGHT_ANSWERS)('%s passes with %s', async (name, _, query, variables) => {
  expect(await problems(name, query, variables)).toEqual([]);
});

test.each(NEAR_MISSES)('%s fails with %s', async (name, _, told, query, variables) => {
  expect((await problems(name, query, variables)).join(' ')).toContain(told);
});

test('advice that does not fit is not given', async () => {
  expect(await problems('first-query', '{ cottages { name } }')).toEqual([
    'Line 1: Cannot query field "cottages" on type "Query". The fields of Query are `streets`, `houses`, `people`, `search`.',
  ]);
  const required = 'query ($k: Relationship!) { people { name relationships(relationship: $k) { name } } }';
  expect(await problems('default-relative', required, { k: 'spouse' })).toEqual([
    expect.stringMatching(/was not provided\. A variable can be left out only if [^.]*\.$/),
  ]);
});

test('a failure shows the run that failed, and never two results that are the same', async () => {
  const verdictOn = (query) =>
    judge(
      exercises.find(({ name }) => name === 'fetch-any-node'),
      { query, variables: JSON.stringify({ id: NIA }) },
    );
  expect(await verdictOn('query ($id: ID!) { node(id: $id) { ... on Person { fullName } } }')).toEqual({
    problems: [expect.stringContaining('the id of a House')],
    result: { data: { node: {} } },
    wanted: { data: { node: { name: '3 Afon Stryd' } } },
  });
  expect(await verdictOn(`{ node(id: "${NIA}") { ... on Person { fullName } } }`)).toEqual({
    problems: [expect.stringContaining('should come from one variable')],
    result: { data: { node: { fullName: 'Nia Evans' } } },
  });
});

test('one learner’s mutation is not there for the next', async () => {
  const { solution } = pages.find(({ name }) => name === 'wedding-then-birth');
  const room = Array.from({ length: 10 }, () => problems('wedding-then-birth', solution.query));
  expect((await Promise.all(room)).flat()).toEqual([]);
});

test('a wedding that was right in December is still right in January', async () => {
  const { solution } = pages.find(({ name }) => name === 'wedding-then-birth');
  onTestFinished(() => vi.useRealTimers());
  for (const day of ['2030-12-31', '2031-01-02']) {
    vi.setSystemTime(day);
    expect(await problems('wedding-then-birth', solution.query)).toEqual([]);
  }
});
