import { readFileSync } from 'node:fs';
import { expect } from './fixtures.ts';

const AXE = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8');

const OPTIONS = {
  // Describing each element that passes takes longer than checking it.
  resultTypes: ['violations'],
  // Axe leaves this rule off, but someone who uses voice control needs a link's name to hold its text.
  rules: { 'label-content-name-mismatch': { enabled: true } },
};

async function addAxe(frame) {
  if (await frame.evaluate(() => 'axe' in window)) return;
  // An exercise's preview is a frame of another origin, which axe would otherwise leave out.
  await frame.evaluate(`${AXE}; axe.configure({ allowedOrigins: ['<unsafe_all_origins>'] })`);
}

export async function expectAccessible(page) {
  await Promise.all(page.frames().map(addAxe));
  const violations = await page.evaluate(async (options) => (await axe.run(options)).violations, OPTIONS);
  const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect(faults, page.url()).toEqual([]);
}
