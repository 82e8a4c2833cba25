import { dirname, join } from 'node:path';
import type { Village } from '../village/village.ts';
import { Clerk } from './access/clerk.ts';
import type { SandboxLimits } from './sandboxes/limits.ts';
import { Sandboxes } from './sandboxes/sandboxes.ts';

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
  return {
    ...settings,
    village,
    sandboxes,
    clerk: password ? new Clerk(password, { isBehindProxy: settings.publicUrls.length > 0 }) : null,
    close() {
      sandboxes.close();
      village.close();
    },
  };
}
