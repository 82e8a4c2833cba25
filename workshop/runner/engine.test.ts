import { describe, expect, test } from 'vitest';
import { exerciseNamed, solutionOf } from './exercise.ts';
import { engine, problemWith, solutionWith, verdictOn } from './testing/try.ts';

const inResolver = (code) => ['resolvers', [/`\$\{person\.name\} .*`/, `{ ${code} }`]];
const inComponent = (code) => ['state', ['const found', `${code}; const found`]];
const FULL_NAME = "return person.name + ' ' + person.family";

/** The line and column at which some text begins, counted from 1. */
function placeOf(text, source) {
  const lines = source.slice(0, source.indexOf(text)).split('\n');
  return { line: lines.length, column: lines.at(-1).length + 1 };
}

describe('code that goes wrong gets a short message', () => {
  test.each([
    [
      'a syntax error',
      /^This cannot be run: .*\nLook for .*\n\n +schema\.ts:\d+:\d+/,
      ...inResolver('return (;'),
    ],
    ['a closing tag that does not match', 'closing tag for <b>', ...inComponent('const x = <b></i>')],
    ['a name declared twice', "'a' has already been declared", ...inComponent('let a; let a')],
    [
      'an await at the top',
      'inside an async function',
      'resolvers',
      ['export const', 'await 1; export const'],
    ],
    ['a throw of a bare string', 'oops', ...inComponent('throw "oops"')],
    ['an exit', "reading 'exit'", ...inResolver('process.exit(0)')],
    [
      'a rejection that nobody awaits',
      'Error: later',
      ...inResolver(`Promise.reject(new Error('later')); ${FULL_NAME}`),
    ],
    [
      'a row in place of its id',
      'The register takes an id',
      'resolvers',
      ['housesOn(street.id)', 'housesOn(street)'],
    ],
    [
      'a lost export',
      'schema.ts should export something called schema.',
      'resolvers',
      ['export const', 'const'],
    ],
    ['a missing package', "Cannot find module 'pothos'", 'resolvers', ['@pothos/core', 'pothos']],
    ['a module of Node’s', "Cannot find module 'node:fs'", 'resolvers', ['@pothos/core', 'node:fs']],
    ['a missing file', 'StreetList.tsx imports ./Gate.tsx, but', 'lists', ['./Door.tsx', './Gate.tsx']],
    ['state set on every render', 'Too many re-renders', ...inComponent("setText(text + 'a')")],
    [
      'a throw in a click',
      /^ReferenceError: .*\nat Directory\.tsx, line \d+\n/,
      'state',
      ["setText('')", 'nothing()'],
    ],
    [
      'broken GraphQL',
      /^The Relay compiler says:.*PersonCard\.tsx:\d+/s,
      'fragments',
      ['residence {', 'residence {{'],
    ],
    ['JavaScript in a tag', 'cannot hold JavaScript', 'fragments', ['residence {', `residence { \${name}`]],
    ['an empty tag', 'exactly one', ...inComponent('graphql` # later `')],
    ['a query with no name', 'to have a name', ...inComponent('graphql`{ streets { name } }`')],
    [
      'too much GraphQL',
      'The limit is 10,000',
      'fragments',
      ['residence {', `${'id '.repeat(4000)} residence {`],
    ],
  ])('%s', async (_, complaint, name, edit) => {
    const problem = await problemWith(name, edit);
    expect(problem).toMatch(complaint);
    expect(problem).not.toMatch(/node_modules|worker\.js|\[(INFO|ERROR)\]/);
    expect(problem.split('\n').length).toBeLessThan(15);
  });

  test.each([
    [
      'in a resolver',
      /people\.0\.fullName failed\. TypeError: /,
      'schema.ts',
      ...inResolver('return person.no.such'),
    ],
    ['after a tag', /TypeError: /, 'PersonCard.tsx', 'fragments', ['residence?.name', 'no.such']],
  ])('a throw %s is traced to its line', async (_, complaint, file, name, edit) => {
    const files = solutionWith(name, edit);
    const { problem } = await verdictOn(name, files);
    expect(problem).toMatch(complaint);
    expect(problem).toMatch(new RegExp(`\nat ${file}, line ${placeOf('no.such', files[file]).line}$`, 'm'));
  });
});

describe('code that never ends is stopped', () => {
  const STOPPED = /stopped at \w+\.tsx?, line \d+\.\nIs there a loop that never ends/;

  test.each([
    ['a loop whose error is caught', STOPPED, ...inResolver(`try { for (;;); } catch {} ${FULL_NAME}`)],
    ['a chain of promises', STOPPED, ...inResolver('return (async () => { while (true) await null; })()')],
    ['a component inside itself', STOPPED, 'state', ['</section>', '<Directory people={[]} /></section>']],
    [
      'a function that calls itself',
      'call itself without end',
      ...inResolver('const f = () => f() + 1; return f()'),
    ],
    [
      'an effect that always sets state',
      STOPPED,
      ...inComponent("require('react').useEffect(() => setText(text + 'a'))"),
    ],
    ['a regular expression', 'five seconds without a pause', ...inResolver("/(a+)+b/.test('a'.repeat(99))")],
  ])('%s, and the next check works', async (_, complaint, name, edit) => {
    expect(await problemWith(name, edit)).toMatch(complaint);
    expect(await problemWith(name)).toBeNull();
  });
});

test('guarding loops and functions does not change what they do', async () => {
  const code = `
    const seen: unknown[] = [];
    outer: for (const a of [1, 2]) for (const b of [1, 2]) if (b > a) continue outer; else seen.push(a * b);
    let n = 0;
    do n++; while (n < 3);
    while (n < 5) n++
    class A { constructor(public x = () => ({ y: 1 })) {} get z() {return 2} }
    class B extends A { constructor(private w: number) { super(); } }
    const curried = <T,>(a: T) => (b: T) => async () => [a, b];
    const setTimeout = 'mine';
    console.log(seen, n, new B(1).x(), new B(1).z, typeof curried(1)(2), setTimeout);`;
  const verdict = await verdictOn(
    'resolvers',
    solutionWith('resolvers', ['export const', `${code} export const`]),
  );
  expect(verdict).toMatchObject({ problem: null, printed: ['[ 1, 2, 4 ] 5 { y: 1 } 2 function mine'] });
});

test('what it prints is passed on, and its timers do not outlast its check', async () => {
  const files = solutionOf(exerciseNamed('object-types'));
  const noisy = `${files['schema.ts']}setInterval(() => console.log({ bore: 'da' }));`;
  expect(await verdictOn('object-types', { 'schema.ts': noisy })).toMatchObject({
    problem: null,
    printed: ["{ bore: 'da' }"],
  });
  expect(await verdictOn('object-types', files)).toMatchObject({ problem: null, printed: [] });
});

describe('compiling', () => {
  test.each(['\n', '\r\n'])(
    'the Relay compiler’s errors are at their place, with lines ending in %j',
    async (end) => {
      const source = [
        '// Tŷ Gwyn',
        'const a = graphql`fragment Card_a on Person { nmae }`, b = graphql`',
        '  fragment Card_b on House { # a/b',
        '    name ...Missing',
        '  }`;',
      ].join(end);
      const { problems, artifacts } = await engine.compile({ 'Card.tsx': source });
      expect(problems.sort((a, b) => a.line - b.line)).toEqual([
        {
          file: 'Card.tsx',
          ...placeOf('nmae', source),
          length: 4,
          message: expect.stringContaining('no field `nmae`'),
        },
        {
          file: 'Card.tsx',
          ...placeOf('Missing', source),
          length: 7,
          message: "Undefined fragment 'Missing'.",
        },
      ]);
      expect(artifacts).toEqual({});
    },
  );

  test('the artifacts come with their types', async () => {
    const { artifacts, report } = await engine.compile(solutionOf(exerciseNamed('fragments')));
    expect(report).toBeNull();
    expect(artifacts['__generated__/PersonCard_person.graphql.ts']).toContain(
      'export type PersonCard_person$key',
    );
  });
});

test('a preview’s requests share a village with their session, and with no other', async () => {
  const program = { exercise: 'mutations', files: solutionOf(exerciseNamed('mutations')) };
  async function ask(session, query) {
    const { result } = await engine.answer(program, session, {
      body: JSON.stringify({ query }),
      headers: {},
    });
    return JSON.parse(result.body).data;
  }
  const home = async (session) =>
    (await ask(session, '{ people { residence { id } } }')).people[0].residence.id;
  await ask('first', 'mutation { move(input: { person: 1, house: 3 }) { ok } }');
  expect([await home('first'), await home('second')]).toEqual(['3', '1']);
});

test('a preview is told the likely cause of an error in its answer', async () => {
  async function adviceOn(exercise, files, operation) {
    const request = { body: JSON.stringify(operation), headers: {} };
    return (await engine.answer({ exercise, files }, exercise, request)).result.advice;
  }
  const throwing = solutionWith(...inResolver('return person.no.such'));
  expect(await adviceOn('resolvers', throwing, { query: '{ people { fullName } }' })).toMatch(
    /at schema\.ts, line \d+/,
  );
  const query = 'mutation ($input: MoveInput!) { move(input: $input) { ok } }';
  const variables = { input: { person: '1', residenceId: '3' } };
  expect(await adviceOn('store', {}, { query, variables })).toMatch(/rejected your request.*residenceId/s);
});
