import { mkdirSync, writeFileSync } from 'node:fs';
import { packagePath } from '../../db/package-path.ts';
import { bundleStage, bundleWorker } from './bundle.ts';

// A step of the build. Vite copies these beside the explorer, whose lessons fetch them when needed.

const [worker, stage] = await Promise.all([bundleWorker(), bundleStage()]);
mkdirSync(packagePath('dist/public/exercises'), { recursive: true });
writeFileSync(packagePath('dist/public/exercises/worker.js'), worker);
writeFileSync(packagePath('dist/public/exercises/stage.js'), stage);
