import {
  type ExecutionArgs,
  type GraphQLSchema,
  getVariableValues,
  type OperationDefinitionNode,
} from 'graphql';
import type { CompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import { compilerFor, directiveVariablesIn, type Variables } from './compile.ts';

/** Compiling costs as much as dozens of runs, so it waits until a query has been repeated. */
export const RUNS_BEFORE_COMPILING = 3;

/** The queries that one schema has been asked often enough to compile. */
export class CompiledQueries {
  readonly #compile: ReturnType<typeof compilerFor>;
  // An operation is the same object each time, for as long as Yoga keeps its parsed document.
  readonly #operations = new WeakMap<object, { number: number; directiveVariables: string[] }>();
  #operationCount = 0;
  readonly #runs = new LRUCache<string, number>({ max: 1000 });
  /** Sized by the length of the query's text. */
  readonly #compiled = new LRUCache<string, CompiledQuery | false>({ max: 100, maxSize: 100_000 });

  constructor(schema: GraphQLSchema) {
    this.#compile = compilerFor(schema);
  }

  /** Counts a run of this query. If it has been compiled, returns a function that runs it. */
  prepare(args: ExecutionArgs, operation: OperationDefinitionNode) {
    const definitions = operation.variableDefinitions ?? [];
    const { coerced } = getVariableValues(args.schema, definitions, args.variableValues ?? {});
    if (!coerced) return undefined;
    // A default lets a variable stand where null may not, and only the ordinary executor notices a null there.
    const withDefaults = definitions.filter(({ defaultValue }) => defaultValue);
    if (withDefaults.some(({ variable }) => coerced[variable.name.value] === null)) return undefined;

    const compiled = this.#compiledIfRepeated(args, operation, coerced);
    if (!compiled) return undefined;
    return () => compiled.query(undefined, args.contextValue, coerced);
  }

  #compiledIfRepeated({ document }: ExecutionArgs, operation: OperationDefinitionNode, variables: Variables) {
    let known = this.#operations.get(operation);
    if (!known) {
      known = { number: this.#operationCount++, directiveVariables: directiveVariablesIn(document) };
      this.#operations.set(operation, known);
    }
    const key = `${known.number} ${known.directiveVariables.map((name) => Number(variables[name] === true)).join('')}`;
    const compiled = this.#compiled.get(key);
    if (compiled !== undefined) return compiled;

    const runs = this.#runs.get(key) ?? 0;
    const size = document.loc?.source.body.length ?? 1;
    if (runs < RUNS_BEFORE_COMPILING || size > this.#compiled.maxSize) {
      this.#runs.set(key, runs + 1);
      return false;
    }
    const fresh = this.#compile(document, operation, variables);
    this.#runs.delete(key);
    this.#compiled.set(key, fresh, { size });
    return fresh;
  }
}
