import { setTimeout as sleep } from 'node:timers/promises';
import { compileQuery } from 'graphql-jit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { houseId, ids, openVillage } from '../../testing/village.ts';
import { ALLOWED } from '../../village/queries/budget.ts';
import { RUNS_BEFORE_COMPILING } from './compiled.ts';

vi.mock('graphql-jit', { spy: true });

// The real API, with the async resolvers that a learner might add.
await vi.hoisted(async () => {
  const { setTimeout: sleep } = await import('node:timers/promises');
  const { builder } = await import('../builder.ts');
  const { PersonType } = await import('../types.ts');
  const { defineMutation } = await import('../mutations/define-mutation.ts');
  const { people } = await import('../../../db/tables/people.ts');
  const { InputError } = await import('../../village/input-error.ts');
  const { move } = await import('../../village/mutations/move.ts');
  const { transactional } = await import('../../village/mutations/transaction.ts');
  const { allPeople, relativesOf } = await import('../../village/people.ts');

  builder.queryFields((t) => ({
    everyone: t.field({
      type: [PersonType],
      args: { wait: t.arg.int({ defaultValue: 1 }) },
      resolve: async (_, { wait }, { reader }) => {
        await sleep(wait);
        return allPeople(reader, {}).nodes;
      },
    }),
    headcount: t.int({ resolve: async (_, __, { reader }) => await reader.db.$count(people) }),
    endless: t.int({
      nullable: true,
      resolve: async (_, __, { reader }) => {
        for (;;) await reader.db.$count(people).then(() => reader.budget.resetCounts());
      },
    }),
  }));
  builder.objectFields(PersonType, (t) => ({
    greeting: t.string({ resolve: async ({ name }) => `Helo, ${name}` }),
    promised: t.stringList({ resolve: ({ name }) => [Promise.resolve(name)] }),
    young: t.field({
      type: [PersonType],
      resolve: async (person) => {
        await sleep(person.id % 3);
        return relativesOf(person, 'child', {}).nodes;
      },
    }),
    secret: t.string({ nullable: true, resolve: () => Promise.reject(new InputError('Not telling.')) }),
  }));
  defineMutation('moveSoon', {
    description: 'Waits, and then moves someone.',
    input: (t) => ({ person: t.id({ required: true }), residence: t.id({ required: true }) }),
    resolve: async (context, input) => {
      await sleep(1);
      return move(context, input);
    },
    payload: { person: { type: PersonType } },
  });
  defineMutation('waitInside', {
    description: 'Awaits inside its transaction, which is a mistake.',
    input: () => ({}),
    resolve: transactional(async (tx) => {
      tx.journal.update('people', 1, { name: 'Before' });
      await sleep(1);
      tx.journal.update('people', 2, { name: 'After' });
    }),
    payload: {},
  });
});

function allow(limits) {
  const usual = { ...ALLOWED };
  Object.assign(ALLOWED, limits);
  onTestFinished(() => Object.assign(ALLOWED, usual));
}

/** Runs a query until it is compiled, and returns the answer, which must be the same each time. */
async function bothWays({ answer }, query) {
  vi.mocked(compileQuery).mockClear();
  const first = await answer(query);
  for (let run = 0; run < RUNS_BEFORE_COMPILING; run++) expect(await answer(query)).toEqual(first);
  expect(compileQuery.mock.results.map(({ value }) => typeof value.query)).toEqual(['function']);
  return first;
}

test('async resolvers answer, compiled and not', async () => {
  const { data } = await bothWays(
    openVillage(),
    '{ headcount everyone { greeting promised young { greeting } } }',
  );
  expect(data.headcount).toBe(18);
  expect(data.everyone[0]).toEqual({
    greeting: 'Helo, Lowri',
    promised: ['Lowri'],
    young: [{ greeting: 'Helo, Dafydd' }, { greeting: 'Helo, Bethan' }],
  });
});

test('a compiled query with async resolvers runs once', async () => {
  const village = openVillage();
  await bothWays(village, '{ headcount }');
  const statements = vi.spyOn(village.village.connection, 'execute');
  await village.data('{ headcount }');
  expect(statements.mock.calls.filter(([, sql]) => sql.includes('count('))).toHaveLength(1);
});

test('a rejected promise is an error at its field', async () => {
  expect(await bothWays(openVillage(), '{ person(databaseId: 1) { name secret } }')).toMatchObject({
    data: { person: { name: 'Lowri', secret: null } },
    errors: [{ message: 'Not telling.', path: ['person', 'secret'] }],
  });
});

test('reads after an await are batched, logged for their own request, and private', async () => {
  const village = openVillage();
  await village.change('updatePerson', { person: ids.Nia, isPrivate: true });
  const query = '{ headcount everyone { young { residence { number } } } }';
  const [one, other, seen] = await Promise.all([
    village.statements(query),
    village.statements(query),
    village.visitor.data(query),
  ]);
  expect([one.length, other.length]).toEqual([4, 4]);
  expect([seen.headcount, seen.everyone.length]).toEqual([17, 17]);
});

test('an async list counts towards the limit on the answer', async () => {
  allow({ objects: 20 });
  expect(await bothWays(openVillage(), '{ everyone { young { name } } }')).toMatchObject({
    data: null,
    errors: [{ message: expect.stringContaining('more than 20 objects') }],
  });
});

test('waiting does not count as work, even while the processor is busy with something else', async () => {
  const { data } = openVillage();
  await data('{ everyone { name } }');
  const waiting = data('{ everyone(wait: 50) { name } }');
  await sleep(20);
  const [now, usage] = [performance.now.bind(performance), process.cpuUsage];
  vi.spyOn(performance, 'now').mockImplementation(() => now() + 5000);
  vi.spyOn(process, 'cpuUsage').mockImplementation((since) =>
    since ? { user: 5_000_000, system: 0 } : usage(),
  );
  onTestFinished(() => vi.restoreAllMocks());
  expect((await waiting).everyone).toHaveLength(18);
});

test('work between awaits adds up to the limit on time', async () => {
  allow({ ms: 20 });
  expect(await openVillage().error('{ endless }')).toContain('more than 20 ms of work');
});

test('async mutations run in order, and give their results, refusals and SQL', async () => {
  const { data, change, statements } = openVillage();
  const moveTo = (house) =>
    `moveSoon(input: {person: "${ids.Nia}", residence: "${houseId(house)}"}) { person { greeting residence { databaseId } } }`;
  expect(await data(`mutation { a: ${moveTo(1)} b: ${moveTo(2)} }`)).toEqual({
    a: { person: { greeting: 'Helo, Nia', residence: { databaseId: 1 } } },
    b: { person: { greeting: 'Helo, Nia', residence: { databaseId: 2 } } },
  });
  expect(await change('moveSoon', { person: ids.Nia, residence: ids.Nia })).toMatchObject({
    ok: false,
    errors: [{ field: 'residence' }],
  });
  expect(await statements(`mutation { ${moveTo(3)} }`)).toContainEqual(
    expect.objectContaining({ sql: expect.stringMatching(/^update "people"/) }),
  );
});

test('an await inside a transaction is an error that says so, and nothing is written', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const { answer, records } = openVillage();
  const before = records();
  expect((await answer('mutation { waitInside(input: {}) { ok } }')).data).toEqual({ waitInside: null });
  expect(logged.mock.calls.join()).toContain('cannot be async');
  await sleep(20);
  expect(records()).toEqual(before);
});
