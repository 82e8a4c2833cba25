import {
  type ASTNode,
  type DocumentNode,
  type GraphQLSchema,
  Kind,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import type { Parsed } from './draft.ts';
import type { Exercise } from './exercise.ts';

// Checks that a query uses the construct that its lesson is about, which its result alone cannot show.

const nodesIn = (ancestors: readonly (ASTNode | readonly ASTNode[])[]) =>
  ancestors.filter((node): node is ASTNode => 'kind' in node);

/** Each use of a variable, with the argument that it feeds: "relationship", "input.person". */
function variableUses(document: DocumentNode) {
  const uses: { name: string; argument: string }[] = [];
  visit(document, {
    VariableDefinition: () => false,
    Variable({ name }, _key, parent, _path, ancestors) {
      const argument = nodesIn([...ancestors, parent ?? []])
        .flatMap((node) =>
          node.kind === Kind.ARGUMENT || node.kind === Kind.OBJECT_FIELD ? node.name.value : [],
        )
        .join('.');
      uses.push({ name: name.value, argument });
    },
  });
  return uses;
}

/** For each of the solution's variables, the answer's variables that feed the same argument. */
export function matchVariables(solution: Parsed, answer: Parsed) {
  const given = variableUses(answer.document);
  return variableUses(solution.document).map(({ name, argument }) => ({
    name,
    argument,
    answerNames: given.filter((use) => use.argument === argument).map((use) => use.name),
  }));
}

function fieldUses(schema: GraphQLSchema, document: DocumentNode) {
  const types = new TypeInfo(schema);
  const uses: { name: string; coordinate: string; isInFragment: boolean }[] = [];
  visit(
    document,
    visitWithTypeInfo(types, {
      Field({ name }, _key, _parent, _path, ancestors) {
        uses.push({
          name: name.value,
          coordinate: `${types.getParentType()}.${name.value}`,
          isInFragment: nodesIn(ancestors).some(({ kind }) => kind === Kind.FRAGMENT_DEFINITION),
        });
      },
    }),
  );
  return uses;
}

function wantsVariable(argument: string): string {
  if (argument === 'if') return 'Use a directive, `@include` or `@skip`, whose `if` comes from a variable.';
  return `\`${argument}\` should come from one variable, as in \`${argument}: $something\`.`;
}

/**
 * A construct could be in the query but have no effect. The judge catches that later: it tries each variable
 * with other values, and the result matches only if it came by the required route.
 */
export function missingConstructs(
  schema: GraphQLSchema,
  { trials, through, inFragment }: Exercise,
  solution: Parsed,
  answer: Parsed,
): string[] {
  const fields = fieldUses(schema, answer.document);
  const variables = (trials.length > 0 ? matchVariables(solution, answer) : [])
    .filter(({ answerNames }) => answerNames.length === 0)
    .map(({ argument }) => wantsVariable(argument));
  const routes = through
    .filter((route) => !fields.some(({ name }) => name === route))
    .map((route) => `This exercise is about \`${route}\`, so your query should use that field.`);
  const repeats = inFragment.flatMap((wanted) => {
    const isWanted = ({ coordinate }: { coordinate: string }) => coordinate === wanted;
    const uses = fields.filter(isWanted);
    if (uses.length > fieldUses(schema, solution.document).filter(isWanted).length)
      return `\`${wanted}\` is written ${uses.length} times. Move it into one named fragment, and delete the copies.`;
    const isOutsideFragment = uses.length > 0 && !uses.some(({ isInFragment }) => isInFragment);
    return isOutsideFragment ? `\`${wanted}\` should be inside a named fragment.` : [];
  });
  return [...new Set([...variables, ...routes, ...repeats])];
}
