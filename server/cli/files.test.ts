import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PENTREF, pentref, skipOnWindows } from '../testing/process.ts';
import { scratchFolder } from '../testing/site.ts';
import { writerFor } from './files.ts';

function folderWithOldFile() {
  const cwd = scratchFolder();
  const output = join(cwd, 'Tŷ Gwyn.txt');
  writeFileSync(output, 'old', { mode: 0o600 });
  const expectOnly = (text) =>
    expect([readdirSync(cwd), readFileSync(output, 'utf8')]).toEqual([['Tŷ Gwyn.txt'], text]);
  return { cwd, output, data: scratchFolder(), expectOnly };
}

test.each([['export', '--format', 'csv'], ['generate', '--people', '30'], ['schema']])(
  '`%s --output` writes just what it would have printed, and prints nothing',
  async (...args) => {
    const { cwd, data, expectOnly } = folderWithOldFile();
    const { stdout } = await pentref([...args, '--data', data]);
    expect(stdout.length).toBeGreaterThan(1000);
    const written = await pentref([...args, '--data', data, '--output', 'Tŷ Gwyn.txt'], { cwd });
    expect(written).toEqual({ code: 0, stdout: '', stderr: '' });
    expectOnly(stdout);
  },
);

test('a failure part of the way through leaves the old file, and no other', async () => {
  const { output, data, expectOnly } = folderWithOldFile();
  function* text() {
    yield 'new'.repeat(100_000);
    throw Object.assign(new Error(), { code: 'ENOSPC' });
  }
  await expect(writerFor({ output, data })(text())).rejects.toThrow('The disk is full');
  expectOnly('old');
});

test('Ctrl-C part of the way through leaves the old file, and no other', async (context) => {
  skipOnWindows(context, 'a test cannot send Ctrl-C to another process');
  const { cwd, output, expectOnly } = folderWithOldFile();
  const child = spawn(process.execPath, [PENTREF, 'generate', '--people', '100000', '--output', output]);
  const exited = once(child, 'exit');
  const isWriting = () => readdirSync(cwd).some((name) => statSync(join(cwd, name)).size > 3);
  await expect.poll(isWriting, { interval: 2, timeout: 50_000 }).toBe(true);
  child.kill('SIGINT');
  expect((await exited)[0]).toBe(130);
  expectOnly('old');
});

test('a link is followed, and the file keeps its permissions', async (context) => {
  skipOnWindows(context, 'links need an administrator, and files have no modes');
  const { output, data, expectOnly } = folderWithOldFile();
  const link = join(scratchFolder(), 'link');
  symlinkSync(output, link);
  await writerFor({ output: link, data })(['new']);
  expectOnly('new');
  expect([lstatSync(link).isSymbolicLink(), statSync(output).mode & 0o777]).toEqual([true, 0o600]);
});

test.each([
  ['village.sqlite', 'is the village itself'],
  ['nowhere/village.json', 'There is no folder'],
  ['.', 'is not a file'],
])('--output %s is refused before any work is done', (name, message) => {
  const data = scratchFolder();
  expect(() => writerFor({ output: join(data, name), data })).toThrow(message);
});

test('a query and its variables may be files that Windows PowerShell or Notepad wrote', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'query'), '\ufeffquery ($q: String!) { search(q: $q) { totalCount } }', 'utf16le');
  writeFileSync(join(cwd, 'variables'), '\ufeff{ "q": "Nïa" }\r\n');
  const { stdout } = await pentref(['query', 'query', '--variables', 'variables'], { cwd });
  expect(JSON.parse(stdout)).toEqual({ data: { search: { totalCount: 1 } } });
});
