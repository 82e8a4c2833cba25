import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { buildSchema, findBreakingChanges, findDangerousChanges } from 'graphql';
import { describe, expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../db/package-path.ts';
import { readVillageFile } from '../files/village-file.ts';
import { workshopVillage } from '../files/workshop-village.ts';
import { ask } from '../graphql/ask.ts';
import { plainSchema } from '../graphql/plain/schema.ts';
import { relaySchema } from '../graphql/schema.ts';
import { openVillage } from '../testing/village.ts';
import { undo } from '../village/mutations/undo.ts';
import { readRecords } from '../village/read-records.ts';
import { Village } from '../village/village.ts';
import { HISTORY } from './history.ts';

// Each folder of fixtures/ was written by scripts/keep-release.ts, and is never edited.

const FIXTURES = packagePath('server/releases/fixtures');

function listsOf({ name, streets, houses, people, marriages }) {
  return { name, streets: [...streets], houses: [...houses], people: [...people], marriages: [...marriages] };
}

test('this release has been kept', () => {
  expect(readdirSync(FIXTURES)).toContain(
    JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version,
  );
});

describe.each(readdirSync(FIXTURES))('release %s', (release) => {
  const kept = (name) => readFileSync(join(FIXTURES, release, name), 'utf8');
  const stored = listsOf(JSON.parse(kept('village.json')));

  function openKeptDatabase() {
    const folder = mkdtempSync(join(tmpdir(), 'pentref-'));
    copyFileSync(join(FIXTURES, release, 'village.sqlite'), join(folder, 'village.sqlite'));
    const village = new Village(join(folder, 'village.sqlite'));
    onTestFinished(() => {
      village.close();
      rmSync(folder, { recursive: true });
    });
    return village;
  }

  test.each([
    ['relay', relaySchema],
    ['plain', plainSchema],
  ])('a program written against its %s schema still works', (name, schema) => {
    const old = buildSchema(kept(`${name}.graphql`));
    const changedDefaults = findDangerousChanges(old, schema).filter(
      ({ type }) => type === 'ARG_DEFAULT_VALUE_CHANGE',
    );
    expect([...findBreakingChanges(old, schema), ...changedDefaults]).toEqual([]);
  });

  test('its village file opens whole', () => {
    expect(openVillage(readVillageFile(kept('village.json'))).records()).toEqual(stored);
  });

  test('its database opens whole, with a history that can still be undone', async () => {
    const village = openKeptDatabase();
    const context = village.context('clerk');
    const history = JSON.parse(kept('history.json'));
    expect(listsOf(readRecords(context.reader))).toEqual(stored);
    expect(await ask('relay', { village, viewer: 'clerk' }, { query: HISTORY })).toEqual(history);

    for (const { id, kind, isUndone } of history.data.events.nodes) {
      if (kind !== 'undo' && !isUndone) undo(context, { event: id });
    }
    expect(listsOf(readRecords(context.reader))).toEqual(listsOf(workshopVillage()));
  });

  test('none of its migrations has been edited', () => {
    const ran = openKeptDatabase()
      .connection.sqlite.prepare('select hash from __drizzle_migrations order by created_at')
      .pluck()
      .all();
    expect(
      readMigrationFiles({ migrationsFolder: packagePath('db/migrations') }).map(({ hash }) => hash),
    ).toEqual(ran);
  });
});
