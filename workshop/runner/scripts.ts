import { readFile } from 'node:fs/promises';
import { packagePath } from '../../db/package-path.ts';
import { isBuildCurrent } from '../../scripts/set-up.js';

// The command line never waits for the whole build. If that is out of date, it bundles just what it needs.

function script(file: string, bundler: 'bundleWorker' | 'bundleStage') {
  let text: Promise<string> | undefined;
  return () => {
    text ??= isBuildCurrent()
      ? readFile(packagePath('dist/public/exercises', file), 'utf8')
      : import('./bundle.ts').then((bundlers) => bundlers[bundler]());
    return text;
  };
}

export const workerScript = script('worker.js', 'bundleWorker');
export const stageScript = script('stage.js', 'bundleStage');
