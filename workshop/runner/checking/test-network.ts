import { type FieldNode, type FormattedExecutionResult, Kind, parse, visit } from 'graphql';
import {
  Environment,
  type FetchFunction,
  type GraphQLResponse,
  Network,
  Observable,
  type SubscribeFunction,
} from 'relay-runtime';
import { ask } from '../../../server/graphql/ask.ts';
import { relaySchema } from '../../../server/graphql/schema.ts';
import type { Village } from '../../../server/village/village.ts';
import { causesFirst, withAdvice } from '../../../server/workshop/advice.ts';
import { Mistake } from '../mistake.ts';

export interface Request {
  query: string;
  variables: Record<string, unknown>;
  /** Once it has been answered. */
  data?: unknown;
}

interface Subscription extends Request {
  isOpen: boolean;
  send(message: GraphQLResponse): void;
}

// Relay catches what a callback such as onCompleted throws, and would throw it later from a timer.
const thrownByCallbacks: Error[] = [];
Observable.onUnhandledError((error, wasThrown) => wasThrown && thrownByCallbacks.push(error));

/** The response to an operation whose only field failed on the server. */
function serverFault(query: string): GraphQLResponse {
  const [operation] = parse(query).definitions;
  const [field] = operation && 'selectionSet' in operation ? operation.selectionSet.selections : [];
  const key = field?.kind === Kind.FIELD ? (field.alias ?? field.name).value : '';
  return { data: { [key]: null }, errors: [{ message: 'Unexpected error.' }] };
}

/** Why the server rejected a request, if it did. */
export function rejectionOf({ errors = [] }: FormattedExecutionResult): Mistake | undefined {
  const [error] = causesFirst(errors);
  if (!error) return undefined;
  const isVariableMissing =
    /^Variable .* (was not provided|must not be null)\.$/.test(error.message) &&
    !/got invalid/.test(error.message);
  const reason =
    isVariableMissing || error.message.startsWith('Expected "variables"')
      ? `${error.message}\nPass it in the variables, which are an object. Use the same name as in the operation, without the \`$\`.`
      : withAdvice(error, relaySchema);
  return new Mistake(`The server rejected your request. ${reason}`);
}

/** A Relay environment on the real API. It records each request, and answers only when the check says so. */
export class TestNetwork {
  readonly requests: Request[] = [];
  readonly environment: Environment;
  /** While true, the server has a fault, and each operation's field is null. */
  isFaulty = false;
  /** While true, an error in one field is passed on, and is not the learner's mistake. */
  allowsErrors = false;
  /** Every subscription so far, open or closed. */
  readonly subscriptions: Subscription[] = [];
  readonly #waiting: (() => Promise<void>)[] = [];

  constructor(village: Village) {
    const fetch: FetchFunction = ({ text }, variables) => {
      const request: Request = { query: text ?? '', variables };
      this.requests.push(request);
      return new Promise<GraphQLResponse>((resolve) => {
        this.#waiting.push(async () => {
          if (this.isFaulty) return resolve(serverFault(request.query));
          const response = await ask('relay', { village, viewer: 'clerk' }, request);
          request.data = response.data;
          resolve(response as GraphQLResponse);
          const rejection = rejectionOf(response);
          if (rejection && !(this.allowsErrors && response.data)) throw rejection;
        });
      });
    };
    this.environment = new Environment({ network: Network.create(fetch, this.#subscribe) });
  }

  readonly #subscribe: SubscribeFunction = ({ text }, variables) =>
    Observable.create<GraphQLResponse>((sink) => {
      const subscription = { query: text ?? '', variables, isOpen: true, send: sink.next };
      this.subscriptions.push(subscription);
      return () => {
        subscription.isOpen = false;
      };
    });

  get isWaiting(): boolean {
    return this.#waiting.length > 0;
  }

  /** The fields in the latest request, or in one of its fragments. */
  fields(fragment?: string): FieldNode[] {
    const fields: FieldNode[] = [];
    for (const definition of parse(this.requests.at(-1)?.query ?? '').definitions) {
      if (!fragment || ('name' in definition && definition.name?.value === fragment))
        visit(definition, { Field: (field) => void fields.push(field) });
    }
    return fields;
  }

  /** Their names, each once. */
  fieldsAsked(fragment?: string): string[] {
    return [...new Set(this.fields(fragment).map(({ name }) => name.value))];
  }

  async answerAll(): Promise<void> {
    for (const answer of this.#waiting.splice(0)) await answer();
    const [error] = thrownByCallbacks.splice(0);
    if (error) throw error;
  }
}
