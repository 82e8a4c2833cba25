import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect } from '@playwright/test';

// Starts Debian's own Firefox and WebKit, which Playwright cannot drive. Both take the same WebDriver
// actions: Firefox over a WebSocket (BiDi), and WebKit over HTTP.

// Ctrl-C does not reach another process group, so make sure that the 'exit' listeners run.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

/** Runs a program and its children in a process group, with `home` for all of their files. */
async function start(home, command) {
  const spare = createServer().listen(0, '127.0.0.1');
  await once(spare, 'listening');
  const { port } = spare.address();
  await once(spare.close(), 'close');

  const [program, ...args] = command(port);
  const env = { PATH: process.env.PATH, HOME: home, TMPDIR: home, LANG: 'C.UTF-8' };
  const child = spawn(program, args, { env, detached: true, stdio: 'ignore' });
  const exited = once(child, 'exit');
  const kill = () => child.exitCode === null && child.signalCode === null && process.kill(-child.pid);
  process.once('exit', kill);
  await expect(() => fetch(`http://127.0.0.1:${port}/status`)).toPass({ timeout: 60_000 });
  return { port, stop: () => Promise.all([kill(), exited]) };
}

const capabilitiesFor = (proxy) => ({
  alwaysMatch: { proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy } },
});

export async function firefox(home, proxy) {
  const profile = join(home, 'firefox');
  mkdirSync(profile);
  const { port, stop } = await start(home, (port) => [
    'firefox-esr',
    '--headless',
    '--profile',
    profile,
    `--remote-debugging-port=${port}`,
  ]);
  const socket = new WebSocket(`ws://127.0.0.1:${port}/session`);
  await once(socket, 'open');

  // Commands are sent one at a time, and no events are subscribed to, so the next message is the answer.
  async function send(method, params) {
    socket.send(JSON.stringify({ id: 1, method, params }));
    const [{ data }] = await once(socket, 'message', { signal: AbortSignal.timeout(60_000) });
    const { result, error, message } = JSON.parse(data);
    if (error || result.exceptionDetails) throw new Error(message ?? result.exceptionDetails.text);
    return result;
  }
  const { capabilities } = await send('session.new', { capabilities: capabilitiesFor(proxy) });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  return {
    name: `Firefox ${capabilities.browserVersion}`,
    goto: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    perform: (source) => send('input.performActions', { context, actions: [source] }),
    async evaluate(code) {
      const expression = `JSON.stringify(${code})`;
      const { result } = await send('script.evaluate', {
        expression,
        target: { context },
        awaitPromise: false,
      });
      return JSON.parse(result.value ?? 'null');
    },
    screenshot: async () => (await send('browsingContext.captureScreenshot', { context })).data,
    stop,
  };
}

export async function webkit(home, proxy) {
  const { port, stop } = await start(home, (port) => [
    'xvfb-run',
    '--auto-servernum',
    '--server-args=-screen 0 1400x1000x24',
    'WebKitWebDriver',
    `--port=${port}`,
  ]);
  async function send(path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, {
      method: body ? 'POST' : 'GET',
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  const { sessionId, capabilities } = await send('', { capabilities: capabilitiesFor(proxy) });
  await send(`/${sessionId}/window/rect`, { width: 1300, height: 900 });
  return {
    name: `WebKitGTK ${capabilities.browserVersion}`,
    goto: (url) => send(`/${sessionId}/url`, { url }),
    perform: (source) => send(`/${sessionId}/actions`, { actions: [source] }),
    evaluate: (code) => send(`/${sessionId}/execute/sync`, { script: `return ${code}`, args: [] }),
    screenshot: () => send(`/${sessionId}/screenshot`),
    stop,
  };
}
