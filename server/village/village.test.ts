import { closeSync, openSync, readFileSync, renameSync, writeSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { post } from '../testing/process.ts';
import { addStreet, startSite, streetsAt, WORKSHOP_STREETS } from '../testing/site.ts';
import { LOCK_WAIT } from './busy.ts';

// What goes wrong with a village's file while it is being served.

const complaint = async (url, name) => (await addStreet(url, name)).errors?.[0].message;

function anotherProgram({ file }) {
  const sqlite = new Sqlite(file);
  onTestFinished(() => sqlite.close());
  return sqlite;
}

test('when there is no room a change is refused whole, reading goes on, and so does changing once there is', async () => {
  const { url, village } = await startSite();
  const reports = [];
  village.on('trouble', ({ report }) => reports.push(report));
  // SQLite treats its own limit just as it does a full disk.
  village.connection.sqlite.pragma('max_page_count = 1');
  let added = -1;
  let message: string | undefined;
  while (!message && added < 1000) message = await complaint(url, `Heol ${++added}`);

  expect(message).toBe('The disk is full, so nothing was changed. Free some space and try again.');
  expect(reports).toEqual([`${village.file}: ${message}`]);
  expect(await streetsAt(url)).toHaveLength(3 + added);
  village.connection.sqlite.pragma('max_page_count = 100000');
  expect(await complaint(url)).toBeUndefined();
});

test('while another program is writing, a change is refused and reading goes on', async () => {
  const { url, village } = await startSite();
  vi.spyOn(LOCK_WAIT, 'ms', 'get').mockReturnValueOnce(0);
  anotherProgram(village).exec('begin immediate');
  expect(await complaint(url)).toMatch('Another program');
  expect(await streetsAt(url)).toEqual(WORKSHOP_STREETS);
});

test('no change is acknowledged into a file that has been taken away', async () => {
  const { url, village } = await startSite();
  renameSync(village.file, `${village.file}.old`);
  expect(await complaint(url)).toMatch('moved or replaced');
});

test('an old server stops writing once a newer release has upgraded its file', async () => {
  const { url, village } = await startSite();
  anotherProgram(village).exec(`
    alter table streets add column colour;
    insert into __drizzle_migrations (hash, created_at) values ('', 9e12)`);
  expect(await complaint(url)).toMatch('newer release');
});

test('damage is explained when it is first read, and from then on nothing is written', async () => {
  const { url, village } = await startSite();
  const { sqlite } = village.connection;
  const page = sqlite.prepare(`select rootpage from sqlite_schema where name = 'people'`).pluck().get();
  sqlite.exec('pragma wal_checkpoint(truncate); pragma shrink_memory');
  const descriptor = openSync(village.file, 'r+');
  const size = sqlite.pragma('page_size', { simple: true });
  writeSync(descriptor, Buffer.alloc(size, 7), 0, size, (page - 1) * size);
  closeSync(descriptor);
  const before = readFileSync(village.file);

  expect((await post(`${url}/plain/graphql`, '{ people { name } }')).errors[0].message).toMatch('damaged');
  expect(await complaint(url)).toMatch('damaged');
  village.close();
  expect(readFileSync(village.file).equals(before)).toBe(true);
});
