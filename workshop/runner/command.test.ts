import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { packagePath } from '../../db/package-path.ts';
import { binOf } from '../../scripts/run.js';
import { readWish } from './command-line.ts';
import { EXERCISES, exerciseNamed, solutionOf, starterOf } from './exercise.ts';
import { writeArtifacts, writeSources } from './files.ts';
import { exercise, npmRunExercise } from './testing/command.ts';
import { engine } from './testing/try.ts';

let home = '';
beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'pentref-'));
  return () => rmSync(home, { recursive: true });
});

const run = (...args) => exercise(home, ...args).ended;
const unions = exerciseNamed('unions');

const saved = (folder) => readFileSync(join(home, folder, 'schema.ts'), 'utf8');
const MY_ANSWER = `${solutionOf(unions)['schema.ts']}// All my own work.\n`;

test('checking a starter exits with 1, and says what is missing', async () => {
  expect(await run('unions', 'check')).toMatchObject({
    code: 1,
    output: expect.stringContaining('no union called Found'),
  });
});

test('checking a right answer exits with 0, and the list remembers it', async () => {
  writeSources(join(home, 'unions'), { 'schema.ts': MY_ANSWER });
  expect(await run('unions', '--check')).toMatchObject({
    code: 0,
    output: expect.stringContaining('Next: npm run exercise context'),
  });
  expect((await run()).output).toMatch(/✓ unions .*\(passed\).*1 of 26 passed/s);
});

test('each request brings one more hint, even when npm keeps the flag for itself', async () => {
  expect((await run('unions', 'hint')).output).toMatch(/^Hint 1 of 3\n(?!.*Hint 2)/s);
  expect((await npmRunExercise(home, 'unions --hint')).output).toMatch(/Hint 1 of 3.*Hint 2 of 3/s);
});

test('the solution is shown as a diff, and the learner’s file is left alone', async () => {
  expect((await run('unions', '--solution')).output).toContain("+const Found = builder.unionType('Found', {");
  expect(saved('unions')).toBe(starterOf(unions)['schema.ts']);
});

test('starting over keeps the work so far', async () => {
  writeSources(join(home, 'unions'), { 'schema.ts': MY_ANSWER });
  expect((await run('unions', 'reset')).output).toContain('Your work is kept in');
  expect(saved('unions')).toBe(starterOf(unions)['schema.ts']);
  expect(readdirSync(join(home, '.earlier')).map((kept) => saved(join('.earlier', kept)))).toEqual([
    MY_ANSWER,
  ]);
});

test('an unknown exercise is answered with the known ones', async () => {
  expect(await run('../unions')).toMatchObject({
    code: 2,
    output: expect.stringMatching(/no exercise called.*object-types/),
  });
  expect(readdirSync(home)).toEqual([]);
});

test.each([
  [['state', 'hint'], {}, { name: 'state', action: 'hint' }],
  [['--reset', 'state'], {}, { name: 'state', action: 'reset' }],
  [['state'], { npm_config_solution: 'true' }, { name: 'state', action: 'solution' }],
  [['state', '--port=0'], {}, { name: 'state', port: 0 }],
  [['state', '4200'], { npm_config_port: 'true' }, { name: 'state', port: 4200 }],
  [['state'], { npm_config_port: '4200' }, { name: 'state', port: 4200 }],
])('%j, with %j from npm, is understood', (args, env, wish) => {
  expect(readWish(args, env)).toEqual(wish);
});

test.each([
  [['state', '--hnit'], '"--hnit" means nothing here'],
  [['state', 'hint', 'reset'], 'one thing at a time'],
  [['state', '--port', 'many'], '--port needs a number'],
])('%j is refused', (args, complaint) => {
  expect(() => readWish(args, {})).toThrow(complaint);
});

test('an editor finds the types of every working copy, and objects only to what is still to be done', async () => {
  await run('unions', 'hint');
  symlinkSync(packagePath('node_modules'), join(home, 'node_modules'), 'junction');
  for (const each of EXERCISES.filter(({ name }) => name !== 'compiler')) {
    const files = { ...solutionOf(each), ...starterOf(each) };
    writeSources(join(home, each.name), files);
    writeArtifacts(join(home, each.name), (await engine.compile(files)).artifacts);
  }
  const { stdout } = spawnSync(
    process.execPath,
    [binOf('typescript', 'tsc'), '--pretty', 'false', '--rootDir', parse(home).root],
    {
      cwd: home,
      encoding: 'utf8',
    },
  );
  // A class that is not yet a container cannot take a fragment's key.
  expect(stdout.match(/^\S+(?=\(\d+,\d+\): error)|^error.*/gm)).toEqual(['containers/App.tsx']);
});
