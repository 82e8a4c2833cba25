import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { CLERK, newSandbox, PASSWORD, startSite } from '../../testing/site.ts';
import { ENDPOINTS } from './table.ts';

const siteWith = (methods) =>
  startSite({ password: PASSWORD, endpoints: { ...ENDPOINTS, '/api/try': methods } });

test.each([
  ['anyone', [200, 200, 200]],
  ['editor', [401, 200, 200]],
  ['clerk', [401, 401, 200]],
])(
  'an endpoint for %s answers a visitor, a sandbox’s holder and the clerk with %j',
  async (access, statuses) => {
    const { url } = await siteWith({ GET: { access, handle: () => ({}) } });
    const callers = [[url], [await newSandbox(url)], [url, CLERK]];
    const answers = await Promise.all(callers.map(([at, headers]) => fetch(`${at}/api/try`, { headers })));
    expect(answers.map(({ status }) => status)).toEqual(statuses);
  },
);

test('a body is checked for size and shape before it is used', async () => {
  const handle = ({ json, query }) => [json(z.object({ name: z.string() })), query.get('of')];
  const { send } = await siteWith({ POST: { access: 'anyone', maxBodyBytes: 20, handle } });
  const reply = async (body, headers) => {
    const { status, text } = await send('/api/try?of=Evans', { body, headers });
    return `${status} ${text}`;
  };
  expect(await reply('{"name":"Nia"}')).toBe('200 [{"name":"Nia"},"Evans"]');
  expect(await reply('{"name":')).toMatch(/^400 .*not JSON/);
  expect(await reply('{"name":7}')).toMatch(/^400 .*expected string.*name/);
  expect(await reply('x'.repeat(21))).toMatch(/^413 .*20 bytes/);
  expect(await reply('x'.repeat(1_000_000), { 'transfer-encoding': 'chunked' })).toMatch(/^413 /);
});

test('a bug is logged, and the caller learns nothing of it', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const bug = new Error('in /home/clerk/secret.ts');
  const { send } = await siteWith({ GET: { access: 'anyone', handle: () => Promise.reject(bug) } });
  const { status, text } = await send('/api/try');
  expect([status, text.includes('secret')]).toEqual([500, false]);
  expect(log).toHaveBeenCalledWith(bug);
});

test('only the clerk is told where others can join', async () => {
  const { send } = await startSite({ password: PASSWORD, publicUrls: ['https://village.example'] });
  expect((await send('/api/session')).json().joinUrls).toEqual([]);
  expect((await send('/api/session', { headers: CLERK })).json().joinUrls).toEqual([
    'https://village.example',
  ]);
});
