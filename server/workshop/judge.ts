import { type FormattedExecutionResult, GraphQLError, type GraphQLSchema, validate } from 'graphql';
import { plainSchema } from '../graphql/plain/schema.ts';
import { relaySchema } from '../graphql/schema.ts';
import { thisYear } from '../village/mutations/checks.ts';
import { withAdvice } from './advice.ts';
import { answerTree, withoutTypes, withTypes } from './answer-tree.ts';
import { matchVariables, missingConstructs } from './constructs.ts';
import { differences } from './differences.ts';
import { type Draft, type Parsed, parseDraft } from './draft.ts';
import { wrongEffects } from './effects.ts';
import type { Exercise } from './exercise.ts';
import { elsewhere, llangraff, type Outcome, type Throwaway } from './throwaway.ts';

const SCHEMAS = { plain: plainSchema, relay: relaySchema };

export interface Verdict {
  /** None if the answer is right. Code in them is between backticks. */
  problems: string[];
  /** What the answer gave in Llangraff, if it got as far as running, and what the solution gives. */
  result?: FormattedExecutionResult;
  wanted?: FormattedExecutionResult;
}

/** One run of both the answer and the solution. With no `trial`, each uses its own variables. */
interface Round {
  village: Throwaway;
  trial?: Record<string, unknown>;
  wanted: Outcome;
}

const run = (village: Throwaway, { api }: Exercise, parsed: Parsed, variables = parsed.variables) =>
  village.run(api, { ...parsed, query: withTypes(parsed.document), variables });

async function runSolution(exercise: Exercise) {
  const solution = parseDraft({
    query: exercise.solution,
    variables: JSON.stringify(exercise.solutionVariables),
  });
  const rounds: Round[] = [];
  for (const trial of [undefined, ...exercise.trials]) {
    for (const village of [llangraff, elsewhere]) {
      const wanted = await run(village, exercise, solution, trial);
      const [error] = wanted.result.errors ?? [];
      if (error) throw new Error(`The solution to ${exercise.name} fails: ${error.message}`);
      rounds.push({ village, trial, wanted });
    }
  }
  return { solution, rounds, year: thisYear() };
}

const solved = new WeakMap<Exercise, Awaited<ReturnType<typeof runSolution>>>();

/** A solution is run once for all learners, and again at New Year, since weddings and births are dated. */
async function solve(exercise: Exercise) {
  const known = solved.get(exercise);
  const current = known?.year === thisYear() ? known : await runSolution(exercise);
  solved.set(exercise, current);
  return current;
}

/** The answer's variables in a trial, under the learner's names for them, and how to say so. */
function onTrial(trial: Record<string, unknown>, solution: Parsed, answer: Parsed) {
  const values = Object.fromEntries(
    matchVariables(solution, answer).flatMap(({ name, standIns }) =>
      standIns.map((own) => [own, trial[name]]),
    ),
  );
  const told = Object.entries(values).map(([name, value]) =>
    value === undefined ? `\`$${name}\` left out` : `\`$${name}\` set to \`${JSON.stringify(value)}\``,
  );
  return { variables: { ...answer.variables, ...values }, told: `with ${told.join(' and ')}` };
}

function compare(exercise: Exercise, solution: Parsed, wanted: Outcome, answer: Parsed, given: Outcome) {
  if (given.result.errors) return given.result.errors.slice(0, 1).map(({ message }) => message);
  const effects = wanted.after && given.after ? wrongEffects(wanted.after, given.after) : [];
  if (effects.length > 0) return effects;
  const tree = (parsed: Parsed, { result }: Outcome) =>
    answerTree(SCHEMAS[exercise.api], parsed, result.data, exercise.through);
  return differences(tree(solution, wanted), tree(answer, given));
}

async function judgeValid(exercise: Exercise, answer: Parsed): Promise<Verdict> {
  const { solution, rounds } = await solve(exercise);
  const { operation } = solution.operation;
  if (answer.operation.operation !== operation)
    return { problems: [`The answer to this one is a \`${operation}\`. To look something up, use Run.`] };

  const constructs = missingConstructs(SCHEMAS[exercise.api], exercise, solution, answer);
  let shown: Omit<Verdict, 'problems'> | undefined;
  for (const { village, trial, wanted } of rounds) {
    const tried = trial && onTrial(trial, solution, answer);
    const given = await run(village, exercise, answer, tried?.variables);
    shown ??= withoutTypes({ result: given.result, wanted: wanted.result });
    const problems = constructs.length > 0 ? constructs : compare(exercise, solution, wanted, answer, given);
    const where = [village === elsewhere && 'in the second village', tried?.told].filter(Boolean).join(', ');
    const preface = where && `Right so far, but not ${where}. `;
    // In a trial the variables are ours, so advice about the learner's would mislead.
    const told = trial ? problems : problems.map((text) => withAdvice(text, SCHEMAS[exercise.api]));
    if (told.length > 0) return { ...shown, problems: told.map((text, i) => (i ? text : preface + text)) };
  }
  return { ...shown, problems: [] };
}

function explain({ message, locations }: GraphQLError, schema: GraphQLSchema): string {
  return (locations?.[0] ? `Line ${locations[0].line}: ` : '') + withAdvice(message, schema);
}

/** Judges an answer by what it does, on two villages, and says what is wrong with it. */
export async function judge(exercise: Exercise, draft: Draft): Promise<Verdict> {
  const schema = SCHEMAS[exercise.api];
  try {
    const answer = parseDraft(draft);
    const errors = validate(schema, answer.document);
    return errors.length > 0
      ? { problems: errors.slice(0, 3).map((error) => explain(error, schema)) }
      : await judgeValid(exercise, answer);
  } catch (error) {
    if (error instanceof GraphQLError) return { problems: [explain(error, schema)] };
    throw error;
  }
}
