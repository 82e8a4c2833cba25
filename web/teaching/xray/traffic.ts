import type { RequestParameters, Variables } from 'relay-runtime';
import { signal } from '../../shared/ui/signal.ts';
import { isXrayOn } from './switch.ts';

const KEPT = 100;

export const SHOW_SQL = { 'Pentref-Debug': 'sql' };

export interface Statement {
  sql: string;
  params: unknown[];
  rows: number;
  ms: number;
}

export interface Answer {
  data?: unknown;
  errors?: { message: string }[];
  extensions?: { sql?: Statement[] };
}

export interface Exchange {
  key: number;
  params: RequestParameters;
  variables: Variables;
  sentAt: number;
  /** Missing until it is over. */
  ms?: number;
  hasFailed?: boolean;
  /** Kept only if the X-ray was on. */
  answer?: Answer;
}

/** The latest requests, newest first. They are noted even while the X-ray is off, for when it is not. */
export const traffic = signal<Exchange[]>([]);

let count = 0;

export function noteSent(params: RequestParameters, variables: Variables): Exchange {
  const sent = { key: ++count, params, variables, sentAt: Date.now() };
  traffic.set([sent, ...traffic.get().slice(0, KEPT - 1)]);
  return sent;
}

/** Makes a request and notes how it went. While the X-ray is on, it asks for the SQL too. */
export async function watched<Reply extends Answer>(
  params: RequestParameters,
  variables: Variables,
  post: (params: RequestParameters, variables: Variables, headers: object) => Promise<Reply>,
): Promise<Reply> {
  const isOn = isXrayOn.get();
  const sent = noteSent(params, variables);
  let answer: Reply | undefined;
  try {
    answer = await post(params, variables, isOn ? SHOW_SQL : {});
    return answer;
  } finally {
    const outcome = { ms: Date.now() - sent.sentAt, hasFailed: !answer || Boolean(answer.errors) };
    const over = { ...sent, ...outcome, answer: isOn ? answer : undefined };
    traffic.set(traffic.get().map((each) => (each === sent ? over : each)));
  }
}
