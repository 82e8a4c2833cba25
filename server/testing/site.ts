import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { post, serve } from './process.ts';
import { scratchFolder } from './scratch-folder.ts';
import { serveHere } from './serve-here.ts';

// Real servers that last as long as a test, and common requests to them.

export const PASSWORD = 'bara brith';
export const CLERK = { authorization: `Bearer ${PASSWORD}` };
export const BROWSER = { accept: 'text/html' };
export const JSON_TYPE = { 'content-type': 'application/json' };
export const ADD_STREET =
  'mutation ($name: String! = "Heol Newydd") { addStreet(input: { name: $name }) { ok errors { messages } } }';
export const WORKSHOP_STREETS = ['Afon Stryd', 'Glyn Stryd', 'Ysgol Stryd'];

export { scratchFolder };

/** A server in the test's own process, with the workshop village. */
export async function startSite({ folder = scratchFolder(), ...settings } = {}) {
  const { stop, ...site } = await serveHere(folder, settings);
  onTestFinished(stop);
  return { ...site, folder, send: (path, options) => send(site.url, path, options) };
}

/** The built program, serving until the test ends. */
export async function startProgram(data, options) {
  const server = await serve(data, options);
  onTestFinished(() => server.stop('SIGKILL'));
  return server;
}

/** Unlike `fetch`, this sends any path and any header just as given, and follows no redirect. */
export function send(url, path, { body, method = body === undefined ? 'GET' : 'POST', headers } = {}) {
  return new Promise((resolve, reject) => {
    request(url, { path, method, headers }, async (response) => {
      const bytes = await buffer(response);
      const text = String(bytes);
      resolve({
        status: response.statusCode,
        headers: response.headers,
        bytes,
        text,
        json: () => JSON.parse(text),
      });
    })
      .on('error', reject)
      .end(body === undefined ? undefined : Buffer.from(body));
  });
}

/** The answer's JSON, with its status. */
export async function postJson(url, body = {}, headers = {}) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { ...JSON_TYPE, ...headers },
    body: JSON.stringify(body),
  });
  return { status: response.status, ...(await response.json()) };
}

export const addStreet = (url, name, headers) => post(`${url}/graphql`, ADD_STREET, { name }, headers);

export async function streetsAt(url, headers) {
  const { data } = await post(`${url}/plain/graphql`, '{ streets { name } }', undefined, headers);
  return data.streets.map(({ name }) => name);
}

/** The whole address of a new sandbox. */
export async function newSandbox(url, headers) {
  return url + (await send(url, '/sandboxes', { method: 'POST', headers })).json().url;
}

/** Resolves once subscribed. `until` reads until some text arrives, and returns everything read so far. */
export async function subscribe(url) {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { ...JSON_TYPE, accept: 'text/event-stream' },
    body: JSON.stringify({ query: 'subscription { villageChanged { kind } }' }),
  });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  return {
    status: response.status,
    async until(wanted) {
      while (!text.includes(wanted)) {
        const { done, value } = await reader.read();
        if (done) throw new Error(`The stream ended with no ${wanted}: ${text}`);
        text += value;
      }
      return text;
    },
  };
}

/** Returns a function that waits for the next event of the teacher's stream. */
export async function watchClass(url) {
  const response = await fetch(`${url}/api/class/events`, { headers: CLERK });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  return async () => {
    while (!text.includes('\n\n')) text += (await reader.read()).value;
    const [whole, event, data] = /^event: (\w+)\ndata: (.*)\n\n/.exec(text);
    text = text.slice(whole.length);
    return { [event]: JSON.parse(data) };
  };
}
