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
import { type Check, onBench, type Steps, type Trial } from './check.ts';
import type { Code } from './code.ts';
import { expectAnswer, insist } from './expect.ts';
import { type Facts, factsOf } from './facts.ts';

interface Asking {
  variables?: Record<string, unknown>;
  operationName?: string;
  viewer?: Viewer;
}

/** For an exercise in which the learner adds to the context. */
type MakeContext = (code: Code, context: Context) => unknown;

/** Asks things of the `schema` that the learner's schema.ts exports. */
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
    insist(isSchema(schema), 'The export called schema should be what builder.toSchema() returns.');
    return schema;
  }

  /** `path` is `Type.field` or `Type.field.argument`, and `expected` is a type as SDL writes it. */
  expectType(path: string, expected: string): void {
    const [typeName = '', fieldName = '', argumentName] = path.split('.');
    const type = this.schema.getType(typeName);
    insist(isObjectType(type) || isInputObjectType(type), `Your schema has no type called ${typeName} yet.`);
    const field = type.getFields()[fieldName];
    const others = Object.keys(type.getFields()).join(', ');
    insist(field, `${typeName} has no field called ${fieldName}. Its fields are: ${others}.`);
    const found =
      argumentName && 'args' in field ? field.args.find(({ name }) => name === argumentName) : field;
    insist(found, `${typeName}.${fieldName} has no argument called ${argumentName}.`);

    const actual = String(found.type);
    const what = argumentName ? `The argument ${argumentName} of ${typeName}.${fieldName}` : path;
    const isAboutNull = actual.replaceAll('!', '') === expected.replaceAll('!', '');
    const note = isAboutNull
      ? ' A "!" means never null: see `nullable` for a field, `required` for an input.'
      : '';
    insist(actual === expected, `${what} should be of type ${expected}, but is ${actual}.${note}`);
  }

  /** One request, with the SQL that it ran. */
  async run(source: string, { variables, operationName, viewer = 'clerk' }: Asking = {}) {
    const { schema, register } = this;
    const before = register.statements.length;
    const contextValue = await this.#makeContext(this.code, { register, viewer });
    const result = await graphql({ schema, source, variableValues: variables, operationName, contextValue });
    return { ...result, statements: register.statements.slice(before) };
  }

  /** Returns the SQL that was run. */
  async expectData(source: string, expected: object, asking: Asking = {}) {
    const { data, errors, statements } = await this.run(source, asking);
    const asked = asking.viewer ? `${source}, asked by a ${asking.viewer}` : source;
    if (errors?.[0]) throw new Mistake(`For ${asked}\n${this.#explain(errors[0])}`);
    expectAnswer(asked, data, expected);
    return statements;
  }

  #explain({ message, path, originalError }: GraphQLError): string {
    return path ? `the field ${path.join('.')} failed. ${this.code.explain(originalError)}` : message;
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
      return {
        ...result,
        extensions: { statements: statements.length, sql: statements.map(({ sql }) => sql) },
      };
    },
  };
}
