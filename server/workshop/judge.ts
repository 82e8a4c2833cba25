import { isDeepStrictEqual } from 'node:util';
import { type FormattedExecutionResult, GraphQLError, type GraphQLSchema, validate } from 'graphql';
import { plainSchema } from '../graphql/plain/schema.ts';
import { relaySchema } from '../graphql/schema.ts';
import { parseGlobalId } from '../village/global-id.ts';
import { thisYear } from '../village/settings.ts';
import { causesFirst, withAdvice } from './advice.ts';
import { answerTree, withoutTypes, withTypes } from './answer-tree.ts';
import { causeOfWrongValue } from './arguments.ts';
import { matchVariables, missingConstructs } from './constructs.ts';
import { differences } from './differences.ts';
import { type Draft, type Parsed, parseDraft } from './draft.ts';
import { wrongEffects } from './effects.ts';
import type { Exercise } from './exercise.ts';
import { llangraff, type Outcome, otherVillage, type ThrowawayVillage } from './throwaway.ts';

const SCHEMAS = { plain: plainSchema, relay: relaySchema };

const CHECK_DIRECTIVES =
  'Check your directives. When `if` is true, `@skip` leaves a field out, and `@include` keeps it.';

export interface Verdict {
  /** Empty if the answer is right. Code in them is between backticks. */
  problems: string[];
  /** What the answer gave, if it ran. For a wrong answer, this is from the run that failed. */
  result?: FormattedExecutionResult;
  /** What the solution gave in the same run. Left out if a wrong answer gave the same. */
  wanted?: FormattedExecutionResult;
}

/** One run of both the answer and the solution. With no `trial`, each uses its own variables. */
interface Round {
  village: ThrowawayVillage;
  trial?: Record<string, unknown>;
  wanted: Outcome;
}

const run = (village: ThrowawayVillage, { api }: Exercise, parsed: Parsed, variables = parsed.variables) =>
  village.run(api, { ...parsed, query: withTypes(parsed.document), variables });

async function runSolution(exercise: Exercise) {
  const variables = JSON.stringify(exercise.solutionVariables);
  const solution = parseDraft({ query: exercise.solution, variables });
  const rounds: Round[] = [];
  for (const trial of [undefined, ...exercise.trials]) {
    for (const village of [llangraff, otherVillage]) {
      const wanted = await run(village, exercise, solution, trial);
      const [error] = wanted.result.errors ?? [];
      if (error) throw new Error(`The solution to ${exercise.name} fails: ${error.message}`);
      rounds.push({ village, trial, wanted });
    }
  }
  return { solution, rounds, year: thisYear() };
}

const solved = new WeakMap<Exercise, Awaited<ReturnType<typeof runSolution>>>();

/** A solution is run once for all learners, and again at New Year, because weddings and births record the year. */
async function solve(exercise: Exercise) {
  const known = solved.get(exercise);
  const current = known?.year === thisYear() ? known : await runSolution(exercise);
  solved.set(exercise, current);
  return current;
}

function describeVariable([name, value]: [string, unknown]): string {
  if (value === undefined) return `\`$${name}\` left out`;
  const node = typeof value === 'string' && parseGlobalId(value);
  return `\`$${name}\` set to \`${JSON.stringify(value)}\`${node ? `, the id of a ${node.type}` : ''}`;
}

/** A trial's values, under the learner's names for the variables. */
function trialVariables(trial: Record<string, unknown>, solution: Parsed, answer: Parsed) {
  return Object.fromEntries(
    matchVariables(solution, answer).flatMap(({ name, answerNames }) =>
      answerNames.map((own) => [own, trial[name]]),
    ),
  );
}

/** An error in a trial is about the variables that we sent, so the usual advice would mislead. */
function adviceInTrial(message: string): string {
  return /was not provided/.test(message)
    ? `${message} A variable can be left out only if it has a default, or has no \`!\`.`
    : message;
}

function compare(exercise: Exercise, solution: Parsed, answer: Parsed, round: Round, given: Outcome) {
  const schema = SCHEMAS[exercise.api];
  const { trial, wanted } = round;
  const [error] = causesFirst(given.result.errors ?? []);
  if (error) return [trial ? adviceInTrial(error.message) : withAdvice(error, schema)];

  function withCause(problems: string[]) {
    const cause = causeOfWrongValue({ ...solution, variables: trial ?? solution.variables }, answer);
    return cause ? [...problems, cause] : problems;
  }
  const effects = wanted.after && given.after ? wrongEffects(wanted.after, given.after) : [];
  if (effects.length > 0) return withCause(effects);

  const tree = (parsed: Parsed, { result }: Outcome) =>
    answerTree(schema, parsed, result.data, exercise.through);
  const found = differences(tree(solution, wanted), tree(answer, given));
  const messages = found.map(({ message }) => message);
  if (found[0]?.kind === 'value') return withCause(messages);
  const isAboutDirectives = found.length > 0 && /@(skip|include)/.test(exercise.solution);
  return isAboutDirectives ? [...messages.slice(0, 1), CHECK_DIRECTIVES] : messages;
}

/** The two results are shown side by side, so `wanted` is left out when it would look the same. */
function failure(problems: string[], given: Outcome, wanted: Outcome): Verdict {
  const shown = withoutTypes({ result: given.result, wanted: wanted.result });
  return isDeepStrictEqual(shown.result, shown.wanted)
    ? { problems, result: shown.result }
    : { problems, ...shown };
}

async function judgeValid(exercise: Exercise, answer: Parsed): Promise<Verdict> {
  const { solution, rounds } = await solve(exercise);
  const { operation } = solution.operation;
  if (answer.operation.operation !== operation)
    return { problems: [`The answer to this one is a \`${operation}\`. To look something up, use Run.`] };

  const constructs = missingConstructs(SCHEMAS[exercise.api], exercise, solution, answer);
  let firstResults: Omit<Verdict, 'problems'> | undefined;
  for (const round of rounds) {
    const { village, trial, wanted } = round;
    const changed = trial ? trialVariables(trial, solution, answer) : {};
    const tried = { ...answer, variables: { ...answer.variables, ...changed } };
    const given = await run(village, exercise, tried);
    firstResults ??= withoutTypes({ result: given.result, wanted: wanted.result });

    const [first, ...rest] =
      constructs.length > 0 ? constructs : compare(exercise, solution, tried, round, given);
    if (first === undefined) continue;
    const changes = Object.entries(changed).map(describeVariable).join(' and ');
    const where = [village === otherVillage && 'in the second village', trial && `with ${changes}`].filter(
      Boolean,
    );
    const preface = where.length > 0 ? `It works as you ran it, but not ${where.join(', ')}. ` : '';
    return failure([preface + first, ...rest], given, wanted);
  }
  return { ...firstResults, problems: [] };
}

function explain(error: GraphQLError, schema: GraphQLSchema): string {
  const line = error.locations?.[0]?.line;
  return (line ? `Line ${line}: ` : '') + withAdvice(error, schema);
}

/** Judges an answer by what it does, on two villages, and says what is wrong with it. */
export async function judge(exercise: Exercise, draft: Draft): Promise<Verdict> {
  const schema = SCHEMAS[exercise.api];
  try {
    const answer = parseDraft(draft);
    const errors = validate(schema, answer.document);
    if (errors.length === 0) return await judgeValid(exercise, answer);
    const problems = new Set(causesFirst(errors).map((error) => explain(error, schema)));
    return { problems: [...problems].slice(0, 3) };
  } catch (error) {
    if (error instanceof GraphQLError) return { problems: [explain(error, schema)] };
    throw error;
  }
}
