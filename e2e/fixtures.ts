import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { countTraffic } from '../bench/traffic.ts';
import { pentref, post, serve } from '../server/testing/process.ts';
import { SERVE_HERE } from './global-setup.ts';

export { expect };

export const test = base.extend({
  /** `test.use({ serveOptions: { args, env } })` starts the built program with these. Other tests serve from their own process. */
  serveOptions: [undefined, { option: true }],

  /** A real server of the test's own, on a fresh workshop village. */
  server: async ({ serveOptions }, use) => {
    const data = mkdtempSync(join(tmpdir(), 'pentref-'));
    const start = serveOptions ? serve : (await import(SERVE_HERE)).serveHere;
    let running = await start(data, serveOptions);
    const { url } = running;
    await use({
      url,
      data,
      stop: () => running.stop(),
      async start() {
        running = await start(data, { ...serveOptions, port: new URL(url).port });
      },
      ask: (query, variables, headers) => post(`${url}/graphql`, query, variables, headers),
      /** Replaces the village with one given as the lists of a village file. */
      async load(village) {
        const file = join(data, 'village.json');
        writeFileSync(file, JSON.stringify({ format: 'pentref-village', version: 1, ...village }));
        const { code, stderr } = await pentref(['import', file, '--replace', '--data', data]);
        expect(code, stderr).toBe(0);
      },
    });
    await running.stop();
    rmSync(data, { recursive: true });
  },

  baseURL: ({ server }, use) => use(server.url),

  /** Another address for the server, which counts the bytes that it sends. */
  traffic: async ({ server }, use) => {
    const traffic = await countTraffic(server.url);
    await use(traffic);
    traffic.stop();
  },

  /** Any console error or uncaught exception fails the test, unless it calls `allowErrors(/pattern/)`. */
  allowErrors: [
    async ({ context }, use) => {
      const errors = [];
      const allowed = [];
      context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      context.on('weberror', (error) => errors.push(String(error.error())));
      await use((pattern) => allowed.push(pattern));
      expect(errors.filter((error) => !allowed.some((pattern) => pattern.test(error)))).toEqual([]);
    },
    { auto: true },
  ],
});
