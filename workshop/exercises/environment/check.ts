import { type ConcreteRequest, createOperationDescriptor, Environment } from 'relay-runtime';
import { ask } from '../../../server/graphql/ask.ts';
import type { Trial } from '../../runner/checking/check.ts';
import { assert, expectSame, quote } from '../../runner/checking/expect.ts';
import { factsOf } from '../../runner/checking/facts.ts';
import { screenCheck } from '../../runner/checking/screen-bench.ts';

type Fetch = (url: unknown, init?: RequestInit) => Promise<Response>;

const BODY = 'The body is `JSON.stringify({ query: operation.text, variables })`.';
const WHOLE_ANSWER = 'Return `response.json()`, with nothing taken out of it.';

function environmentOf({ code }: Trial, fetch: Fetch): Environment {
  const environment = code.get<(fetch: Fetch) => unknown>('environment.ts', 'createEnvironment')(fetch);
  assert(
    environment instanceof Environment,
    'createEnvironment does not return an Environment yet. End it with `return new Environment({ network: … })`.',
  );
  return environment;
}

/** Sends Greeting's query through the learner's environment. `respond` stands in for the server. */
async function send(trial: Trial, id: number, respond: (body: string) => Promise<Response> | Response) {
  const calls: { url: unknown; init: RequestInit }[] = [];
  const environment = environmentOf(trial, async (url, init = {}) => {
    calls.push({ url, init });
    return respond(String(init.body));
  });
  const query = trial.code.get<ConcreteRequest>('__generated__/GreetingQuery.graphql.ts', 'default');
  const operation = createOperationDescriptor(query, { id });
  const outcome: { answer?: unknown; error?: unknown } = {};
  await new Promise<void>((resolve) => {
    environment.execute({ operation }).subscribe({
      next: (answer) => Object.assign(outcome, { answer }),
      error: (error: unknown) => resolve(void Object.assign(outcome, { error })),
      complete: resolve,
    });
  });
  return { ...outcome, calls, text: query.params.text, data: environment.lookup(operation.fragment).data };
}

const json = (value: unknown) => new Response(JSON.stringify(value));

const explained = ({ code }: Trial, error: unknown) => (error ? `\n${code.explain(error)}` : '');

async function onlyRequest(trial: Trial, id: number) {
  const { calls, error, text } = await send(trial, id, () => json({ data: { person: null } }));
  const [call] = calls;
  assert(
    call && calls.length === 1,
    `For one query, \`fetch\` should be called once, but was called ${calls.length} times. Call it in \`fetchGraphQL\`, and give the environment \`network: Network.create(fetchGraphQL)\`.${explained(trial, error)}`,
  );
  return { ...call, text };
}

function parsed(body: unknown): { query?: unknown; variables?: unknown } {
  try {
    return JSON.parse(String(body)) ?? {};
  } catch {
    assert(false, `The body should be JSON text, but is ${quote(String(body))}. ${BODY}`);
  }
}

export const check = {
  ...screenCheck({}),
  steps: {
    async 'A query is sent as a POST of JSON to /graphql'(trial: Trial) {
      const { url, init } = await onlyRequest(trial, 1);
      expectSame('The address', url, '/graphql', 'It is the first argument of `fetch`.');
      expectSame('The method', init.method?.toUpperCase() ?? 'GET', 'POST', "Add `method: 'POST'`.");
      assert(
        new Headers(init.headers).get('content-type')?.startsWith('application/json'),
        "The server cannot tell that the body is JSON. Add `headers: { 'content-type': 'application/json' }`.",
      );
    },
    async 'The body has the operation’s text and its variables'(trial: Trial) {
      const id = trial.records.people.length;
      const { init, text } = await onlyRequest(trial, id);
      expectSame('The body’s query', parsed(init.body).query, text, BODY);
      expectSame('The body’s variables', parsed(init.body).variables, { id }, BODY);
    },
    async 'The server’s answer reaches the store'(trial: Trial) {
      const { person, fullName } = factsOf(trial.records);
      const { data, error } = await send(trial, 2, async (body) =>
        json(await ask('relay', { village: trial.village, viewer: 'clerk' }, JSON.parse(body))),
      );
      const cause = `${WHOLE_ANSWER} Throw only if \`response.ok\` is false, and check that \`fetch\` has an \`await\`.${explained(trial, error)}`;
      expectSame('The data in the store', data, { person: { fullName: fullName(person(2)) } }, cause);
    },
    async 'An answer with an error in one field is passed on whole'(trial: Trial) {
      const sent = { data: { person: null }, errors: [{ message: 'Unexpected error.', path: ['person'] }] };
      const { answer } = await send(trial, 1, () => json(sent));
      expectSame('What Relay is given', answer, sent, `The rest of the data may be good. ${WHOLE_ANSWER}`);
    },
    async 'A response that is not ok throws an error with its status'(trial: Trial) {
      for (const status of [502, 404]) {
        const { error } = await send(trial, 1, () => new Response('<h1>Sorry</h1>', { status }));
        assert(
          error instanceof Error && error.message.includes(String(status)),
          `For a page of HTML with the status ${status}, the error should have that number in it, but is ${quote(error && String(error))}.\nTest \`response.ok\` before you read the JSON, and put \`response.status\` in a \`new Error(…)\`.`,
        );
      }
    },
  },
};
