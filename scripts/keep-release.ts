import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { packagePath } from '../db/package-path.ts';
import { ODD_VILLAGE } from '../server/releases/odd-village.ts';
import { HISTORY, PAGES } from '../server/releases/queries.ts';

// Saves every format that a release writes as fixtures, which server/releases tests later code against.
// It runs a built checkout (this one, or the one given as an argument) as a user would. It only adds
// missing fixtures, so a new kind can be added for an old release.

const checkout = resolve(process.argv[2] ?? packagePath());
const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const fixtures = packagePath('server/releases/fixtures', version);
const data = mkdtempSync(join(tmpdir(), 'pentref-'));
const command = (...args: string[]) => [join(checkout, 'scripts/pentref.js'), ...args, '--data', data];
const pentref = (args: string[], input = '') => execFileSync(process.execPath, command(...args), { input });

const isKept = (name: string) => existsSync(join(fixtures, name));

function keep(name: string, contents: unknown) {
  if (isKept(name)) return;
  writeFileSync(join(fixtures, name), Buffer.isBuffer(contents) ? contents : `${JSON.stringify(contents)}\n`);
  console.log(`Kept ${version}/${name}`);
}

async function request(url: string, body?: object) {
  const post = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  const text = await (await fetch(url, body && post)).text();
  if (/"errors":|"ok":false/.test(text)) throw new Error(`${url} ${post.body} failed: ${text}`);
  return JSON.parse(text);
}

const id = (type: string) => (number: number) => `"${btoa(`${type}:${number}`)}"`;
const [person, house, street] = [id('Person'), id('House'), id('Street')];

/** One event of every kind, which also fills every optional field of the village file. */
async function makeHistory(url: string) {
  const mutate = async (name: string, input: string) => {
    const query = `mutation { ${name}(input: { ${input} }) { ok event { id } } }`;
    return (await request(`${url}/graphql`, { query })).data[name];
  };
  await mutate('marry', `person: ${person(17)}, spouse: ${person(16)}, takeFamilyName: true`);
  await mutate('haveChild', `parent: ${person(17)}, name: "Siân", sex: female`);
  await mutate('addStreet', 'name: "Lôn Las"');
  await mutate('updateStreet', `street: ${street(4)}, name: "Lôn Goch"`);
  await mutate('addHouse', `street: ${street(4)}, name: "Tŷ Gwyn"`);
  await mutate('updateHouse', `house: ${house(10)}, name: "4a"`);
  await mutate('move', `person: ${person(17)}, residence: ${house(11)}, household: true`);
  await mutate('removeHouse', `house: ${house(5)}`);
  await mutate('addStreet', 'name: "Heol Fer"');
  await mutate('removeStreet', `street: ${street(5)}`);
  await mutate('divorce', `person: ${person(2)}`);
  await mutate('recordDeath', `person: ${person(9)}`);
  await mutate('recordDeath', `person: ${person(1)}, year: null`);
  await mutate('addPerson', 'name: "Taliesin", family: "", sex: other');
  await mutate('updatePerson', `person: ${person(20)}, parents: [${person(18)}], isPrivate: true`);
  await mutate('removePerson', `person: ${person(7)}`);
  await mutate(
    'updatePerson',
    `person: ${person(4)}, suffix: "Jr.", surnameFirst: true, birthDate: "1976-02-09", birthplace: "Y Bala", occupation: "Töwr", notes: "Un\\ndau"`,
  );
  await mutate('updatePerson', `person: ${person(9)}, deathDate: "2024-11"`);
  const { event } = await mutate('move', `person: ${person(3)}, residence: ${house(1)}`);
  await mutate('undo', `event: "${event.id}"`);
  await mutate('updateVillage', `presentYear: ${new Date().getFullYear()}`);
}

/** For each connection: its first cursor, and the page that follows that cursor. */
async function readCursors(url: string) {
  const pages = PAGES.map(async (query) => {
    const [, after] = /"cursor":"(.+?)"/.exec(JSON.stringify(await request(url, { query }))) ?? [];
    if (!after) throw new Error(`${query} has no rows, so it gives no cursor.`);
    return { query, after, answer: await request(url, { query, variables: { after } }) };
  });
  return Promise.all(pages);
}

/** Two learners: one with a changed sandbox and both kinds of answer, and one who has only joined. */
async function holdClass(url: string) {
  const join = async (name: string, passed: string[]) => {
    const sandbox = url + (await request(`${url}/sandboxes`, {})).url;
    await request(`${sandbox}/api/class/place`, { name, passed });
    return sandbox;
  };
  const sandbox = await join('Siân', []);
  await join('Rhys ap Siôn', ['first-query']);
  for (const [exercise, query] of [
    ['first-query', '{ houses { name } }'],
    ['first-query', '{ houses { name number } }'],
    ['move-nia', '{ houses { name } }'],
  ])
    await request(`${sandbox}/api/workshop/check`, { exercise, query, variables: '' });
  await makeHistory(sandbox);

  const events = (await fetch(`${url}/api/class/events`)).body?.getReader();
  const [, learners = ''] =
    /^data: (.*)$/m.exec(new TextDecoder().decode((await events?.read())?.value)) ?? [];
  await events?.cancel();
  return {
    learners: JSON.parse(learners),
    key: basename(sandbox),
    village: await request(`${sandbox}/api/export`),
    history: await request(`${sandbox}/graphql`, { query: HISTORY }),
  };
}

mkdirSync(fixtures, { recursive: true });
keep('relay.graphql', readFileSync(join(checkout, 'schema.graphql')));
keep('plain.graphql', readFileSync(join(checkout, 'server/graphql/plain/schema.graphql')));
if (isKept('village.sqlite')) cpSync(join(fixtures, 'village.sqlite'), join(data, 'village.sqlite'));

const server = spawn(process.execPath, command('serve', '--port', '0'), {
  stdio: ['ignore', 'pipe', 'inherit'],
});
const exited = once(server, 'exit');
try {
  let url = '';
  for await (const line of createInterface(server.stdout)) {
    url = /http:[^/]*\/\/[^/]+/.exec(line)?.[0] ?? '';
    if (url) break;
  }
  if (!isKept('village.sqlite')) await makeHistory(url);
  keep('history.json', await request(`${url}/graphql`, { query: HISTORY }));
  keep('cursors.json', await readCursors(`${url}/graphql`));
  const classroom = await holdClass(url);
  server.kill();
  await exited;
  // Windows kills the server before it can merge its write-ahead logs into the files.
  if (existsSync(join(data, 'class.sqlite-wal'))) throw new Error('Run this on Linux or macOS.');

  keep('class.json', classroom);
  keep('class.sqlite', readFileSync(join(data, 'class.sqlite')));
  keep('sandbox.sqlite', readFileSync(join(data, 'sandboxes', `${classroom.key}.sqlite`)));
  keep('village.sqlite', readFileSync(join(data, 'village.sqlite')));
  keep('village.json', pentref(['export']));

  pentref(['import', '-', '--replace'], JSON.stringify(ODD_VILLAGE));
  for (const [format, extension] of Object.entries({ json: 'json', gedcom: 'ged', csv: 'csv' }))
    keep(`odd-village.${extension}`, pentref(['export', '--format', format]));
} finally {
  server.kill();
  await exited;
  rmSync(data, { recursive: true });
}
