import { buildSchema, type GraphQLSchema, lexicographicSortSchema, printSchema } from 'graphql';
import { plainSchema } from '../../../server/graphql/plain/schema.ts';
import type { Check, Trial } from '../../runner/checking/check.ts';
import { assert, expectAnswer, expectSame, quote } from '../../runner/checking/expect.ts';
import type { PreviewRequest } from '../../runner/engine/types.ts';
import { Register } from '../given/register.ts';

type Result = { data?: unknown; errors?: { message: string }[] };
type CreateApi = (register: Register) => { fetch(url: string, init: RequestInit): Promise<Response> };

const QUERY = '{ viewer streets { name } }';

const ASK_CAUSE =
  "Return the result of `graphql({ schema, source, contextValue })`. The context is `{ register, viewer: 'clerk' }`.";
const API_CAUSE =
  "Give createYoga the `schema`, and a `context` function that returns `{ register, viewer }`. The viewer is 'clerk' only if `request.headers.get('Viewer')` is exactly that.";

const registerOf = ({ village }: Trial) => new Register(village.connection.sqlite);
const apiOf = (trial: Trial, register = registerOf(trial)) =>
  trial.code.get<CreateApi>('server.ts', 'createApi')(register);

/** Yoga's own `fetch` hands it a request with no network in between. */
async function post(api: ReturnType<CreateApi>, { body, headers }: PreviewRequest): Promise<Result> {
  assert(api?.fetch, 'createApi should return what createYoga returns.');
  const init = { method: 'POST', body, headers: { ...headers, 'content-type': 'application/json' } };
  return (await api.fetch('http://localhost/graphql', init)).json();
}

function expectStreets({ records }: Trial, asked: string, result: Result, viewer: string, cause: string) {
  assert(
    !result?.errors,
    `For ${asked}\nthe answer is the error ${quote(result?.errors?.[0]?.message)}\n${cause}`,
  );
  expectAnswer(
    asked,
    result?.data,
    { viewer, streets: records.streets.map(({ name }) => ({ name })) },
    cause,
  );
}

const tidy = (schema: GraphQLSchema) => printSchema(lexicographicSortSchema(schema));

export const check: Check = {
  steps: {
    async 'ask runs a query with no server'(trial) {
      const ask = trial.code.get<(register: Register, query: string) => Promise<Result>>('server.ts', 'ask');
      expectStreets(trial, QUERY, await ask(registerOf(trial), QUERY), 'clerk', ASK_CAUSE);
      const aliased = '{ me: viewer }';
      expectAnswer(
        aliased,
        (await ask(registerOf(trial), aliased)).data,
        { me: 'clerk' },
        'Run the `query` that was passed in.',
      );
    },
    async 'createApi answers over HTTP, with a viewer for each request'(trial) {
      const api = apiOf(trial);
      for (const viewer of [undefined, 'clerk', 'postman']) {
        const result = await post(api, {
          body: JSON.stringify({ query: QUERY }),
          headers: viewer ? { viewer } : {},
        });
        const asked = `${QUERY}, with ${viewer ? `the header Viewer: ${viewer}` : 'no Viewer header'}`;
        expectStreets(trial, asked, result, viewer === 'clerk' ? 'clerk' : 'visitor', API_CAUSE);
      }
    },
    'dump gives SDL from which the same schema can be built'({ code }) {
      const dump = code.get<(schema: GraphQLSchema) => unknown>('server.ts', 'dump');
      for (const schema of [code.get<GraphQLSchema>('schema.ts', 'schema'), plainSchema]) {
        const text = dump(schema);
        assert(
          typeof text === 'string' && text.includes('type Query'),
          `It should give SDL, but gives ${quote(text)}.\nReturn the text that \`printSchema\` makes.`,
        );
        expectSame(
          'The dump of the schema that was passed in',
          tidy(buildSchema(text)),
          tidy(schema),
          'Print the parameter, `anySchema`, and not the imported `schema`.',
        );
      }
    },
  },
  async answer(trial, request) {
    const register = registerOf(trial);
    const response = await post(apiOf(trial, register), request);
    return { response, sql: register.statements.map(({ sql }) => sql) };
  },
};
