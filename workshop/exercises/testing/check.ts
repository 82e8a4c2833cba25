import type { Check, Steps, Trial } from '../../runner/checking/check.ts';
import { Code } from '../../runner/checking/code.ts';
import { assert } from '../../runner/checking/expect.ts';
import { screenCheck } from '../../runner/checking/screen-bench.ts';
import { loadTestingLibrary } from '../../runner/checking/testing-library.ts';
import { LLANGRAFF } from '../../runner/checking/villages.ts';
import { packagesFor } from '../../runner/worker/packages.ts';
import { modulesOf } from '../../runner/worker/translate.ts';

/** One edit to a given file. `missed` says what it breaks, and how a test could notice. */
interface Bug {
  file: string;
  from: string;
  to: string;
  missed: string;
}

const BUGS: Record<string, Bug> = {
  'A test fails if fullName is the wrong way round': {
    file: 'schema.ts',
    from: '({ name, family }) =>',
    to: '({ name: family, family: name }) =>',
    missed:
      'fullName gives "Jones Lowri". A test with no `expect` cannot fail. Compare the result with `expect(result).toEqual({ data: … })`.',
  },
  'A test fails if an unknown id finds somebody': {
    file: 'schema.ts',
    from: '?? null',
    to: '?? PEOPLE[0]',
    missed:
      'an unknown id gives Lowri. Ask for a person such as 99, and expect `{ data: { person: null } }`.',
  },
  'A test fails if an unknown id is an error': {
    file: 'schema.ts',
    from: '?? null',
    to: "?? (() => { throw new Error('No such person.'); })()",
    missed:
      'the resolver throws for an unknown id. The field is then null too, so compare the whole result, and not only its `data`.',
  },
  'A test fails if Birth shows the wrong year': {
    file: 'Birth.tsx',
    from: '{birthYear}.',
    to: '{birthYear + 1}.',
    missed:
      'Birth says "Lowri was born in 1950." Find the paragraph with `await screen.findByRole(\'paragraph\')`, and compare its `textContent`.',
  },
  'A test fails if Birth forgets that a year can be unknown': {
    file: 'Birth.tsx',
    from: 'birthYear === null',
    to: 'false',
    missed:
      'Birth says "Owain was born in null." Render `<Birth id={18} />`, and compare the whole sentence.',
  },
};

/** Runs the learner's tests, and gives the first that fails. */
async function firstFailure(code: Code): Promise<{ name: string; error: unknown } | undefined> {
  const { cleanup } = await loadTestingLibrary();
  code.run('tests.tsx');
  for (const { name, run } of code.get<{ name: string; run(): unknown }[]>('vitest.ts', 'tests')) {
    try {
      await run();
    } catch (error) {
      // The place to look is the learner's test, and not the `expect` that threw.
      if (error instanceof Error) error.stack = error.stack?.replace(/^.*\/vitest\.ts:.*$/gm, '');
      return { name, error };
    } finally {
      cleanup();
    }
  }
}

async function expectCaught({ sources }: Code, { file, from, to, missed }: Bug) {
  const source = sources[file] ?? '';
  assert(source.includes(from), `The check needs ${file} as it was given. Put back \`${from}\`.`);
  const files = { ...sources, [file]: source.replace(from, to) };
  const modules = modulesOf(files);
  const broken = new Code(files, modules, await packagesFor(Object.values(modules)));
  const failure = await firstFailure(broken).finally(() => broken.close());
  assert(failure, `Your tests all pass, even when ${missed}`);
}

/** The tests bring their own people, so a second village would only repeat the step. */
const once =
  (step: (code: Code) => Promise<void>) =>
  async ({ code, records }: Trial) => {
    if (records === LLANGRAFF) await step(code);
  };

const steps: Steps<Trial> = {
  'Your tests pass while the code is right': once(async (code) => {
    const failure = await firstFailure(code);
    assert(
      !failure,
      `The test "${failure?.name}" fails, although the code is right.\n${failure && code.explain(failure.error)}\nCheck what it expects, and that \`graphql\` and \`findByRole\` each have an \`await\`.`,
    );
  }),
};
for (const [name, bug] of Object.entries(BUGS)) steps[name] = once((code) => expectCaught(code, bug));

export const check: Check = { ...screenCheck({}), steps };
