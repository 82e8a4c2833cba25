import { basename } from 'node:path';
import { takeBackup } from '../../village/backup.ts';
import { InputError } from '../../village/input-error.ts';
import type { VillageRecords } from '../../village/records.ts';
import { type Progress, replaceVillage } from '../../village/replace.ts';
import { Village } from '../../village/village.ts';
import { MB } from '../formats.ts';
import { ColumnsError, EncodingError, FileError } from '../import-errors.ts';
import { readVillage } from '../read-village.ts';
import type { Job, Outcome, Stage } from './messages.ts';
import { previewOf } from './preview.ts';

/** A sandbox's file may unpack to this many times the sandbox's size. */
const SANDBOX_UNPACKING = 10;

class SandboxFull extends InputError {}

function openSandbox(file: string, megabytes: number): Village {
  const village = new Village(file, {
    isSandbox: true,
    checkSize(bytes) {
      if (bytes > megabytes * MB)
        throw new SandboxFull(`This village would not fit in a sandbox, which can hold ${megabytes} MB.`);
    },
  });
  // A sandbox has no write-ahead log, so the server's reads wait from the first page that is written to its file.
  village.connection.sqlite.pragma('cache_spill = off');
  return village;
}

/** Returns the path of the backup, if one is wanted, within the data folder. */
function write(village: Village, records: VillageRecords, wantsBackup: boolean, progress?: Progress) {
  try {
    return village.transaction(() => {
      const backup = wantsBackup ? `backups/${basename(takeBackup(village, 'import'))}` : null;
      replaceVillage(village, records, progress);
      return backup;
    });
  } finally {
    village.close();
  }
}

function outcomeOf(error: unknown): Outcome {
  if (error instanceof ColumnsError)
    return { kind: 'columns', columns: error.columns, ambiguities: error.ambiguities, parts: error.parts };
  if (error instanceof EncodingError)
    return { kind: 'encoding', line: error.line, candidates: error.candidates, parts: error.parts };
  if (error instanceof FileError) {
    const { message, problem, code, parts } = error;
    const { choice } = problem;
    if (choice === 'entry' || choice === 'sheet') return { kind: 'part', choice, problem, parts };
    return { kind: 'refused', message, problem: { ...problem, code }, parts };
  }
  if (!(error instanceof InputError)) throw error;
  const code = error instanceof SandboxFull ? 'SANDBOX_FULL' : undefined;
  return { kind: 'refused', message: error.message, code };
}

/** Previews a file, or puts it in place of a village. It blocks for as long as that takes. */
export async function doJob(
  job: Job,
  bytes: Buffer,
  progressOf: (stage: Stage) => Progress,
): Promise<Outcome> {
  const { fileName, choices, target, megabytes } = job;
  try {
    const { records, report } = await readVillage(bytes, fileName, {
      ...choices,
      largestUnpacked: megabytes && megabytes * MB * SANDBOX_UNPACKING,
      progress: progressOf('reading'),
    });
    const isSandbox = megabytes !== undefined;
    // The only way to learn its size is to write it.
    if (isSandbox) write(openSandbox(':memory:', megabytes), records, false);
    if (!target) return { kind: 'preview', preview: previewOf(records, report) };

    const village = isSandbox ? openSandbox(target, megabytes) : new Village(target);
    const backup = write(village, records, !isSandbox, progressOf('writing'));
    return { kind: 'imported', name: records.name, backup };
  } catch (error) {
    return outcomeOf(error);
  }
}
