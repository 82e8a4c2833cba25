import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../db/package-path.ts';
import { EXERCISES, freshFilesOf, hintsOf, solutionOf, starterOf } from '../runner/exercise.ts';
import { problemWith, verdictOn } from '../runner/testing/try.ts';
import { CODE_MISTAKES } from '../testing/code-mistakes.ts';
import { WHOLE_APP_ANSWERS, WHOLE_APP_MISTAKES } from '../testing/whole-app-answers.ts';

const WHY_STARTERS_FAIL = {
  'object-types': 'no type called Person',
  resolvers: 'Person has no field called fullName',
  arguments: 'no enum called Kind',
  unions: 'no union called Found',
  context: 'Query has no field called canEdit',
  mutations: 'no type called MoveInput',
  batching: 'It took 11',
  serving: /should be .*"viewer":"clerk".*\n.*null/,
  components: 'should be "Lowri Jones", but there is none',
  lists: 'On Afon Stryd, the list of doors',
  state: 'With "wen" typed',
  fragments: 'but is     "Who?"',
  composing: 'At 1 Afon Stryd, the list of cards',
  containers: 'but is     "With a container:"',
  'root-query': 'should be 1, but is 0',
  refetching: 'After "child" is pressed',
  pagination: 'After one press',
  store: 'no mutation was sent',
  optimistic: 'While waiting, the heading',
  compiler: /Undefined fragment.*`fullname`.*Expected selections.*Missing required argument/s,
  'building-nodes': 'Person does not implement Node yet',
  environment: 'does not return an Environment yet',
  'errors-and-nulls': 'Without `@catch`, an error looks like a null',
  'add-and-remove': 'After two streets are added, the list',
  subscriptions: 'No subscription is open',
  testing: 'even when fullName gives "Jones Lowri"',
};

test('the catalogue lists every exercise', () => {
  const folders = readdirSync(packagePath('workshop/exercises'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'given')
    .map(({ name }) => name);
  expect(EXERCISES.map(({ name }) => name).sort()).toEqual(folders.sort());
  expect(Object.keys(WHY_STARTERS_FAIL).sort()).toEqual(folders);
});

describe.each(EXERCISES)('$name', (exercise) => {
  test('the starter fails for the reason that it should', async () => {
    const { problem } = await verdictOn(exercise.name, freshFilesOf(exercise));
    expect(problem).toMatch(WHY_STARTERS_FAIL[exercise.name]);
  });

  test('the solution passes every step, with no warning', async () => {
    const { steps, ...verdict } = await verdictOn(exercise.name, solutionOf(exercise));
    expect(verdict).toEqual({ problem: null, passed: steps.length, printed: [] });
    expect(steps.length).toBeGreaterThan(1);
  });

  test('there is one file to edit, with the same task as its solution, and there are hints', () => {
    const [[file, starter], ...others] = Object.entries(starterOf(exercise));
    const task = (text) => /^(\/\/.*\r?\n)+/.exec(text)[0];
    expect(others).toEqual([]);
    expect(task(starter)).toBe(task(solutionOf(exercise)[file]));
    expect(hintsOf(exercise).length).toBeGreaterThan(1);
  });
});

test.each([
  [
    'object-types',
    'a resolver in place of expose',
    ["t.exposeString('family')", 't.string({ resolve: (p) => p.family })'],
  ],
  [
    'resolvers',
    'a promise',
    [
      /\(street, _args, \{ register \}\) => .*/,
      'async (s, _, c) => c.register.houses().filter((h) => h.streetId === s.id),',
    ],
  ],
  [
    'unions',
    'streets first',
    [/\[\s*\.\.\.register.peopleNamed[^\]]*\]/, '[...register.streetsNamed(q), ...register.peopleNamed(q)]'],
  ],
  [
    'batching',
    'no DataLoader',
    [
      /const residents = new DataLoader[\s\S]*?\n {2}\}\);/,
      `const ids = []; let all;
       const residents = { async load(id) {
         ids.push(id); await null; all ??= register.residentsOfAll(ids);
         return all.filter((person) => person.houseId === id);
       } };`,
    ],
  ],
  ['components', 'a plain apostrophe', [/title=\{.*\}>/, `title={name + "'s door"}>`]],
  ['lists', 'the address as a key', ['key={house.id}', 'key={house.name}']],
  [
    'fragments',
    'two names in place of one',
    [/^ +fullName/m, 'name family'],
    ['{person.fullName}', '{person.name} {person.family}'],
  ],
  [
    'composing',
    'edges',
    [/^ +nodes \{/m, 'edges { node {'],
    ['...PersonCard_person', '...PersonCard_person }'],
    ['nodes.map((person)', 'edges.map(({ node: person })'],
  ],
  [
    'pagination',
    'other names',
    [/\bcount: \{/, 'size: {'],
    ['$count', '$size'],
    ['"Villagers_allPeople"', '"Everyone_allPeople"'],
  ],
  ['store', 'fields in place of a spread', ['...Household_house', 'residents { nodes { name } }']],
  [
    'optimistic',
    'an updater',
    [
      /optimisticResponse: [\s\S]*?\n {6}\},/,
      "optimisticUpdater: (store) => void store.get(streetId).setValue(name, 'name'),",
    ],
  ],
  ['composing', 'the largest page', ['residents {', 'residents(first: 100) {']],
  [
    'composing',
    'the key on an element around each card',
    [
      '<PersonCard key={person.id} person={person} />',
      '<div key={person.id}><PersonCard person={person} /></div>',
    ],
  ],
  [
    'refetching',
    'the buttons written out, with no keys',
    [
      /\{KINDS\.map[\s\S]*?\n {6}\)\)\}/,
      ['parent', 'child', 'grandchild']
        .map(
          (kind) =>
            `<button aria-pressed={shown === '${kind}'} onClick={() => choose('${kind}')}>${kind}</button>`,
        )
        .join(''),
    ],
  ],
  [
    'refetching',
    'another name for the variable',
    ['(kind: {', '(which: {'],
    ['$kind', '$which'],
    ['{ kind }', '{ which: kind }'],
  ],
  ['root-query', 'other words for loading', ['<p>Loading…</p>', "'Still loading'"]],
  ...WHOLE_APP_ANSWERS,
])('%s passes with %s', async (name, _, ...edits) => {
  expect(await problemWith(name, ...edits)).toBeNull();
});

test.each([
  [
    'object-types',
    'a year that is never null',
    'should be of type Int, but is Int!',
    [', { nullable: true }', ''],
  ],
  [
    'resolvers',
    'every street the same',
    /street\.name\n.*"Glyn Stryd"\n.*"Afon Stryd"/,
    ['register.streetOf(house),', 'register.street(1),'],
  ],
  [
    'resolvers',
    'no thought for the homeless',
    /another village, Cwm Arall.*\n.*\n.*residence/,
    ['houseId === null ? null : register.house(houseId)', 'register.house(houseId ?? 1)'],
  ],
  [
    'arguments',
    'null taken for a family',
    'people(family: null)',
    ['family == null', 'family === undefined'],
  ],
  ['arguments', 'an empty name taken for none', 'people(family: "")', ['family == null', '!family']],
  ['arguments', 'lists inside a list', 'a list inside a list', ['children.flatMap', 'children.map']],
  [
    'resolvers',
    'the context taken second',
    'its third argument',
    ['(street, _args, { register })', '(street, { register })'],
  ],
  ['batching', 'one resident to a house', 'must be an array', ['people.filter(', 'people.find(']],
  [
    'batching',
    'an answer for each row',
    'mapping over the keys',
    [/return houseIds\.map[^;]*;/, 'return people;'],
  ],
  ['state', 'a handler called at once', 'A handler must be a function', ["() => setText('')", "setText('')"]],
  ['store', 'a refusal awaited as an error', 'comes to onCompleted', ['onCompleted:', 'onError:']],
  ['unions', 'no resolveType', 'Abstract type "Found" must resolve', [/resolveType: .*/, '']],
  ['context', 'Owain hidden by name', 'another village', ['!person.isPrivate', "person.name !== 'Owain'"]],
  [
    'context',
    'a way round by the house',
    '{ houses { residents { name } } }, asked by a visitor',
    [/residentsOf\(house.id\)\s*\.filter.*/, 'residentsOf(house.id),'],
  ],
  [
    'mutations',
    'only a word for it',
    'should have Dafydd in house 3',
    ['register.move(person.id, house.id);', ''],
  ],
  [
    'mutations',
    'a stale row',
    'data.move.person.residence.id',
    ['person: register.person(person.id)', 'person'],
  ],
  [
    'batching',
    'the whole table read',
    'but 21 were read',
    ['register.residentsOfAll(houseIds);', 'register.people();'],
  ],
  [
    'batching',
    'a loader that outlives its request',
    'another village',
    ['const residents = new', 'const residents = createContext.kept ??= new'],
  ],
  [
    'serving',
    'one dump for every schema',
    'schema that was passed in',
    ['printSchema(anySchema)', 'printSchema(schema)'],
  ],
  ['components', 'a name written in', 'should be  "Dafydd Jones"', ['{name} {family}', 'Lowri Jones']],
  [
    'lists',
    'positions as keys',
    '["3 Afon Stryd"]',
    ['(house) =>', '(house, at) =>'],
    ['key={house.id}', 'key={at}'],
  ],
  [
    'state',
    'props copied into state',
    'more people passed in',
    ['people.filter(', 'useState(people)[0].filter('],
  ],
  [
    'fragments',
    'a field that only Greeting asks for',
    'only the fields in its own fragment',
    [/^ +fullName/m, ''],
  ],
  ['fragments', 'a name written in', 'another village', ['{person.fullName}', 'Arthur Jones']],
  ['fragments', 'a field left over', 'asks for birthYear', [/^ +fullName/m, 'fullName birthYear']],
  [
    'composing',
    'no spread',
    /Forgetting to spread `PersonCard_person`.*\nat /,
    ['...PersonCard_person', 'fullName birthYear'],
  ],
  ['root-query', 'a count written in', 'With a count of 1', ['{ count }', '{ count: 2 }']],
  [
    'root-query',
    'no Suspense of its own',
    /"Loading" should be shown.*must be outside/s,
    [/<Suspense .*/, '<>'],
    ['</Suspense>', '</>'],
  ],
  [
    'refetching',
    'no transition',
    'outside a transition',
    ['startTransition(() =>', '((now) => now())(() =>'],
  ],
  ['pagination', 'too large a page', 'After one press', ['loadNext(4)', 'loadNext(100)']],
  ['store', 'the old house forgotten', 'After the move, 1 Afon Stryd', [/from \{[^}]*\}/, '']],
  [
    'store',
    'a refusal in its own words',
    'not one of the messages',
    ['response.move?.errors[0]?.messages[0]', "response.move.ok ? undefined : 'That did not work.'"],
  ],
  [
    'optimistic',
    'a change that is never taken back',
    'is refused',
    ['useMutation }', 'useMutation, useRelayEnvironment }'],
    [
      'function rename() {',
      "const environment = useRelayEnvironment(); function rename() { environment.commitUpdate((store) => store.get(streetId).setValue(name, 'name'));",
    ],
  ],
  ['compiler', 'the wrong relatives', '["Arthur"]', ['relationship: child', 'relationship: parent']],
  [
    'context',
    'someone hidden from the clerk too',
    /data\.people\n +is missing +\[\{"name":"Owain"\}\]\nQuery.people must not hide/,
    ["viewer === 'clerk' || ", ''],
  ],
  ['lists', 'a stray zero', '"0" should not be shown', ['</h2>', '</h2>{houses.length && null}']],
  ...CODE_MISTAKES,
  ...WHOLE_APP_MISTAKES,
])('%s fails with %s', async (name, _, complaint, ...edits) => {
  expect(await problemWith(name, ...edits)).toMatch(complaint);
});
