import { type DocumentNode, Kind, type ValueNode, valueFromASTUntyped, visit } from 'graphql';
import type { Parsed } from './draft.ts';

// When an answer has the right fields but the wrong values, the cause is in its arguments.

interface ArgumentValue {
  field: string;
  /** "first", or "input.person" for a field of an input object. */
  path: string;
  value: unknown;
  /** The variable that the value came from, if any. */
  variable?: string;
}

function leaves(path: string, value: unknown): [path: string, value: unknown][] {
  if (Array.isArray(value)) return value.flatMap((item) => leaves(path, item));
  if (typeof value !== 'object' || value === null) return [[path, value]];
  return Object.entries(value).flatMap(([key, inner]) => leaves(`${path}.${key}`, inner));
}

function argumentValues({ document, operation, variables }: Parsed): ArgumentValue[] {
  const defaults = (operation.variableDefinitions ?? []).map(({ variable, defaultValue }) => [
    variable.name.value,
    defaultValue && valueFromASTUntyped(defaultValue),
  ]);
  const known = { ...Object.fromEntries(defaults), ...variables };
  const variableIn = (node: ValueNode) => (node.kind === Kind.VARIABLE ? node.name.value : undefined);

  const values: ArgumentValue[] = [];
  visit(document, {
    Field(field) {
      for (const { name, value: node } of field.arguments ?? [])
        for (const [path, value] of leaves(name.value, valueFromASTUntyped(node, known)))
          values.push({ field: field.name.value, path, value, variable: variableIn(node) });
    },
  });
  return values;
}

function fieldNames(document: DocumentNode): string[] {
  const names: string[] = [];
  visit(document, { Field: ({ name }) => void names.push(name.value) });
  return names;
}

function causeInArguments(solution: Parsed, answer: Parsed): string | undefined {
  const [wanted, given] = [argumentValues(solution), argumentValues(answer)];
  const sameArgument = (a: ArgumentValue, b: ArgumentValue) => a.field === b.field && a.path === b.path;
  const lacking = wanted.find((a) => !given.some((b) => sameArgument(a, b) && a.value === b.value));
  if (!lacking) {
    const extra = given.find((b) => !wanted.some((a) => sameArgument(a, b)));
    return extra && `Check the \`${extra.path}\` that you gave to \`${extra.field}\`, or leave it out.`;
  }

  const { field, path } = lacking;
  if (!fieldNames(answer.document).includes(field)) return `Your answer does not use \`${field}\`.`;
  const own = given.find((b) => sameArgument(lacking, b));
  if (!own) return `\`${field}\` is not given \`${path}\`.`;
  if (own.variable && own.value === undefined)
    return `\`$${own.variable}\` has no value. Give it one in the Variables box.`;
  const source = own.variable ? ` It comes from \`$${own.variable}\`.` : '';
  return `Check the value of \`${path}\` in \`${field}\`.${source}`;
}

function causeInOrder(solution: Parsed, answer: Parsed): string | undefined {
  const topFields = ({ operation }: Parsed) =>
    operation.selectionSet.selections.flatMap((node) => (node.kind === Kind.FIELD ? node.name.value : []));
  const [wanted, given] = [topFields(solution), topFields(answer)];
  const isReordered =
    String(wanted) !== String(given) && String(wanted.toSorted()) === String(given.toSorted());
  return isReordered && solution.operation.operation === 'mutation'
    ? 'The fields of a mutation run in the order that you write them.'
    : undefined;
}

/** Says where to look, without giving the right value. */
export const causeOfWrongValue = (solution: Parsed, answer: Parsed): string | undefined =>
  causeInOrder(solution, answer) ?? causeInArguments(solution, answer);
