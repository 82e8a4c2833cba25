import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../../db/package-path.ts';
import { PALETTE } from './page.ts';

test('the server’s own pages are in the explorer’s colours', () => {
  const theme = readFileSync(packagePath('web/shared/ui/theme.css'), 'utf8');
  expect(PALETTE.filter((colour) => !theme.includes(colour))).toEqual([]);
});
