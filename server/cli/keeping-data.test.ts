import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { packagePath } from '../../db/package-path.ts';
import { pentref, post } from '../testing/process.ts';
import {
  ADD_STREET,
  addStreet,
  newSandbox,
  scratchFolder,
  startProgram,
  streetsAt,
  subscribe,
  WORKSHOP_STREETS,
} from '../testing/site.ts';

/** Each new street is a row, an entry in the search index and an event: all three or none. */
function expectWhole(file) {
  const sqlite = new Sqlite(file, { readonly: true });
  const count = (table) => sqlite.prepare(`select count(*) from ${table}`).pluck().get();
  expect(sqlite.pragma('integrity_check', { simple: true })).toBe('ok');
  expect(count('events')).toBe(count('streets') - WORKSHOP_STREETS.length);
  expect(count('search_index')).toBe(count('streets') + count('houses') + count('people'));
  sqlite.close();
}

test('every change that was acknowledged survives kill -9, in the village and in a sandbox, and none is half made', async () => {
  const data = scratchFolder();
  let server = await startProgram(data);
  const sandbox = (await newSandbox(server.url)).replace(server.url, '');
  const kept = { '': [], [sandbox]: [] };
  let count = 0;

  for (const killAfter of [7, 19, 30, 44]) {
    const { url, stop } = server;
    let answers = 0;
    const keepAdding = async (prefix) => {
      for (;;) {
        const name = `Heol ${count++}`;
        const answer = await addStreet(url + prefix, name).catch(() => null);
        if (!answer) return;
        expect(answer.data.addStreet.ok).toBe(true);
        kept[prefix].push(name);
        if (++answers === killAfter) await stop('SIGKILL');
      }
    };
    await Promise.all(['', sandbox, '', sandbox, '', sandbox].map(keepAdding));

    server = await startProgram(data);
    for (const [prefix, names] of Object.entries(kept))
      expect(await streetsAt(server.url + prefix)).toEqual(expect.arrayContaining(names));
    expectWhole(join(data, 'village.sqlite'));
    expectWhole(join(data, 'sandboxes', `${basename(sandbox)}.sqlite`));
  }
});

test.each([1, 3])('three people marry Nia at once through %i server(s), and one succeeds', async (count) => {
  const data = scratchFolder();
  const servers = await Promise.all(Array.from({ length: count }, () => startProgram(data)));
  const ask = async (index, query) => (await post(`${servers[index % count].url}/graphql`, query)).data;
  const { people } = (await post(`${servers[0].url}/plain/graphql`, '{ people { id name } }')).data;
  const idOf = (name) => people.find((person) => person.name === name).id;

  for (let round = 0; round < 10; round++) {
    const weddings = await Promise.all(
      ['Lloyd', 'Tristan', 'Owain'].map((name, index) =>
        ask(
          index,
          `mutation { marry(input: { person: "${idOf(name)}", spouse: "${idOf('Nia')}" }) { ok event { id } } }`,
        ),
      ),
    );
    expect(weddings.map(({ marry }) => marry.ok).sort()).toEqual([false, false, true]);
    const { id } = weddings.find(({ marry }) => marry.ok).marry.event;
    expect((await ask(round, `mutation { undo(input: { event: "${id}" }) { ok } }`)).undo.ok).toBe(true);
  }
});

test('a command beside a live server shows up there, and a reset says where the old village went', async () => {
  const data = scratchFolder();
  const { url } = await startProgram(data);
  const stream = await subscribe(url);
  await pentref(['query', ADD_STREET, '--data', data]);
  await stream.until('villageChanged');
  expect(await streetsAt(url)).toContain('Heol Newydd');

  const { stdout } = await pentref(['reset', '--data', data]);
  await stream.until('event: complete');
  expect(await streetsAt(url)).toEqual(WORKSHOP_STREETS);
  const backup = new Sqlite(/backed up in (.*)/.exec(stdout)[1]);
  expect(backup.prepare('select name from streets').pluck().all()).toContain('Heol Newydd');
  backup.close();
});

test('a backup taken amid changes is whole, and the manual’s steps restore it even after a crash', async () => {
  const cwd = scratchFolder();
  const data = join(cwd, 'pentref-data');
  const { url, stop } = await startProgram(data);
  await addStreet(url, 'Cyn');
  let backup: unknown;
  pentref(['backup', 'monday.sqlite'], { cwd }).then((result) => {
    backup = result;
  });
  for (let count = 0; !backup; count++) await addStreet(url, `Heol ${count}`);
  expect(backup).toMatchObject({ code: 0, stdout: expect.stringContaining('monday.sqlite') });
  expectWhole(join(cwd, 'monday.sqlite'));
  await addStreet(url, 'Wedyn');
  await stop('SIGKILL');

  const [, steps] = /### Restoring.*?```sh\n(.*?)```/s.exec(
    readFileSync(packagePath('docs/hosting.md'), 'utf8'),
  );
  const [shell, flag] = process.platform === 'win32' ? ['powershell', '-Command'] : ['sh', '-ec'];
  execFileSync(shell, [flag, steps.trim().replaceAll('\n', '; ')], { cwd });
  const streets = await streetsAt((await startProgram(data)).url);
  expect([streets.includes('Cyn'), streets.includes('Wedyn')]).toEqual([true, false]);
});

test('a backup overwrites nothing unasked, and never the village', async () => {
  const cwd = scratchFolder();
  const backUp = async (...args) => (await pentref(['backup', ...args, '--data', '.'], { cwd })).stderr;
  expect(await backUp('copy.sqlite')).toMatch('There is no village');
  await pentref(['reset', '--data', cwd]);
  expect(await backUp('copy.sqlite')).toBe('');
  expect(await backUp('copy.sqlite')).toMatch('Add --replace');
  expect(await backUp('copy.sqlite', '--replace')).toBe('');
  expect(await backUp('village.sqlite', '--replace')).toMatch('is the village itself');
  expect(await backUp('nowhere/copy.sqlite')).toMatch('There is no folder');
  expect(readdirSync(cwd).sort()).toEqual(['copy.sqlite', 'village.sqlite']);
});
