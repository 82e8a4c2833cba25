import {
  assertInputType,
  coerceInputValue,
  type GraphQLSchema,
  type OperationDefinitionNode,
  typeFromAST,
  valueFromAST,
} from 'graphql';
import type { Variables } from './compile.ts';

/**
 * Like graphql's `getVariableValues`, but it finds the types only once. It gives undefined for variables
 * that compiled code must not be given, and the ordinary executor then says what is wrong with them.
 */
export function variableChecker(
  schema: GraphQLSchema,
  { variableDefinitions = [] }: OperationDefinitionNode,
) {
  const definitions = variableDefinitions.map((definition) => {
    const type = assertInputType(typeFromAST(schema, definition.type));
    return {
      name: definition.variable.name.value,
      type,
      preset: valueFromAST(definition.defaultValue, type),
    };
  });

  return (given: Variables): Variables | undefined => {
    const variables: Variables = {};
    let isValid = true;
    const refuse = () => {
      isValid = false;
    };
    for (const { name, type, preset } of definitions) {
      const value = Object.hasOwn(given, name) ? given[name] : undefined;
      if (value === undefined && preset !== undefined) variables[name] = preset;
      else {
        const coerced = coerceInputValue(value, type, refuse);
        if (value !== undefined) variables[name] = coerced;
      }
      // A default lets a variable stand where null may not, and only the ordinary executor notices a null there.
      if (variables[name] === null && preset !== undefined) refuse();
    }
    return isValid ? variables : undefined;
  };
}
