import type { FormattedExecutionResult } from 'graphql';
import { request } from '../../shared/browser/requests.ts';
import { requestInSandbox } from '../sandbox/own-sandbox.ts';
import type { Api, Draft } from './lesson.ts';

export interface Outcome {
  result?: FormattedExecutionResult;
  /** Only after a check: none if the answer is right. */
  problems?: string[];
  wanted?: FormattedExecutionResult;
}

export async function run(api: Api, draft: Draft): Promise<Outcome> {
  return { result: await request('/api/workshop/run', { api, ...draft }) };
}

/** Sent through the learner's sandbox, if any, which identifies them on the teacher's grid. */
export async function check(exercise: string, draft: Draft): Promise<Outcome> {
  const [path, body] = ['/api/workshop/check', { exercise, ...draft }];
  return (await requestInSandbox<Outcome>(path, body)) ?? request(path, body);
}
