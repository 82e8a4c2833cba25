import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PIECE_BYTES } from '../../files/uploads/messages.ts';
import {
  addStreet,
  CLERK,
  JSON_TYPE,
  newSandbox,
  PASSWORD,
  send,
  startSite,
  streetsAt,
  subscribe,
  WORKSHOP_STREETS,
} from '../../testing/site.ts';
import { readRecords } from '../../village/read-records.ts';
import { Village } from '../../village/village.ts';

const CENSUS = `Address,Surname,Forenames,Relationship,Age
1 Heol y Bont,Rees,Dafydd,Head,40
,Rees,Mair,Wife,38
,Rees,Ifan,Son,3
,Puw,Nia,Lodger,20
`;

const postTo = (url, body, headers) =>
  fetch(url, {
    method: 'POST',
    headers: { ...JSON_TYPE, ...headers },
    body: Buffer.isBuffer(body) ? body : JSON.stringify(body),
  });

const begin = (url, size, headers) =>
  postTo(`${url}/api/import/upload`, { fileName: 'a.csv', size }, headers);

/** Uploads a file, and gives a way to ask for a job on it and hear all the news. */
async function upload(url, text) {
  const bytes = Buffer.from(text);
  const { upload } = await (await begin(url, bytes.length)).json();
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    await postTo(`${url}/api/import/piece?upload=${upload}`, bytes.subarray(at, at + PIECE_BYTES));
  return async (path, choices = {}) => {
    const answer = await postTo(`${url}/api/import${path}?upload=${upload}`, choices);
    return (await answer.text()).split('\n').filter(Boolean).map(JSON.parse);
  };
}

test('a preview shows households and what was left out, and changes nothing', async () => {
  const { url } = await startSite();
  const news = await (await upload(url, CENSUS + ' '.repeat(PIECE_BYTES)))('/preview', { year: 1861 });
  const { samples, notes } = news.at(-1).preview;
  expect(news).toContainEqual({ kind: 'progress', stage: 'reading' });
  expect(samples).toMatchObject([{ address: '1 Heol y Bont', size: 4 }]);
  expect(samples[0].people[2]).toMatchObject({ birthYear: 1858, parents: ['Dafydd Rees', 'Mair Rees'] });
  expect(notes.find(({ reason }) => reason === 'otherRelation')).toMatchObject({
    count: 1,
    lines: [{ line: 5 }],
  });
  expect(await streetsAt(url)).toEqual(WORKSHOP_STREETS);
});

test('an import backs up a change made since the upload, and ends subscriptions', async () => {
  const { url, folder } = await startSite();
  const ask = await upload(url, CENSUS);
  await addStreet(url, 'Heol Hwyr');
  const stream = await subscribe(url);
  const { backup } = (await ask('')).at(-1);

  expect(backup).toMatch(/^backups\/village-[^/]+-before-import\.sqlite$/);
  const old = new Village(join(folder, backup));
  expect([...readRecords(old.context('clerk').reader).streets].at(-1).name).toBe('Heol Hwyr');
  old.close();
  await stream.until('event: complete');
  expect(await streetsAt(url)).toEqual(['Heol y Bont']);
  expect((await ask(''))[0].errors[0].extensions.code).toBe('UPLOAD_GONE');
});

test('a sandbox takes a village that fits, with no backup, and refuses one that does not', async () => {
  const { url, folder } = await startSite({ password: PASSWORD, limits: { megabytes: 0.4 } });
  const sandbox = await newSandbox(url);
  expect((await begin(sandbox, 400_001)).status).toBe(413);

  const crowd = await upload(sandbox, CENSUS + ',Puw,Nia,Lodger,20\n'.repeat(4000));
  expect((await crowd('')).at(-1)).toMatchObject({ kind: 'refused', code: 'SANDBOX_FULL' });
  expect(await streetsAt(sandbox)).toEqual(WORKSHOP_STREETS);

  expect((await (await upload(sandbox, CENSUS))('')).at(-1)).toMatchObject({
    kind: 'imported',
    backup: null,
  });
  expect(await streetsAt(sandbox)).toEqual(['Heol y Bont']);
  expect(await streetsAt(url)).toEqual(WORKSHOP_STREETS);
  expect(readdirSync(join(folder, 'sandboxes'))).toHaveLength(1);
  expect(existsSync(join(folder, 'backups'))).toBe(false);
});

test('a visitor may not import, nor use the upload of the clerk from a sandbox', async () => {
  const { url } = await startSite({ password: PASSWORD });
  for (const path of ['', '/upload', '/piece', '/preview'])
    expect((await send(url, `/api/import${path}`, { method: 'POST' })).status).toBe(401);
  const { upload } = await (await begin(url, 0, CLERK)).json();
  expect((await postTo(`${await newSandbox(url)}/api/import/preview?upload=${upload}`, {})).status).toBe(404);
});

test('a file that is too large, too long or unfinished is refused', async () => {
  const { url } = await startSite();
  expect(await (await begin(url, 150_000_001)).text()).toContain('the limit here is 150 MB');
  const { upload } = await (await begin(url, 10)).json();
  const answerTo = async (path, body) => (await postTo(`${url}${path}?upload=${upload}`, body)).text();
  expect(await answerTo('/api/import/piece', Buffer.alloc(11))).toContain('must be 10 bytes long');
  expect(await answerTo('/api/import', {})).toContain('Only 0 of');
});
