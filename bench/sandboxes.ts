import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PLAIN_EXAMPLES, RELAY_EXAMPLES } from '../web/teaching/graphiql/examples.ts';
import { megabytesOf, PENTREF } from './servers.ts';

// What a class costs the built server. Each learner joins, subscribes, and runs GraphiQL's examples.

const LEARNERS = 500;
const AT_ONCE = 200;

const data = mkdtempSync(join(tmpdir(), 'pentref-'));
const server = spawn(process.execPath, [PENTREF, '--data', data, '--port', '0']);
const exited = once(server, 'exit');
const url = /http:\/\/[^/]+/.exec(String(await once(server.stdout, 'data')))?.[0];

function report(stage: string) {
  const megabytes = Math.round(megabytesOf(server.pid, 'VmRSS'));
  const descriptors = `/proc/${server.pid}/fd`;
  const files = existsSync(descriptors) ? `, ${readdirSync(descriptors).length} open files and sockets` : '';
  console.log(`${stage}: ${megabytes} MB${files}`);
}

const post = (path: string, body: object, accept = 'application/json') =>
  fetch(url + path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept },
    body: JSON.stringify(body),
  });

async function ask(path: string, query: string, variables = '{}') {
  const answer = await (await post(path, { query, variables: JSON.parse(variables) })).text();
  if (JSON.parse(answer).errors) throw new Error(answer);
}

async function joinClass(): Promise<string> {
  const { url: sandbox } = (await (await post('/sandboxes', {})).json()) as { url: string };
  await ask(`${sandbox}/graphql`, '{ streets { name } }');
  return sandbox;
}

async function practise(sandbox: string) {
  for (const [path, examples] of [
    ['/graphql', RELAY_EXAMPLES],
    ['/plain/graphql', PLAIN_EXAMPLES],
  ] as const)
    for (const { query, variables } of examples)
      if (!/^subscription/m.test(query)) await ask(sandbox + path, query, variables);
  await ask(`${sandbox}/graphql`, 'mutation { addPerson(input: { name: "Mair", family: "Puw" }) { ok } }');
}

try {
  report('Started');
  const start = performance.now();
  const sandboxes = await Promise.all(Array.from({ length: AT_ONCE }, joinClass));
  report(`${AT_ONCE} joined at once in ${Math.round(performance.now() - start)} ms`);
  while (sandboxes.length < LEARNERS) sandboxes.push(await joinClass());

  for (const sandbox of sandboxes) await practise(sandbox);
  report(`${LEARNERS} used in turn`);

  const subscription = { query: 'subscription { villageChanged { kind } }' };
  const streams = await Promise.all(
    sandboxes.map((sandbox) => post(`${sandbox}/graphql`, subscription, 'text/event-stream')),
  );
  await Promise.all(sandboxes.map(practise));
  report(`${LEARNERS} used at once, each subscribed`);

  server.kill();
  const heard = await Promise.all(streams.map((stream) => stream.text()));
  console.log(
    `${heard.filter((text) => /villageChanged.*event: complete/s.test(text)).length} heard a change and a clean end`,
  );
} finally {
  if (!server.killed) server.kill();
  await exited;
  rmSync(data, { recursive: true });
}
