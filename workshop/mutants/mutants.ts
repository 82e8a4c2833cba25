import { astFromValue, type GraphQLInputType, Kind, parse, print, typeFromAST } from 'graphql';
import { packagePath } from '../../db/package-path.ts';
import { readWorkshop } from '../../scripts/lessons/read-workshop.ts';
import { plainSchema } from '../../server/graphql/plain/schema.ts';
import { relaySchema } from '../../server/graphql/schema.ts';
import type { Exercise as QueryExercise } from '../../server/workshop/exercise.ts';
import { judge as judgeQuery } from '../../server/workshop/judge.ts';
import type { Engine } from '../runner/engine/engine.ts';
import { type Exercise as CodeExercise, EXERCISES, solutionOf, starterOf } from '../runner/exercise.ts';
import { mutatedTexts } from './mutant.ts';
import { mutateGraphql, nearbyValues } from './mutate-graphql.ts';
import { mutateTypescript } from './mutate-typescript.ts';

/** Checks one mutant. It gives what the learner would be told, or null if the mutant passes. */
export type Mutant = (engine: Engine) => Promise<string | null>;

function queryMutants(exercise: QueryExercise): Map<string, Mutant> {
  const { api, solution, solutionVariables } = exercise;
  const schema = api === 'plain' ? plainSchema : relaySchema;
  const mutant = (query: string, variables: object) => async () =>
    (await judgeQuery(exercise, { query, variables: JSON.stringify(variables) })).problems.join('\n') || null;

  const mutants = new Map<string, Mutant>();
  const written: Record<string, string> = {};
  const [operation] = parse(solution).definitions;
  const definitions = (operation?.kind === Kind.OPERATION_DEFINITION && operation.variableDefinitions) || [];
  for (const definition of definitions) {
    const name = definition.variable.name.value;
    const type = typeFromAST(schema, definition.type) as GraphQLInputType;
    const { [name]: value, ...others } = solutionVariables;
    if (value === undefined) continue;
    written[name] = print(astFromValue(value, type) ?? { kind: Kind.NULL });
    mutants.set(`$${name} not given`, mutant(solution, others));
    for (const other of nearbyValues(value, type))
      mutants.set(
        `$${name} given as ${JSON.stringify(other)}`,
        mutant(solution, { ...others, [name]: other }),
      );
  }
  for (const [label, query] of mutatedTexts(solution, mutateGraphql(schema, solution, written)))
    mutants.set(label, mutant(query, solutionVariables));
  return mutants;
}

function codeMutants(exercise: CodeExercise): Map<string, Mutant> {
  const files = solutionOf(exercise);
  const mutants = new Map<string, Mutant>();
  for (const file of Object.keys(starterOf(exercise))) {
    const source = files[file] ?? '';
    for (const [label, text] of mutatedTexts(source, mutateTypescript(relaySchema, file, source)))
      mutants.set(
        label,
        async (engine) => (await engine.check(exercise.name, { ...files, [file]: text })).problem,
      );
  }
  return mutants;
}

/** For each exercise, by name, a function that makes the mutants of its solution, by label. */
export const MUTANTS = new Map([
  ...readWorkshop(packagePath()).exercises.map((each) => [each.name, () => queryMutants(each)] as const),
  ...EXERCISES.map((each) => [each.name, () => codeMutants(each)] as const),
]);
