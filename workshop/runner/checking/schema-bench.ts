import {
  type GraphQLError,
  type GraphQLSchema,
  graphql,
  isInputObjectType,
  isObjectType,
  isSchema,
} from 'graphql';
import type { Viewer } from '../../../server/village/village.ts';
import { type Context, Register } from '../../exercises/given/register.ts';
import { Mistake } from '../mistake.ts';
import { adviceOn } from './advice.ts';
import { type Check, onBench, type Steps, type Trial } from './check.ts';
import type { Code } from './code.ts';
import { assert, expectAnswer } from './expect.ts';
import { type Facts, factsOf } from './facts.ts';
import { causeOfNull, resolverCalls } from './null-cause.ts';

interface Asking {
  variables?: Record<string, unknown>;
  operationName?: string;
  viewer?: Viewer;
  /** Where the learner should look if the answer has the wrong values. */
  cause?: string;
}

/** Says how to get from one type to the other in Pothos. */
function causeOfWrongType(actual: string, expected: string, isInput: boolean): string {
  const named = (type: string) => type.replace(/[[\]!]/g, '');
  if (actual.startsWith('[') !== expected.startsWith('['))
    return `Square brackets make a list: \`type: ['Person']\` is a list, and \`type: 'Person'\` is one person.`;
  if (named(actual) !== named(expected))
    return 'The type comes from the method, such as `exposeID` or `exposeInt`, or from the `type` option.';
  if (isInput)
    return expected.endsWith('!') ? 'Add `required: true`.' : 'It is optional, so remove `required: true`.';
  return expected.endsWith('!')
    ? 'It is never null, so remove `nullable: true`, and keep the builder’s `defaultFieldNullability: false`.'
    : 'It may be null, so add `nullable: true` to its options.';
}

/** Says which builder method makes a type, which we can tell from its name. */
function methodFor(typeName: string): string {
  if (typeName === 'Query' || typeName === 'Mutation') return `builder.${typeName.toLowerCase()}Type({ … })`;
  return `builder.${typeName.endsWith('Input') ? 'input' : 'object'}Type('${typeName}', { … })`;
}

/** For an exercise in which the learner adds to the context. */
type MakeContext = (code: Code, context: Context) => unknown;

/** Runs queries on the `schema` that the learner's schema.ts exports. */
export class SchemaBench {
  readonly code: Code;
  readonly facts: Facts;
  readonly register: Register;
  readonly #makeContext: MakeContext;

  constructor({ code, village, records }: Trial, makeContext: MakeContext = (_, context) => context) {
    this.code = code;
    this.facts = factsOf(records);
    this.register = new Register(village.connection.sqlite);
    this.#makeContext = makeContext;
  }

  get schema(): GraphQLSchema {
    const schema = this.code.get('schema.ts', 'schema');
    assert(isSchema(schema), 'The export called schema should be what builder.toSchema() returns.');
    return schema;
  }

  /** `path` is `Type.field` or `Type.field.argument`, and `expected` is a type as SDL writes it. */
  expectType(path: string, expected: string): void {
    const [typeName = '', fieldName = '', argumentName] = path.split('.');
    const type = this.schema.getType(typeName);
    assert(
      isObjectType(type) || isInputObjectType(type),
      `Your schema has no type called ${typeName} yet. Add \`${methodFor(typeName)}\` above \`builder.toSchema()\`.`,
    );
    const field = type.getFields()[fieldName];
    const others = Object.keys(type.getFields()).join(', ');
    assert(
      field,
      `${typeName} has no field called ${fieldName}. ${others ? `Its fields are: ${others}.` : 'List its fields like this: `fields: (t) => ({ … })`.'}`,
    );
    const found =
      argumentName && 'args' in field ? field.args.find(({ name }) => name === argumentName) : field;
    assert(
      found,
      `${typeName}.${fieldName} has no argument called ${argumentName}. Add it to the field’s \`args\`.`,
    );

    const actual = String(found.type);
    const what = argumentName ? `The argument ${argumentName} of ${typeName}.${fieldName}` : path;
    const cause = causeOfWrongType(actual, expected, Boolean(argumentName) || isInputObjectType(type));
    assert(actual === expected, `${what} should be of type ${expected}, but is ${actual}. ${cause}`);
  }

  /** `expectType` for several paths. */
  expectTypes(types: Record<string, string>): void {
    for (const [path, expected] of Object.entries(types)) this.expectType(path, expected);
  }

  /** One request, with the SQL that it ran. */
  async run(source: string, { variables, operationName, viewer = 'clerk' }: Asking = {}) {
    const { schema, register } = this;
    const before = register.statements.length;
    resolverCalls(schema).clear();
    const contextValue = await this.#makeContext(this.code, { register, viewer });
    const result = await graphql({ schema, source, variableValues: variables, operationName, contextValue });
    return { ...result, statements: register.statements.slice(before) };
  }

  /** Returns the SQL that was run. */
  async expectData(source: string, expected: object, asking: Asking = {}) {
    const { data, errors, statements } = await this.run(source, asking);
    const asked = asking.viewer ? `${source}, asked by a ${asking.viewer}` : source;
    if (errors?.[0]) throw new Mistake(`For ${asked}\n${this.explain(errors[0])}`);
    expectAnswer(asked, data, expected, asking.cause);
    return statements;
  }

  explain({ message, path, originalError }: GraphQLError): string {
    if (!path) return [message, adviceOn(message)].filter(Boolean).join('\n');
    const call = resolverCalls(this.schema).get(path.join('.').replace(/\.\d+$/, ''));
    const isNull = message.startsWith('Cannot return null');
    const reason = call && isNull ? `${message}\n${causeOfNull(call)}` : this.code.explain(originalError);
    return `the field ${path.join('.')} failed. ${reason}`;
  }
}

export function schemaCheck(steps: Steps<SchemaBench>, makeContext?: MakeContext): Check {
  return {
    steps: onBench(steps, (trial, step) => step(new SchemaBench(trial, makeContext))),
    async answer(trial, { body, headers }) {
      const { query, variables, operationName } = JSON.parse(body);
      const viewer = headers.viewer === 'visitor' ? 'visitor' : 'clerk';
      const bench = new SchemaBench(trial, makeContext);
      const { statements, ...result } = await bench.run(query, { variables, operationName, viewer });
      // An error with no path is in the query, and its message says enough.
      const error = result.errors?.find(({ path }) => path);
      const advice = error && `In this query, ${bench.explain(error)}`;
      return { response: result, sql: statements.map(({ sql }) => sql), advice };
    },
  };
}
