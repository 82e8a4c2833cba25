import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildClientSchema, printSchema } from 'graphql';
import { expect, test } from 'vitest';
import { packagePath } from '../../db/package-path.ts';
import { pentref } from '../testing/process.ts';
import { scratchFolder } from '../testing/site.ts';
import { houseId, ids } from '../testing/village.ts';

test('`query` changes the village, and a later one, from a file or a pipe, finds it changed', async () => {
  const data = scratchFolder();
  const variables = JSON.stringify({ input: { person: ids.Nia, residence: houseId(1) } });
  const move = 'mutation ($input: MoveInput!) { move(input: $input) { name } }';
  const moved = await pentref(['query', move, '--plain', '--variables', variables, '--data', data]);
  expect([moved.code, JSON.parse(moved.stdout)]).toEqual([0, { data: { move: { name: 'Nia' } } }]);

  const input = '{ person(databaseId: 17) { residence { name } } }';
  writeFileSync(join(data, 'nia.graphql'), input);
  for (const document of [join(data, 'nia.graphql'), '-']) {
    const { stdout } = await pentref(['query', document, '--data', data], {
      input: document === '-' ? input : '',
    });
    expect(JSON.parse(stdout).data.person.residence.name).toBe('1 Afon Stryd');
  }
});

test.each([
  [['{ sheep }'], 'Cannot query field "sheep"'],
  [['{ villageName }', '--variables', '[1]'], 'Variables are a JSON object'],
  [['subscription { villageChanged { summary } }'], 'A subscription needs a server'],
  [['.'], 'There is no file called .'],
  [['missing.graphql'], 'There is no file called missing.graphql'],
])('`query %j` fails, saying %s', async (args, cause) => {
  const { code, stderr } = await pentref(['query', ...args, '--data', scratchFolder()]);
  expect([code, stderr]).toEqual([1, expect.stringContaining(cause)]);
  expect(stderr).not.toContain('    at ');
});

test.each([
  [[], 'schema.graphql'],
  [['--plain'], 'server/graphql/plain/schema.graphql'],
])('`schema %j` prints %s, as SDL or as introspection', async (flags, file) => {
  const { stdout } = await pentref(['schema', ...flags]);
  expect(stdout).toContain('type Person');
  expect(readFileSync(packagePath(file), 'utf8')).toContain(stdout);
  const { data } = JSON.parse((await pentref(['schema', '--json', ...flags])).stdout);
  expect(`${printSchema(buildClientSchema(data))}\n`).toBe(stdout);
});

test('`query --operation` picks one of several, in a new data folder that only its owner may enter', async () => {
  const data = join(scratchFolder(), 'new');
  const { stdout } = await pentref([
    'query',
    'query A { plotCount } query B { villageName }',
    '--operation',
    'B',
    '--data',
    data,
  ]);
  expect(JSON.parse(stdout)).toEqual({ data: { villageName: 'Llangraff' } });
  // Windows keeps no such modes.
  expect(statSync(data).mode & 0o777).toBe(process.platform === 'win32' ? 0o666 : 0o700);
});

test('an option before its command is told where it goes, and a backup may not take the class’s place', async () => {
  const data = scratchFolder();
  expect((await pentref(['--data', data, 'reset'])).stderr).toContain('options go after the command');
  await pentref(['reset', '--data', data]);
  expect((await pentref(['backup', join(data, 'class.sqlite'), '--data', data])).stderr).toContain(
    'Choose another name',
  );
});
