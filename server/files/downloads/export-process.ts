import { pipeline } from 'node:stream/promises';
import type Sqlite from 'better-sqlite3';
import { Connection } from '../../../db/connection.ts';
import { type Fault, faultOf } from '../../../db/fault.ts';
import { connect } from '../../../db/open.ts';
import { openPublicView } from '../../../db/public-view.ts';
import { runInBackground } from '../../program.ts';
import { Reader } from '../../village/queries/reader.ts';
import { readRecords } from '../../village/read-records.ts';
import type { Viewer } from '../../village/village.ts';
import type { Format } from '../formats.ts';
import { writeVillage } from '../write-village.ts';

// The program that `startExport` starts. It sends one message, and then writes the file to standard output.

export interface ExportJob {
  file: string;
  viewer: Viewer;
  isSandbox: boolean;
  format: Format;
  lockWaitMs: number;
}

export type ExportMessage = { name: string } | { fault: Fault };

function open({ file, viewer, isSandbox, lockWaitMs }: ExportJob): Sqlite.Database {
  if (viewer === 'visitor') return openPublicView(file);
  const sqlite = connect(file, { readonly: true, timeout: lockWaitMs });
  if (!isSandbox) return sqlite;
  // A sandbox has no write-ahead log, so a slow reader would lock its writers out. It is small enough to copy.
  // The first read takes the lock. `serialize` would report a locked file as a lack of memory.
  sqlite.exec('begin; pragma schema_version');
  const copy = sqlite.serialize();
  sqlite.close();
  return connect(copy);
}

const send = (message: ExportMessage) => process.send?.(message, () => {});

runInBackground();
const job: ExportJob = JSON.parse(process.argv[2] ?? '');
try {
  // One snapshot for the whole file, whatever the server changes meanwhile.
  const records = readRecords(new Reader(new Connection(open(job).exec('begin'))));
  send({ name: records.name });
  await pipeline(writeVillage(records, job.format), process.stdout);
} catch (error) {
  const fault = faultOf(error);
  if (fault) send({ fault });
  // A broken pipe means only that the server has gone.
  else if ((error as NodeJS.ErrnoException).code !== 'EPIPE') console.error(error);
  process.exitCode = 1;
}
