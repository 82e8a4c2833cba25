import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { packagePath } from '../../db/package-path.ts';
import {
  eagerEsModules,
  language,
  noFutureProofEnums,
  schema,
  useImportTypeSyntax,
} from '../../relay.config.js';
import { type Files, readSources, writeSources } from './files.ts';
import { Mistake } from './mistake.ts';

export const GENERATED = '__generated__';

const COMPILER: string = createRequire(import.meta.url)('relay-compiler');

// As for the explorer, but operations keep their text, so that the learner can read what is sent.
const CONFIG = { src: '.', schema, language, eagerEsModules, noFutureProofEnums, useImportTypeSyntax };

/** The compiler's own words, without its progress reports. */
const errorsIn = (output: string) =>
  stripVTControlCharacters(output)
    .split(/\r?\n/)
    .filter(
      (line) =>
        !/^\[INFO\]|Compilation failed|Unable to run relay compiler|^Failed to build|^ - Validation errors/.test(
          line,
        ),
    )
    .map((line) => line.replace(/^\[ERROR\] (Error: )?/, '').trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();

/** Gives the artifacts for one exercise. Each is compiled alone, as exercises reuse fragments' names. */
export function compileRelay(files: Files): Files {
  const folder = mkdtempSync(join(tmpdir(), 'pentref-exercise-'));
  try {
    writeSources(folder, files);
    copyFileSync(packagePath(schema), join(folder, schema));
    writeFileSync(join(folder, 'relay.config.json'), JSON.stringify(CONFIG));
    const { status, stdout, stderr, error } = spawnSync(COMPILER, ['--noWatchman', 'relay.config.json'], {
      cwd: folder,
      encoding: 'utf8',
    });
    if (error) throw error;
    if (status !== 0) throw new Mistake(`The Relay compiler says:\n\n${errorsIn(stdout + stderr)}`);
    return readSources(join(folder, GENERATED));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
