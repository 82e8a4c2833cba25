import { dirname, join } from 'node:path';
import { Classroom } from '../class/classroom.ts';
import { UploadQueue } from '../files/uploads/upload-queue.ts';
import { stopWorkers } from '../graphql/workers/pool.ts';
import type { Village } from '../village/village.ts';
import { Clerk } from './access/clerk.ts';
import type { SandboxLimits } from './sandboxes/limits.ts';
import { Sandboxes } from './sandboxes/sandboxes.ts';

const SANDBOX_UPLOAD_BYTES = 200_000_000;

interface Settings {
  password?: string;
  limits: SandboxLimits;
  /** Whether even reading needs sign-in. */
  isPrivate: boolean;
  /** The address that the server listens on. */
  host: string;
  /** The origins at which people reach this server, such as a proxy's. */
  publicUrls: string[];
  /** Other sites whose pages may call the APIs. */
  allowedOrigins: string[];
}

/** Everything that one server serves, and its settings. */
export type Site = ReturnType<typeof createSite>;

export function createSite(village: Village, { password, limits, ...settings }: Settings) {
  // Requests wait for locks with `retryWhileBusy`, which does not hold up other requests.
  village.connection.sqlite.pragma('busy_timeout = 0');
  const sandboxes = new Sandboxes(join(dirname(village.file), 'sandboxes'), limits);
  sandboxes.removeExpired();
  let classroom: Classroom | undefined;
  return {
    ...settings,
    village,
    sandboxes,
    /** Null if there is no password. Then everyone is the clerk. */
    clerk: password ? new Clerk(password, { isBehindProxy: settings.publicUrls.length > 0 }) : null,
    /** The main village has its own queue, so the clerk never waits behind the sandboxes. */
    uploads: { main: new UploadQueue(Infinity), sandboxes: new UploadQueue(SANDBOX_UPLOAD_BYTES) },
    /** Its file is created on first use. */
    classroom: () => (classroom ??= new Classroom(join(dirname(village.file), 'class.sqlite'))),
    async close() {
      // The last connection to close merges the write-ahead log into the file, and a worker's cannot.
      await stopWorkers();
      sandboxes.close();
      village.close();
      classroom?.close();
    },
  };
}
