import { afterAll, expect, test } from 'vitest';
import { nodeEngine } from '../runner/node-engine.ts';
import { ALSO_RIGHT } from './also-right.ts';
import { HARD_TO_CATCH } from './hard-to-catch.ts';
import { MUTANTS } from './mutants.ts';

const engine = nodeEngine();
afterAll(() => engine.stop());

test.each(Object.entries(HARD_TO_CATCH))('%s fails its hard mutants', async (name, labels) => {
  const mutants = MUTANTS.get(name)();
  for (const label of labels) {
    expect([...mutants.keys()]).toContain(label);
    expect(await mutants.get(label)(engine), label).not.toBeNull();
  }
});

test.each(Object.entries(ALSO_RIGHT))('%s has each mutant that is listed as right', (name, reasons) => {
  expect([...MUTANTS.get(name)().keys()]).toEqual(expect.arrayContaining(Object.keys(reasons)));
});
