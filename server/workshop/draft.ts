import { type DocumentNode, GraphQLError, Kind, type OperationDefinitionNode, parse } from 'graphql';
import { z } from 'zod';
import { variableValues } from './exercise.ts';

/** An operation as the learner has typed it. */
export const draftShape = z.object({ query: z.string().max(10_000), variables: z.string().max(10_000) });

export type Draft = z.infer<typeof draftShape>;

export interface Parsed {
  query: string;
  variables: Record<string, unknown>;
  document: DocumentNode;
  operation: OperationDefinitionNode;
}

/** Far more than any exercise needs, but too few to overflow the parser's stack. */
const MAX_TOKENS = 1000;

function readJson(text: string) {
  try {
    return variableValues.parse(JSON.parse(text.trim() || '{}'));
  } catch {
    throw new GraphQLError(
      'The variables should be a JSON object, with double quotes, like `{ "kind": "child" }`.',
    );
  }
}

function parseVariables(text: string) {
  const values = readJson(text);
  const withDollar = Object.keys(values).find((name) => name.startsWith('$'));
  if (withDollar)
    throw new GraphQLError(`Leave out the \`$\` in the variables: write \`"${withDollar.slice(1)}"\`.`);
  return values;
}

/** Throws a `GraphQLError` unless the draft is one query or mutation, with variables that can be read. */
export function parseDraft({ query, variables }: Draft): Parsed {
  if (!/^\s*[^#\s]/m.test(query)) throw new GraphQLError('There is no query yet. Start with `{`.');
  const document = parse(query, { maxTokens: MAX_TOKENS });
  const operations = document.definitions.filter((node) => node.kind === Kind.OPERATION_DEFINITION);
  const [operation] = operations;
  if (!operation || operations.length > 1)
    throw new GraphQLError(`Write one query or mutation. There are ${operations.length} here.`);
  if (operation.operation === 'subscription')
    throw new GraphQLError('A subscription cannot run in a lesson. Try it in GraphiQL.');
  return { query, variables: parseVariables(variables), document, operation };
}
