import type { IncomingMessage, ServerResponse } from 'node:http';
import { z } from 'zod';
import { retryWhileBusy } from '../../village/busy.ts';
import { InputError } from '../../village/input-error.ts';
import type { Viewer, Village } from '../../village/village.ts';
import { refuseFormPosts } from '../access/cross-site.ts';
import { signInNeeded, wrongMethod } from '../http-error.ts';
import { queryOf, readBody } from '../request.ts';
import { sendJson, setSecurityHeaders } from '../send.ts';
import type { Site } from '../site.ts';

/** A request that has passed the access checks, with its village and its viewer. */
export interface RequestContext {
  site: Site;
  request: IncomingMessage;
  response: ServerResponse;
  /** The sandbox's key, or null in the main village. */
  sandbox: string | null;
  village: Village;
  /** Their role in this village. Whoever holds the link to a sandbox is its clerk. */
  viewer: Viewer;
  /** Whether they are the clerk of the main village, even in a sandbox. */
  isClerk: boolean;
}

export interface EndpointContext extends RequestContext {
  query: URLSearchParams;
  body: Buffer;
  /** The body, parsed as JSON and checked against `schema`. A bad one throws an `InputError`. */
  json<Shape>(schema: z.ZodType<Shape>): Shape;
}

interface Endpoint {
  /** An `editor` may change this village. The `clerk` is the main village's. */
  access: 'anyone' | 'editor' | 'clerk';
  /** 100 kB if not given. */
  maxBodyBytes?: number;
  /** 200 if not given. */
  status?: number;
  /**
   * Returns what to send as JSON, or throws an `HttpError` or an `InputError`. For a download or a
   * stream, it writes to `response` and returns nothing; a stream should end on the village's `close`.
   * If it meets a locked database before it has written, it is called again.
   */
  handle(context: EndpointContext): unknown;
}

/** The endpoints at one path. A GET must change nothing, since any site can make a browser send one. */
export type Methods = { GET?: Endpoint; POST?: Endpoint };

function parse<Shape>(body: Buffer, schema: z.ZodType<Shape>): Shape {
  let value: unknown;
  try {
    value = JSON.parse(String(body));
  } catch {
    throw new InputError('The request is not JSON.');
  }
  const { success, data, error } = schema.safeParse(value);
  if (!success) throw new InputError(z.prettifyError(error));
  return data;
}

export async function callEndpoint(methods: Methods, context: RequestContext): Promise<void> {
  const { request, response, viewer, isClerk } = context;
  const method = request.method === 'HEAD' ? 'GET' : request.method;
  const endpoint = method === 'GET' || method === 'POST' ? methods[method] : undefined;
  if (!endpoint) throw wrongMethod(...Object.keys(methods));
  if (!{ anyone: true, editor: viewer === 'clerk', clerk: isClerk }[endpoint.access]) throw signInNeeded();
  if (method === 'POST') refuseFormPosts(request);

  const body = await readBody(request, endpoint.maxBodyBytes ?? 100_000);
  setSecurityHeaders(response);
  const json: EndpointContext['json'] = (schema) => parse(body, schema);
  const answer = await retryWhileBusy(
    () => endpoint.handle({ ...context, query: queryOf(request), body, json }),
    () => !response.headersSent && context.village.isOpen,
  );
  if (answer !== undefined) sendJson(response, endpoint.status ?? 200, answer);
}
