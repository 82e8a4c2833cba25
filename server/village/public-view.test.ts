import { expect, onTestFinished, test } from 'vitest';
import { openPublicView } from '../../db/public-view.ts';
import { openVillage } from '../testing/village.ts';

test('a new table hides what belongs to private people, and its clerk’s columns, with no code of its own', () => {
  const { village } = openVillage({
    people: [
      { id: 1, name: 'Mair' },
      { id: 2, name: 'Wyn', private: true },
    ],
  });
  village.connection.sqlite.exec(`
    create table pets (name text, owner_id integer not null references people (id), vet_id integer references people (id), clerk_notes text);
    insert into pets values ('Mot', 1, 1, 'bites'), ('Fflei', 1, 2, null), ('Pero', 2, 1, null)`);
  const sqlite = openPublicView(village.file);
  onTestFinished(() => sqlite.close());

  expect(sqlite.prepare('select * from pets').all()).toEqual([
    { name: 'Mot', owner_id: 1, vet_id: 1, clerk_notes: null },
    { name: 'Fflei', owner_id: 1, vet_id: null, clerk_notes: null },
  ]);
  expect(sqlite.prepare(`select name from pets where clerk_notes = 'bites' or vet_id = 2`).all()).toEqual([]);
});
