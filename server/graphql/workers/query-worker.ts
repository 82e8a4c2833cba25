import type { Fault } from '../../../db/fault.ts';
import { connect } from '../../../db/open.ts';
import { runInBackground } from '../../program.ts';
import { type Viewer, Village } from '../../village/village.ts';
import type { ApiName } from '../api.ts';
import { type Operation, send } from '../ask.ts';

// The program that each worker runs. It has the same API as the server, on a read-only connection of its
// own. So privacy and the limits hold, and it sees every change that the server has answered.

export interface Task {
  /** A village's file, or a copy of a village that is in memory. */
  source: string | Uint8Array;
  viewer: Viewer;
  api: ApiName;
  operation: Operation;
  wantsSqlLog: boolean;
}

export interface Answer {
  status: number;
  json: string;
  fault?: Fault;
}

runInBackground();

/** The main village stays open, to keep its timeline. A sandbox may be deleted, so it does not. */
const kept = new Map<unknown, Village>();

function open(source: Task['source']): Village {
  if (typeof source !== 'string')
    return new Village(':memory:', { open: () => connect(Buffer.from(source)) });
  return new Village(source, { open: () => connect(source, { readonly: true }) });
}

export default async function answer({ source, viewer, api, operation, wantsSqlLog }: Task): Promise<Answer> {
  const village = kept.get(source) ?? open(source);
  if (village.connection.sqlite.pragma('journal_mode', { simple: true }) === 'wal') kept.set(source, village);
  let fault: Fault | undefined;
  village.on('trouble', (error) => {
    fault = error.fault;
  });
  try {
    const response = await send(
      api,
      { village, viewer, people: village.headcount },
      operation,
      wantsSqlLog ? { 'pentref-debug': 'sql' } : {},
    );
    return { status: response.status, json: await response.text(), fault };
  } finally {
    village.removeAllListeners('trouble');
    if (!kept.has(source)) village.close();
  }
}
