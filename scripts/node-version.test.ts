import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { complaintAbout } from './node-version.js';
import { root } from './run.js';

test('Node 20.19, 22.12 and anything later will do, and nothing else', () => {
  const versions = ['16.20.2', '20.18.3', '20.19.0', '21.7.3', '22.11.0', '22.12.0', '24.0.0', '26.1.0'];
  expect(versions.filter((version) => !complaintAbout(version))).toEqual([
    '20.19.0',
    '22.12.0',
    '24.0.0',
    '26.1.0',
  ]);
});

test.each(['start', 'pentref', 'test', 'dev', 'build'])(
  'on an old Node, scripts/%s.js says so in one line and stops',
  (name) => {
    const pretend =
      'data:text/javascript,Object.defineProperty(process.versions, "node", { value: "18.20.4" })';
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--import', pretend, `scripts/${name}.js`],
      { cwd: root, encoding: 'utf8' },
    );
    expect([status, stdout, stderr]).toEqual([
      1,
      '',
      expect.stringMatching(/^Pentref needs Node 20\.19.* this is 18\.20\.4\..*\n$/),
    ]);
  },
);
