import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { workshopVillage } from '../files/workshop-village.ts';
import { apis } from '../graphql/api.ts';
import { readRecords } from '../village/read-records.ts';
import { replaceVillage } from '../village/replace.ts';
import { Village } from '../village/village.ts';
import { personId } from './ids.ts';
import { scratchFolder } from './scratch-folder.ts';

export { houseId, personId, streetId } from './ids.ts';

/** The global id of each workshop villager, by name. */
export const ids = Object.fromEntries(workshopVillage().people.map(({ id, name }) => [name, personId(id)]));

const NOTHING = { name: 'Llanbrawf', streets: [], houses: [], people: [], marriages: [] };

function asking(village, viewer, api) {
  const send = (query, variables, headers = {}) =>
    apis[api].fetch(
      'http://localhost/graphql',
      {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body: JSON.stringify({ query, variables }),
      },
      { village, viewer },
    );
  const answer = async (query, variables, headers) => (await send(query, variables, headers)).json();
  const data = async (query, variables) => {
    const result = await answer(query, variables);
    expect(result.errors).toBeUndefined();
    return result.data;
  };
  return {
    listener: (request, response) => apis[api].handle(request, response, { village, viewer }),
    answer,
    data,
    /** The message of the first error, which there must be. */
    error: async (query, variables) => (await answer(query, variables)).errors[0].message,
    statements: async (query, variables) => {
      const result = await answer(query, variables, { 'Pentref-Debug': 'sql' });
      expect(result.errors).toBeUndefined();
      return result.extensions.sql;
    },
    /** Runs one of the Relay API's mutations, and gives its payload. */
    async change(name, input, fields = '') {
      const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
      const selection = `ok errors { field messages } event { id summary } ${fields}`;
      return (
        await data(`mutation ($input: ${type}!) { ${name}(input: $input) { ${selection} } }`, { input })
      )[name];
    },
  };
}

/** A village of the test's own, in a real file, and ways to ask things of it as its clerk. */
export function openVillage(records = workshopVillage()) {
  const village = new Village(join(scratchFolder(), 'village.sqlite'));
  // No test here outlives a power cut, and waiting for the disk is most of their time.
  village.connection.sqlite.pragma('synchronous = OFF');
  onTestFinished(() => village.close());
  const load = (lists) => replaceVillage(village, { ...NOTHING, ...lists });
  load(records);

  return {
    ...asking(village, 'clerk', 'relay'),
    plain: asking(village, 'clerk', 'plain'),
    visitor: { ...asking(village, 'visitor', 'relay'), plain: asking(village, 'visitor', 'plain') },
    village,
    load,
    /** The village as it would be exported. */
    records() {
      const { name, presentYear, ...lists } = readRecords(village.context('clerk').reader);
      return {
        name,
        ...(presentYear !== undefined && { presentYear }),
        ...Object.fromEntries(Object.entries(lists).map(([list, records]) => [list, [...records]])),
      };
    },
  };
}

/** Opens a subscription over a real socket. `next()` gives each result in turn, and null when the stream ends. */
export async function subscribe(asker, query, variables) {
  const server = createServer(asker.listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const response = await fetch(`http://127.0.0.1:${server.address().port}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept: 'text/event-stream' },
    body: JSON.stringify({ query, variables }),
  });
  const chunks = response.body.getReader();
  let text = '';
  const stop = () => chunks.cancel();
  onTestFinished(async () => {
    await stop();
    await new Promise((closed) => server.close(closed).closeAllConnections());
  });
  return {
    stop,
    async next() {
      for (;;) {
        const message = /^data: (.+)\n/m.exec(text);
        if (message) {
          text = text.slice(message.index + message[0].length);
          return JSON.parse(message[1]);
        }
        const { done, value } = await chunks.read();
        if (done) return null;
        text += Buffer.from(value).toString();
      }
    },
  };
}
