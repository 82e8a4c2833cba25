import { dirname, join } from 'node:path';
import { Classroom } from '../class/classroom.ts';
import { UploadQueue } from '../files/uploads/upload-queue.ts';
import type { Village } from '../village/village.ts';
import { Clerk } from './access/clerk.ts';
import type { SandboxLimits } from './sandboxes/limits.ts';
import { Sandboxes } from './sandboxes/sandboxes.ts';

const SANDBOX_UPLOAD_BYTES = 200_000_000;

interface Settings {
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
export interface Site extends Settings {
  village: Village;
  sandboxes: Sandboxes;
  /** Null if there is no password. Then everyone is the clerk. */
  clerk: Clerk | null;
  /** The main village has its own queue, so the clerk never waits behind the sandboxes. */
  uploads: Record<'main' | 'sandboxes', UploadQueue>;
  /** Its file is created on first use. */
  classroom(): Classroom;
  close(): void;
}

export function createSite(
  village: Village,
  { password, limits, ...settings }: Settings & { password?: string; limits: SandboxLimits },
): Site {
  // Requests wait for locks with `retryWhileBusy`, which does not hold up other requests.
  village.connection.sqlite.pragma('busy_timeout = 0');
  const sandboxes = new Sandboxes(join(dirname(village.file), 'sandboxes'), limits);
  sandboxes.removeExpired();
  let classroom: Classroom | undefined;
  return {
    ...settings,
    village,
    sandboxes,
    clerk: password ? new Clerk(password, { isBehindProxy: settings.publicUrls.length > 0 }) : null,
    uploads: { main: new UploadQueue(Infinity), sandboxes: new UploadQueue(SANDBOX_UPLOAD_BYTES) },
    classroom: () => (classroom ??= new Classroom(join(dirname(village.file), 'class.sqlite'))),
    close() {
      sandboxes.close();
      village.close();
      classroom?.close();
    },
  };
}
