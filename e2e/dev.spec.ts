import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { root } from '../scripts/run.js';
import { expect, test } from './fixtures.ts';
import { runInGraphiql } from './steps.ts';

test('`npm run dev` serves the explorer and GraphiQL from source', async ({ page, server }) => {
  const dev = spawn(process.execPath, ['scripts/dev.js', '--data', server.data, '--port', '0'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(dev, 'exit');
  try {
    const url = await new Promise((resolve) =>
      createInterface(dev.stdout).on(
        'line',
        (line) => line.startsWith('Pentref is at') && resolve(/http:\S+\//.exec(line)[0]),
      ),
    );
    await page.goto(`${url}people/17`);
    await expect(page.getByRole('heading', { name: 'Nia Evans' })).toBeVisible({ timeout: 90_000 });

    await page.goto(`${url}plain/graphql`);
    await runInGraphiql(page);
    await expect(page.getByRole('region', { name: 'Result Window' })).toContainText('Lowri');
    await page.close();
  } finally {
    dev.kill();
    await exited;
  }
});
