import type { DocumentNode, ExecutionArgs, GraphQLSchema, OperationDefinitionNode } from 'graphql';
import type { CompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import { UsedColumns } from '../../village/queries/used-columns.ts';
import type { Context } from '../../village/village.ts';
import { compilerFor, directiveVariablesIn, type Variables } from './compile.ts';
import { variableChecker } from './variables.ts';

/** Compiling costs as much as dozens of runs, so it waits until a query has been repeated. */
export const RUNS_BEFORE_COMPILING = 3;

/** A query that Yoga has parsed and validated. */
interface Query {
  number: number;
  document: DocumentNode;
  operation: OperationDefinitionNode;
  directiveVariables: string[];
  checkVariables: ReturnType<typeof variableChecker>;
  usedColumns: UsedColumns;
}

/** These caches are sized by the length of each query's text. */
const CACHE = { max: 100, maxSize: 100_000 };

/** The queries that one schema has been asked often enough to compile. */
export class CompiledQueries {
  readonly #schema: GraphQLSchema;
  readonly #compile: ReturnType<typeof compilerFor>;
  // An operation is the same object each time, for as long as Yoga keeps its parsed document.
  readonly #queries = new WeakMap<object, Query>();
  #queryCount = 0;
  readonly #runs = new LRUCache<string, number>({ max: 1000 });
  readonly #compiled = new LRUCache<string, CompiledQuery | false>(CACHE);
  readonly #byText = new LRUCache<string, { query: Query; operationName: unknown }>(CACHE);

  constructor(schema: GraphQLSchema) {
    this.#schema = schema;
    this.#compile = compilerFor(schema);
  }

  /** Counts a run of this query. If it has been compiled, returns a function that runs it. */
  prepare({ document, operationName, variableValues }: ExecutionArgs, operation: OperationDefinitionNode) {
    const query = this.#queries.get(operation) ?? {
      number: this.#queryCount++,
      document,
      operation,
      directiveVariables: directiveVariablesIn(document),
      checkVariables: variableChecker(this.#schema, operation),
      usedColumns: new UsedColumns(),
    };
    this.#queries.set(operation, query);
    const run = this.#prepare(query, variableValues ?? {});
    const text = document.loc?.source.body;
    if (run && text) this.#byText.set(text, { query, operationName }, { size: text.length });
    return run;
  }

  /** The same, from a query's text. It finds only one that `prepare` has compiled. */
  prepareText(text: string, operationName: unknown, variables: Variables) {
    const known = this.#byText.get(text);
    if (!known || (known.operationName ?? null) !== (operationName ?? null)) return undefined;
    return this.#prepare(known.query, variables);
  }

  #prepare(query: Query, given: Variables) {
    const variables = query.checkVariables(given);
    const compiled = variables && this.#compiledIfRepeated(query, variables);
    if (!compiled) return undefined;
    return (context: Context) => {
      context.reader.usedColumns = query.usedColumns;
      return compiled.query(undefined, context, variables);
    };
  }

  #compiledIfRepeated({ number, document, operation, directiveVariables }: Query, variables: Variables) {
    const key = `${number} ${directiveVariables.map((name) => Number(variables[name] === true)).join('')}`;
    const compiled = this.#compiled.get(key);
    if (compiled !== undefined) return compiled;

    const runs = this.#runs.get(key) ?? 0;
    const size = document.loc?.source.body.length ?? 1;
    if (runs < RUNS_BEFORE_COMPILING || size > CACHE.maxSize) {
      this.#runs.set(key, runs + 1);
      return false;
    }
    const fresh = this.#compile(document, operation, variables);
    this.#runs.delete(key);
    this.#compiled.set(key, fresh, { size });
    return fresh;
  }
}
