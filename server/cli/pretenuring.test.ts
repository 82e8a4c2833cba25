import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** Whether a new row is young, in a process where a million before it have outlived a collection. */
function isYoungAfter(setUp) {
  const program = `
    import { disablePretenuring } from '${new URL('pretenuring.ts', import.meta.url)}';
    ${setUp}
    const make = (id) => ({ id });
    globalThis.rows = Array.from({ length: 1_000_000 }, (_, id) => make(id));
    console.log(eval('(row) => %InYoungGeneration(row)')(make(0)));`;
  const flags = ['--allow-natives-syntax', '--no-concurrent-recompilation', '--max-semi-space-size=1'];
  const args = [...flags, '--import', 'tsx', '--input-type=module', '--eval', program];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

test('rows are made where collecting is cheap, however long earlier ones have lived', () => {
  expect(isYoungAfter('')).toBe(false);
  expect(isYoungAfter('disablePretenuring();')).toBe(true);
});
