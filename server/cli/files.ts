import { createWriteStream, existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { constants } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Option } from 'commander';
import { atomicFile } from '../../db/atomic-file.ts';
import { InputError } from '../village/input-error.ts';
import { toStorageError } from '../village/storage-error.ts';
import type { DataOption } from './data-folder.ts';

// The files that commands read and write, apart from the village itself.

/** UTF-8, or the UTF-16 that Windows PowerShell writes. A byte order mark is dropped. */
export const decodeText = (bytes: Buffer) =>
  new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);

export function readTextFile(file: string, advice = ''): string {
  if (statSync(file, { throwIfNoEntry: false })?.isDirectory() !== false)
    throw new InputError(`There is no file called ${file}.${advice}`);
  return decodeText(readFileSync(file));
}

/** The real path of a file that a command may write, after following links. */
export function destinationOf(file: string, data: string): string {
  const folder = dirname(resolve(file));
  if (!existsSync(folder)) throw new InputError(`There is no folder ${folder}.`);
  const existing = statSync(resolve(file), { throwIfNoEntry: false });
  if (existing?.isFile() === false) throw new InputError(`${file} is not a file. Name a file to write.`);
  const path = existing ? realpathSync.native(file) : join(realpathSync.native(folder), basename(file));
  const isInData = existsSync(data) && dirname(path) === realpathSync.native(data);
  if (isInData && /^(village|class)\.sqlite(-wal|-shm|-journal)?$/i.test(basename(path)))
    throw new InputError(`${file} is the village itself, or its class. Choose another name.`);
  return path;
}

export interface OutputOptions extends DataOption {
  output?: string;
}

export const outputOption = () =>
  new Option('-o, --output <file>', 'write to this file, as UTF-8, and not to standard output');

type Text = Iterable<string> | AsyncIterable<string>;

async function writeFile(file: string, text: Text) {
  const mode = statSync(file, { throwIfNoEntry: false })?.mode ?? 0o666;
  const { temporary, commit, discard } = atomicFile(file, mode);
  const interrupt = (signal: NodeJS.Signals) => {
    discard();
    process.exit(128 + constants.signals[signal]);
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  try {
    await pipeline(text, createWriteStream(temporary));
    commit();
  } finally {
    discard();
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}

/** Checks `--output` before any slow work, and returns a function that writes there. A failure leaves the old file as it was. */
export function writerFor({ output = '-', data }: OutputOptions): (text: Text) => Promise<void> {
  if (output === '-') return (text) => pipeline(text, process.stdout, { end: false });
  const file = destinationOf(output, data);
  return (text) => writeFile(file, text).catch((error) => Promise.reject(toStorageError(error, file)));
}
