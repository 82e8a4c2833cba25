import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { root } from '../scripts/run.js';
import { expect, test } from './fixtures.ts';
import { runInGraphiql } from './steps.ts';

test('`npm run dev` serves the explorer and GraphiQL from source, and leaves no process behind', async ({
  page,
  server,
}) => {
  const dev = spawn(process.execPath, ['scripts/dev.js', '--data', server.data, '--port', '0'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  dev.stderr.pipe(process.stderr);
  let printed = '';
  dev.stdout.on('data', (text) => {
    printed += text;
  });
  // Its children share its standard error, so this waits for all of them to end too.
  const closed = once(dev, 'close');
  try {
    const url = await new Promise((resolve) =>
      createInterface(dev.stdout).on(
        'line',
        (line) => line.startsWith('Pentref is at') && resolve(/http:\S+\//.exec(line)[0]),
      ),
    );
    await page.goto(`${url}people/17`);
    await expect(page.getByRole('heading', { name: 'Nia Evans' })).toBeVisible({ timeout: 180_000 });

    await page.goto(`${url}plain/graphql`);
    await runInGraphiql(page);
    await expect(page.getByRole('region', { name: 'Result Window' })).toContainText('Lowri');
    expect(printed, 'Vite found every library at the start').not.toContain('dependencies optimized');
    await page.close();
  } finally {
    dev.kill();
    await closed;
  }
});
