import { parse, visit } from 'graphql';
import { Environment, type GraphQLResponse, Network } from 'relay-runtime';
import { ask } from '../../../server/graphql/ask.ts';
import type { Village } from '../../../server/village/village.ts';

export interface Request {
  query: string;
  variables: Record<string, unknown>;
  /** Once it has been answered. */
  data?: unknown;
}

/** A Relay environment on the real API, whose requests are counted, and answered only when the check says. */
export class Wire {
  readonly requests: Request[] = [];
  readonly environment: Environment;
  readonly #waiting: (() => Promise<void>)[] = [];

  constructor(village: Village) {
    const network = Network.create(({ text }, variables) => {
      const request: Request = { query: text ?? '', variables };
      this.requests.push(request);
      return new Promise<GraphQLResponse>((resolve) => {
        this.#waiting.push(async () => {
          const response = await ask('relay', { village, viewer: 'clerk' }, request);
          request.data = response.data;
          resolve(response as GraphQLResponse);
          if (response.errors?.[0]) throw new Error(`The API said: ${response.errors[0].message}`);
        });
      });
    });
    this.environment = new Environment({ network });
  }

  get isWaiting(): boolean {
    return this.#waiting.length > 0;
  }

  /** The names of the fields in the latest request, or in one of its fragments. */
  fieldsAsked(fragment?: string): string[] {
    const names = new Set<string>();
    for (const definition of parse(this.requests.at(-1)?.query ?? '').definitions) {
      if (!fragment || ('name' in definition && definition.name?.value === fragment))
        visit(definition, { Field: ({ name }) => void names.add(name.value) });
    }
    return [...names];
  }

  async answerAll(): Promise<void> {
    for (const answer of this.#waiting.splice(0)) await answer();
  }
}
