import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../testing/site.ts';
import { TagCompiler } from './tag-compiler.ts';

const fragment = (name, fields = 'name') => `fragment ${name} on Person { ${fields} }`;
const refetchable = (argument) => `fragment Card_person on Person @refetchable(${argument}) { name }`;

/** Makes a folder of the test's own the one that the compiler's folders go in. */
function temporaryFolder() {
  const folder = scratchFolder();
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, folder);
  onTestFinished(() => vi.unstubAllEnvs());
  return folder;
}

test('tags become artifacts, and no file is left behind', async () => {
  const folder = temporaryFolder();
  const { artifacts, errors } = await new TagCompiler().compile([
    refetchable('queryName: "CardQuery"'),
    'query AppQuery { person(databaseId: 1) { ...Card_person } } # See a/b, and set a queryName.',
  ]);
  expect(errors).toEqual([]);
  expect(Object.keys(artifacts)).toEqual([
    'AppQuery.graphql.ts',
    'CardQuery.graphql.ts',
    'Card_person.graphql.ts',
  ]);
  expect(readdirSync(folder)).toEqual([]);
});

test('an error names its tag and its place, and any other place that it involves', async () => {
  const { errors } = await new TagCompiler().compile([fragment('Card_a'), `\n  ${fragment('Card_a')}`]);
  const [{ related, ...error }] = errors;
  expect(error.message).toBe("Duplicate definitions for 'Card_a'");
  expect([error, ...related].sort((a, b) => a.tag - b.tag)).toMatchObject([
    { tag: 0, line: 1, column: 10, length: 6 },
    { tag: 1, line: 2, column: 12, length: 6 },
  ]);
});

test('a tag that ends too soon is an error too', async () => {
  const { errors } = await new TagCompiler().compile(['fragment Card_a on Person { name']);
  expect(errors).toMatchObject([{ tag: 0, message: expect.stringContaining('Expected a selection') }]);
});

test('a query’s name cannot lead the compiler to write outside its folder', async () => {
  const folder = temporaryFolder();
  for (const argument of [
    'queryName: "../../Out"',
    'queryName: "..\\..\\Out"',
    `queryName: "${join(folder, 'Out')}"`,
    'queryName: "C:Out"',
    'queryName # "Fine"\n: """Out"""',
  ]) {
    const { artifacts, errors } = await new TagCompiler().compile([refetchable(argument)]);
    expect(errors.at(-1).message).toContain('Give queryName a GraphQL name');
    expect(artifacts).toEqual({});
  }
  expect(readdirSync(folder)).toEqual([]);
});

test('text cannot break out of its tag', async () => {
  const { errors } = await new TagCompiler().compile([`${fragment('Card_a')}\`; process.exit(); graphql\``]);
  expect(errors).toMatchObject([{ message: expect.stringContaining('backtick'), line: 1, column: 35 }]);
});

test('the same tags are compiled once, whether they come together or later', async () => {
  const compiler = new TagCompiler({ running: 1, waiting: 1 });
  const all = await Promise.all(Array.from({ length: 10 }, () => compiler.compile([fragment('Card_a')])));
  all.push(await compiler.compile([`${fragment('Card_a')}# Only a comment differs.`]));
  expect(new Set(all).size).toBe(1);
});

test('other tags wait their turn, until the queue is full, and a refusal is not remembered', async () => {
  const compiler = new TagCompiler({ running: 1, waiting: 2 });
  const compile = (name) =>
    compiler.compile([fragment(name)]).then(
      ({ errors }) => errors,
      ({ code }) => code,
    );
  expect(await Promise.all(['A', 'B', 'C', 'D'].map(compile))).toEqual([[], [], [], 'BUSY']);
  expect(await compile('D')).toEqual([]);
});

test('a compiler that takes too long is stopped, and its files are deleted', async () => {
  const folder = temporaryFolder();
  // Each level doubles the work, so that this would take hours.
  const twice = (next) =>
    ['a', 'b'].map((alias) => `${alias}: residence { residents { nodes { ...${next} } } }`).join(' ');
  const tags = Array.from({ length: 28 }, (_, at) => fragment(`F${at}`, twice(`F${at + 1}`)));
  tags.push(fragment('F28'), 'query Q { person(databaseId: 1) { ...F0 } }');
  await expect(new TagCompiler({ seconds: 0.2, spreads: 99 }).compile(tags)).rejects.toMatchObject({
    code: 'TOO_SLOW',
  });
  expect(readdirSync(folder)).toEqual([]);
  await expect(new TagCompiler().compile(tags)).rejects.toThrow('57 fragment spreads. The limit is 24.');
});

test.each([
  ['31 graphql tags. The limit is 30.', {}, Array(31).fill('')],
  ['10,001 characters of GraphQL. The limit is 10,000.', {}, [' '.repeat(10_001)]],
  ['characters of generated code. The limit is 100.', { artifactCharacters: 100 }, [fragment('Card_a')]],
])('too much is refused: %s', async (message, limits, tags) => {
  await expect(new TagCompiler(limits).compile(tags)).rejects.toThrow(message);
});

test('a crash of the compiler is a refusal, and not an error in a tag', async () => {
  const overflowing = `query Q { person(databaseId: ${'['.repeat(200_000)}) }`;
  await expect(
    new TagCompiler({ characters: 300_000, seconds: 50 }).compile([overflowing]),
  ).rejects.toMatchObject({ code: 'CRASHED' });
});
