import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { packagePath } from '../../db/package-path.ts';
import { RUNS_BEFORE_COMPILING } from '../graphql/execution/compiled.ts';
import { tryShortcut } from '../graphql/execution/shortcut.ts';
import { SLICES } from '../graphql/execution/time-slice.ts';
import { allow } from '../testing/allow.ts';
import { post } from '../testing/process.ts';
import { addStreet, CLERK, JSON_TYPE, newSandbox, PASSWORD, startSite } from '../testing/site.ts';
import { ids } from '../testing/village.ts';

// The real shortcut, watched.
vi.mock('../graphql/execution/shortcut.ts', { spy: true });
const tookShortcut = () => tryShortcut.mock.settledResults.at(-1).value.json !== undefined;

/** Repeats a request until it is compiled. */
async function repeat(send, body) {
  // However busy the machine is, nothing here is slow.
  allow(SLICES.whole, { ms: Infinity });
  for (let run = 0; run <= RUNS_BEFORE_COMPILING; run++)
    await send('/graphql', { body: JSON.stringify(body), headers: JSON_TYPE });
}

const query = `query Who($id: ID = "${ids.Nia}", $text: String) {
  person(id: $id) { fullName } allPeople(filter: { name: { icontains: $text } }) { totalCount } }`;

test('a repeated query skips Yoga, and every body gets the answer that Yoga would give', async () => {
  const { send } = await startSite();
  await repeat(send, { query });
  const quick = [
    { query },
    { query, variables: null, operationName: null },
    { query, variables: { text: 'ŵ', extra: 1 } },
  ];
  const others = [
    { query, variables: { id: 'junk' } },
    { query, variables: { id: null } },
    { query, variables: { text: 3 } },
    { query, variables: { text: 'a'.repeat(2001) } },
    { query, variables: [] },
    { query, variables: 'text' },
    { query, operationName: 'Other' },
    { query, surprise: true },
    { query, documentId: 'unknown' },
    [{ query }],
    {},
    null,
    3,
  ];
  for (const body of [
    ...[...quick, ...others].map((each) => JSON.stringify(each)),
    '{"query',
    '\u{feff}{}',
  ]) {
    const ask = async (type) => {
      const { status, headers, text } = await send('/graphql', { body, headers: { 'content-type': type } });
      return { status, headers: { ...headers, date: '' }, text };
    };
    const answer = await ask('application/json');
    expect(tookShortcut(), body).toBe(quick.some((each) => JSON.stringify(each) === body));
    expect(answer, body).toEqual(await ask('application/json; through=yoga'));
  }
});

test('so does one of the explorer’s persisted queries', async () => {
  const { send } = await startSite();
  const persisted = JSON.parse(readFileSync(packagePath('dist/persisted-queries.json'), 'utf8'));
  const documentId = Object.keys(persisted).find((id) =>
    persisted[id].startsWith('query DirectoryScreenQuery'),
  );
  const body = { documentId, variables: { isCounted: true } };
  await repeat(send, body);
  const { data } = (await send('/graphql', { body: JSON.stringify(body), headers: JSON_TYPE })).json();
  expect(data.matches.totalCount).toBe(18);
  expect(tookShortcut()).toBe(true);
});

test('the shortcut answers for the right village and viewer, as they are now', async () => {
  const { url, send } = await startSite({ password: PASSWORD });
  const sandbox = await newSandbox(url);
  const counts = '{ allStreets { totalCount } allPeople { totalCount } }';
  await addStreet(sandbox);
  await repeat(send, { query: counts });
  await post(
    `${url}/graphql`,
    `mutation { updatePerson(input: { person: "${ids.Nia}", isPrivate: true }) { ok } }`,
    {},
    CLERK,
  );

  const countsAt = async (address, headers) =>
    Object.values((await post(`${address}/graphql`, counts, {}, headers)).data).map(
      (list) => list.totalCount,
    );
  expect([await countsAt(url), await countsAt(url, CLERK), await countsAt(sandbox)]).toEqual([
    [3, 17],
    [3, 18],
    [4, 18],
  ]);
  expect(tookShortcut()).toBe(true);
});
