import { type Remote, wrap } from 'comlink';
import { atom } from 'nanostores';
import type { LanguageService } from './language-service.ts';

export const typeCheckerStatus = atom<'unloaded' | 'loading' | 'ready' | 'failed'>('unloaded');

let service: Remote<LanguageService> | undefined;

/** Undefined until it has loaded. The editor works without it. */
export const typeChecker = () => service;

/** Starts the worker, unless it is running or on its way. Call it again to retry after a failure. */
export async function loadTypeChecker() {
  if (service || typeCheckerStatus.get() === 'loading') return;
  typeCheckerStatus.set('loading');
  const worker = new Worker(new URL('./typescript-worker.ts', import.meta.url), {
    type: 'module',
    name: 'type-checker',
  });
  worker.addEventListener('error', () => {
    worker.terminate();
    service = undefined;
    typeCheckerStatus.set('failed');
  });
  const remote = wrap<LanguageService>(worker);
  // The first answer shows that the worker has started.
  await remote.problems({}, []);
  service = remote;
  typeCheckerStatus.set('ready');
}
