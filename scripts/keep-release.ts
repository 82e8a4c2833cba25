import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../db/package-path.ts';
import { writeVillageFile } from '../server/files/village-file.ts';
import { workshopVillage } from '../server/files/workshop-village.ts';
import { ask } from '../server/graphql/ask.ts';
import { HISTORY } from '../server/releases/history.ts';
import { globalId } from '../server/village/global-id.ts';
import { divorce, recordDeath } from '../server/village/mutations/end-marriage.ts';
import { haveChild } from '../server/village/mutations/have-child.ts';
import { addHouse, removeHouse, updateHouse } from '../server/village/mutations/houses.ts';
import { marry } from '../server/village/mutations/marry.ts';
import { move } from '../server/village/mutations/move.ts';
import { addPerson, removePerson, updatePerson } from '../server/village/mutations/people.ts';
import { addStreet, removeStreet, updateStreet } from '../server/village/mutations/streets.ts';
import { undo } from '../server/village/mutations/undo.ts';
import { readRecords } from '../server/village/read-records.ts';
import { replaceVillage } from '../server/village/replace.ts';
import { Village } from '../server/village/village.ts';

// Keeps what this release stores and offers, for server/releases to hold every later one against.

const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
const folder = packagePath('server/releases/fixtures', version);
if (existsSync(folder)) throw new Error(`${version} is kept already, and what is kept must never change.`);
mkdirSync(folder, { recursive: true });

const village = new Village(':memory:');
const context = village.context('clerk');
const person = (id: number) => globalId('Person', id);
const house = (id: number) => globalId('House', id);
const street = (id: number) => globalId('Street', id);

// One of every kind of event, and every optional field of the village file.
replaceVillage(village, workshopVillage());
marry(context, { person: person(17), spouse: person(16), takeFamilyName: true });
haveChild(context, { parent: person(17), name: 'Siân', sex: 'female' });
addStreet(context, { name: 'Lôn Las' });
updateStreet(context, { street: street(4), name: 'Lôn Goch' });
addHouse(context, { street: street(4), name: 'Tŷ Gwyn' });
updateHouse(context, { house: house(10), name: '4a' });
move(context, { person: person(17), residence: house(11), household: true });
removeHouse(context, { house: house(5) });
addStreet(context, { name: 'Heol Fer' });
removeStreet(context, { street: street(5) });
divorce(context, { person: person(2) });
recordDeath(context, { person: person(9) });
recordDeath(context, { person: person(1), year: null });
addPerson(context, { name: 'Taliesin', family: '', sex: 'other' });
updatePerson(context, { person: person(20), parents: [person(18)], isPrivate: true });
removePerson(context, { person: person(7) });
const { event } = move(context, { person: person(3), residence: house(1) });
undo(context, { event: globalId('Event', event?.id ?? 0) });

const history = await ask('relay', { village, viewer: 'clerk' }, { query: HISTORY });
writeFileSync(join(folder, 'history.json'), `${JSON.stringify(history)}\n`);
writeFileSync(join(folder, 'village.json'), [...writeVillageFile(readRecords(context.reader))].join(''));
village.connection.sqlite.prepare('vacuum into ?').run(join(folder, 'village.sqlite'));
copyFileSync(packagePath('schema.graphql'), join(folder, 'relay.graphql'));
copyFileSync(packagePath('server/graphql/plain/schema.graphql'), join(folder, 'plain.graphql'));
console.log(`Kept ${version} in ${folder}.`);
