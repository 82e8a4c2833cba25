import { atom } from 'nanostores';
import type { RequestParameters, Variables } from 'relay-runtime';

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

export interface LoggedRequest {
  key: number;
  params: RequestParameters;
  variables: Variables;
  sentAt: number;
  /** Missing until the request has finished. */
  ms?: number;
  hasFailed?: boolean;
  /** Kept only while `isLogDetailed` is true. */
  answer?: Answer;
}

/** While true, requests also ask for their SQL, and the log keeps their answers. The X-ray sets it. */
export const isLogDetailed = atom(false);

/** The latest requests, newest first. They are always logged, so the X-ray can show those made before it opened. */
export const requestLog = atom<LoggedRequest[]>([]);

let count = 0;

export function logRequest(params: RequestParameters, variables: Variables): LoggedRequest {
  const sent = { key: ++count, params, variables, sentAt: Date.now() };
  requestLog.set([sent, ...requestLog.get().slice(0, KEPT - 1)]);
  return sent;
}

/** Makes a request, and logs how it went. */
export async function withLogging<Reply extends Answer>(
  params: RequestParameters,
  variables: Variables,
  post: (params: RequestParameters, variables: Variables, headers: object) => Promise<Reply>,
): Promise<Reply> {
  const isDetailed = isLogDetailed.get();
  const sent = logRequest(params, variables);
  let answer: Reply | undefined;
  try {
    answer = await post(params, variables, isDetailed ? SHOW_SQL : {});
    return answer;
  } finally {
    const outcome = { ms: Date.now() - sent.sentAt, hasFailed: !answer || Boolean(answer.errors) };
    const over = { ...sent, ...outcome, answer: isDetailed ? answer : undefined };
    requestLog.set(requestLog.get().map((each) => (each === sent ? over : each)));
  }
}
