import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../db/package-path.ts';
import { openVillage, subscribe } from '../testing/village.ts';
import { ALLOWED } from '../village/queries/budget.ts';
import { FILTER_LIMITS } from '../village/queries/filter-limits.ts';
import { LIMITS } from './execution/limits.ts';

const page = readFileSync(packagePath('docs/api.md'), 'utf8');

test('every example in docs/api.md gives the answer printed under it', async () => {
  const village = openVillage();
  const examples = [...page.matchAll(/```graphql\n([^`]+)```\s+```json\n([^`]+)```/g)];
  expect(examples).toHaveLength(page.match(/```graphql/g).length);

  for (const [, query, printed] of examples) {
    const answer = query.startsWith('subscription')
      ? await (await subscribe(village, query)).next()
      : await village.answer(query);
    expect(answer).toEqual({ data: JSON.parse(printed) });
  }
});

test('docs/api.md states each limit as it is', () => {
  const stated = [...page.matchAll(/\| +([\d,]+) \|$/gm)].map(([, figure]) =>
    Number(figure.replaceAll(',', '')),
  );
  expect(stated.sort()).toEqual([LIMITS, FILTER_LIMITS, ALLOWED].flatMap(Object.values).sort());
});
