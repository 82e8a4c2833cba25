import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, copyFileSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { extname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { packagePath } from '../db/package-path.ts';
import type { Town } from './towns.ts';

export const SERVER_NAMES = ['pentref', 'usual', 'jit', 'mercurius', 'floor'] as const;
export type ServerName = (typeof SERVER_NAMES)[number];

export interface Server {
  url: string;
  /** From starting the process to its first answer. */
  startMs: number;
  /** Peak memory on Linux, and current memory elsewhere. */
  megabytes(): number;
  stop(): Promise<void>;
}

export const PENTREF = packagePath('scripts/pentref.js');

/** The benchmark runs its peers compiled. Its test runs them from source. */
function peer(name: string): string[] {
  const extension = extname(import.meta.url);
  const script = fileURLToPath(new URL(`peers/${name}${extension}`, import.meta.url));
  return extension === '.ts' ? ['--import', 'tsx', script] : [script];
}

export async function post(url: string, body: string, headers = {}): Promise<unknown> {
  return (
    await fetch(url, { method: 'POST', headers: { 'content-type': 'application/json', ...headers }, body })
  ).json();
}

let copies = 0;
const running = new Set<ChildProcess>();
process.once('exit', () => {
  for (const child of running) child.kill();
});

/** Starts a server in a process of its own, on its own copy of a town. */
export async function start(name: ServerName, town: Town): Promise<Server> {
  const folder = `${town.folder}-copy-${copies++}`;
  const file = join(folder, 'village.sqlite');
  mkdirSync(folder);
  copyFileSync(join(town.folder, 'village.sqlite'), file);
  // Otherwise the system would still be writing the copy while the server was measured.
  appendFileSync(file, '', { flush: true });
  const args = {
    pentref: [PENTREF, 'serve', '--port', '0', '--data', folder],
    usual: [...peer('usual'), file],
    jit: [...peer('usual'), file, '--jit'],
    mercurius: [...peer('mercurius'), file],
    floor: [...peer('floor'), file],
  };

  // Pentref runs as it comes. The peers run as their docs advise for production.
  const env = name === 'pentref' ? process.env : { ...process.env, NODE_ENV: 'production' };

  const startedAt = performance.now();
  const child = spawn(process.execPath, args[name], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  running.add(child);
  for await (const line of createInterface(child.stdout)) {
    const url = /http:\/\/[\d.:]+\/graphql/.exec(line)?.[0];
    if (!url) continue;
    const query = 'query Person { person(databaseId: 1) { id } }';
    await post(url, JSON.stringify({ query, operationName: 'Person', variables: { id: 1 } }));
    return {
      url,
      startMs: performance.now() - startedAt,
      megabytes: () => megabytesOf(child.pid, 'VmHWM'),
      async stop() {
        child.kill();
        await exited;
        rmSync(folder, { recursive: true });
      },
    };
  }
  throw new Error(`${name} stopped before it was serving.`);
}

/** A process's memory now. On Linux, `VmHWM` gives its peak. */
export function megabytesOf(pid: number | undefined, field: 'VmRSS' | 'VmHWM'): number {
  const status = `/proc/${pid}/status`;
  const run = (program: string, ...args: string[]) => Number(String(execFileSync(program, args)));
  if (process.platform === 'win32')
    return run('powershell', '-Command', `(Get-Process -Id ${pid}).WorkingSet64`) / 1e6;
  const kilobytes = existsSync(status)
    ? Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(status, 'utf8'))?.[1])
    : run('ps', '-o', 'rss=', '-p', String(pid));
  return (kilobytes * 1024) / 1e6;
}
