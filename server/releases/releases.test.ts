import { cpSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { buildSchema, findBreakingChanges, findDangerousChanges } from 'graphql';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../db/package-path.ts';
import { readVillageFile } from '../files/village-file.ts';
import { workshopVillage } from '../files/workshop-village.ts';
import { plainSchema } from '../graphql/plain/schema.ts';
import { relaySchema } from '../graphql/schema.ts';
import { imported, unordered, written } from '../testing/files.ts';
import { post } from '../testing/process.ts';
import { postJson, scratchFolder, startSite, watchClass } from '../testing/site.ts';
import { openVillage } from '../testing/village.ts';
import { HISTORY } from './queries.ts';

// Each folder of fixtures/ was written by scripts/keep-release.ts, and is never edited.

const FIXTURES = packagePath('server/releases/fixtures');
const UNDO = 'mutation ($event: ID!) { undo(input: { event: $event }) { ok } }';

const listsOf = ({ format, version, ...lists }) => lists;
const exportOf = async (url) => listsOf(await (await fetch(`${url}/api/export`)).json());

test('this release has fixtures', () => {
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  expect(readdirSync(FIXTURES)).toContain(version);
});

describe.each(readdirSync(FIXTURES))('release %s', (release) => {
  const text = (name) => readFileSync(join(FIXTURES, release, name), 'utf8');
  const json = (name) => JSON.parse(text(name));
  const classroom = json('class.json');

  function copyDataFolder() {
    const folder = scratchFolder();
    const sandbox = join(folder, 'sandboxes', `${classroom.key}.sqlite`);
    for (const name of ['village.sqlite', 'class.sqlite'])
      cpSync(join(FIXTURES, release, name), join(folder, name));
    cpSync(join(FIXTURES, release, 'sandbox.sqlite'), sandbox);
    // Windows keeps the time of the original, so the sandbox could have expired.
    utimesSync(sandbox, new Date(), new Date());
    return folder;
  }

  test.each([
    ['relay', relaySchema],
    ['plain', plainSchema],
  ])('a program written against its %s schema still works', (name, schema) => {
    const old = buildSchema(text(`${name}.graphql`));
    const changedDefaults = findDangerousChanges(old, schema).filter(
      ({ type }) => type === 'ARG_DEFAULT_VALUE_CHANGE',
    );
    expect([...findBreakingChanges(old, schema), ...changedDefaults]).toEqual([]);
  });

  test('its village file opens whole', () => {
    expect(openVillage(readVillageFile(json('village.json'))).records()).toEqual(
      listsOf(json('village.json')),
    );
  });

  test.each(['json', 'ged', 'csv'])(
    'its .%s export imports whole, with nothing assumed',
    async (extension) => {
      const { records, report } = await imported(text(`odd-village.${extension}`));
      expect(unordered(records)).toEqual(unordered(listsOf(json('odd-village.json'))));
      expect(report.notes.filter(({ kind }) => kind !== 'impossible')).toEqual([]);
    },
  );

  test('we still write the same CSV, byte for byte', async () => {
    expect(await written(json('odd-village.json'), 'csv')).toBe(text('odd-village.csv'));
  });

  test.each([
    ['database', '', json('village.json'), json('history.json')],
    ['sandbox', `/s/${classroom.key}`, classroom.village, classroom.history],
  ])('its %s opens whole, with a history that can still be undone', async (_, prefix, village, history) => {
    const url = (await startSite({ folder: copyDataFolder() })).url + prefix;
    expect(await exportOf(url)).toEqual(listsOf(village));
    expect(await post(`${url}/graphql`, HISTORY)).toEqual(history);

    for (const { id, kind, isUndone } of history.data.events.nodes) {
      if (kind !== 'undo' && !isUndone)
        expect(await post(`${url}/graphql`, UNDO, { event: id })).toEqual({ data: { undo: { ok: true } } });
    }
    expect(await exportOf(url)).toEqual(workshopVillage());
  });

  test('each of its cursors still leads to the same page', async () => {
    const { url } = await startSite({ folder: copyDataFolder() });
    for (const { query, after, answer } of json('cursors.json'))
      expect(await post(`${url}/graphql`, query, { after }), query).toEqual(answer);
  });

  test('its class opens whole, and a learner carries on in the same row', async () => {
    const { url } = await startSite({ folder: copyDataFolder() });
    const next = await watchClass(url);
    expect(await next()).toEqual({ class: classroom.learners });

    await postJson(`${url}/s/${classroom.key}/api/class/place`, { name: 'Siân Wyn' });
    expect(await next()).toEqual({ learner: { ...classroom.learners[0], name: 'Siân Wyn' } });
  });

  test('none of its migrations has been edited', () => {
    const sqlite = new Sqlite(join(copyDataFolder(), 'village.sqlite'));
    const ran = sqlite.prepare('select hash from __drizzle_migrations order by created_at').pluck().all();
    sqlite.close();
    const ours = readMigrationFiles({ migrationsFolder: packagePath('db/migrations') });
    expect(ours.slice(0, ran.length).map(({ hash }) => hash)).toEqual(ran);
  });
});
