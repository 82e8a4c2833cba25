import { buildSchema, type GraphQLSchema, lexicographicSortSchema, printSchema } from 'graphql';
import { plainSchema } from '../../../server/graphql/plain/schema.ts';
import type { Check, Trial } from '../../runner/checking/check.ts';
import { expectAnswer, expectSame, insist, quote } from '../../runner/checking/expect.ts';
import type { PreviewRequest } from '../../runner/jobs.ts';
import { Register } from '../given/register.ts';

type Result = { data?: unknown; errors?: { message: string }[] };
type CreateApi = (register: Register) => { fetch(url: string, init: RequestInit): Promise<Response> };

const QUERY = '{ viewer streets { name } }';

const registerOf = ({ village }: Trial) => new Register(village.connection.sqlite);
const apiOf = (trial: Trial) => trial.code.get<CreateApi>('server.ts', 'createApi')(registerOf(trial));

/** Yoga's own `fetch` hands it a request with no network in between. */
async function post(api: ReturnType<CreateApi>, { body, headers }: PreviewRequest): Promise<Result> {
  insist(api?.fetch, 'createApi should return what createYoga returns.');
  const init = { method: 'POST', body, headers: { ...headers, 'content-type': 'application/json' } };
  return (await api.fetch('http://localhost/graphql', init)).json();
}

function expectStreets({ records }: Trial, asked: string, result: Result, viewer: string) {
  insist(
    !result?.errors,
    `For ${asked}\nthe answer is ${quote(result?.errors?.[0]?.message)} Do the resolvers get their context?`,
  );
  expectAnswer(asked, result?.data, { viewer, streets: records.streets.map(({ name }) => ({ name })) });
}

const tidy = (schema: GraphQLSchema) => printSchema(lexicographicSortSchema(schema));

export const check: Check = {
  steps: {
    async 'ask runs a query with no server'(trial) {
      const ask = trial.code.get<(register: Register, query: string) => Promise<Result>>('server.ts', 'ask');
      expectStreets(trial, QUERY, await ask(registerOf(trial), QUERY), 'clerk');
      const aliased = '{ me: viewer }';
      expectAnswer(aliased, (await ask(registerOf(trial), aliased)).data, { me: 'clerk' });
    },
    async 'createApi answers over HTTP, with a viewer for each request'(trial) {
      const api = apiOf(trial);
      for (const viewer of [undefined, 'clerk', 'postman']) {
        const result = await post(api, {
          body: JSON.stringify({ query: QUERY }),
          headers: viewer ? { viewer } : {},
        });
        const asked = `${QUERY}, with ${viewer ? `the header Viewer: ${viewer}` : 'no Viewer header'}`;
        expectStreets(trial, asked, result, viewer === 'clerk' ? 'clerk' : 'visitor');
      }
    },
    'dump gives SDL from which the same schema can be built'({ code }) {
      const dump = code.get<(schema: GraphQLSchema) => unknown>('server.ts', 'dump');
      for (const schema of [code.get<GraphQLSchema>('schema.ts', 'schema'), plainSchema]) {
        const text = dump(schema);
        insist(
          typeof text === 'string' && text.includes('type Query'),
          `It should give SDL, but gives ${quote(text)}.`,
        );
        expectSame('The dump of the schema that was passed in', tidy(buildSchema(text)), tidy(schema));
      }
    },
  },
  answer: (trial, request) => post(apiOf(trial), request),
};
