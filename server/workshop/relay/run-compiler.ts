import { execFile } from 'node:child_process';
import { copyFile, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { packagePath } from '../../../db/package-path.ts';
import {
  eagerEsModules,
  language,
  noFutureProofEnums,
  schema,
  useImportTypeSyntax,
} from '../../../relay.config.js';
import { relayCompilerPath } from '../relay-compiler-path.ts';
import { type Compilation, CompileRefused, type TagError, type TagMessage } from './compilation.ts';

// As for the explorer, but operations keep their text, so that the learner can read what is sent.
const CONFIG = { src: '.', schema, language, eagerEsModules, noFutureProofEnums, useImportTypeSyntax };
const ARGUMENTS = ['--noWatchman', '--output', 'quiet-with-errors', 'relay.config.json'];
const OPENING = 'graphql`';
const MOST_ERRORS = 20;

/** A message, then its file, line and column, then an excerpt that ends where the next message begins. */
const MESSAGE = /([✖ℹ])\uFE0E? (.*?)\n\n +tag(\d+)\.ts:(\d+):(\d+)\n([^✖ℹ]*)/gs;

function errorsIn(output: string): TagError[] {
  const errors: TagError[] = [];
  for (const [, sign, message = '', tag, line, column, excerpt = ''] of output.matchAll(MESSAGE)) {
    const found: TagMessage = {
      message,
      tag: Number(tag),
      line: Number(line),
      column: Math.max(1, Number(column) - (line === '1' ? OPENING.length : 0)),
      length: /^ +│ +(\^+)/m.exec(excerpt)?.[1]?.length ?? 1,
    };
    if (sign === '✖') errors.push({ ...found, related: [] });
    else errors.at(-1)?.related.push(found);
  }
  return errors.sort((a, b) => a.tag - b.tag || a.line - b.line).slice(0, MOST_ERRORS);
}

/** Resolves once the process has ended, so that its folder can be deleted. */
function run(cwd: string, seconds: number): Promise<{ hasFailed: boolean; output: string }> {
  return new Promise((resolve, reject) => {
    const options = { cwd, timeout: seconds * 1000, killSignal: 'SIGKILL', windowsHide: true } as const;
    execFile(relayCompilerPath(), ARGUMENTS, options, (error, stdout, stderr) => {
      if (error?.syscall) return reject(error);
      const tooSlow = `The Relay compiler was stopped after ${seconds} seconds. Make your queries smaller, or try again.`;
      if (error?.killed) return reject(new CompileRefused('TOO_SLOW', tooSlow));
      const output = stripVTControlCharacters(stdout + stderr).replaceAll('\r', '');
      resolve({ hasFailed: error !== null, output });
    });
  });
}

async function readArtifacts(folder: string): Promise<Compilation['artifacts']> {
  const names = (await readdir(folder)).sort();
  const read = async (name: string) => [name, await readFile(join(folder, name), 'utf8')] as const;
  return Object.fromEntries(await Promise.all(names.map(read)));
}

/** Runs the real compiler in a temporary folder, with each tag in a file of its own. */
export async function runCompiler(tags: string[], seconds: number): Promise<Compilation> {
  const folder = await mkdtemp(join(tmpdir(), 'pentref-relay-'));
  const generated = join(folder, '__generated__');
  try {
    await mkdir(generated);
    await copyFile(packagePath(schema), join(folder, schema));
    await writeFile(join(folder, 'relay.config.json'), JSON.stringify(CONFIG));
    for (const [at, text] of tags.entries())
      await writeFile(join(folder, `tag${at}.ts`), `${OPENING}${text}\``);

    const { hasFailed, output } = await run(folder, seconds);
    if (!hasFailed) return { artifacts: await readArtifacts(generated), errors: [] };
    const errors = errorsIn(output);
    if (errors.length > 0) return { artifacts: {}, errors };
    // It may have been ended from outside, so this is not cached as an error in the tags.
    throw new CompileRefused('CRASHED', 'The Relay compiler crashed. Try again, or undo your latest change.');
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
