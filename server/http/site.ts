import type { Village } from '../village/village.ts';
import type { Clerk } from './access/clerk.ts';
import type { Sandboxes } from './sandboxes/sandboxes.ts';

/** Everything that one server serves, and on what terms. */
export interface Site {
  village: Village;
  sandboxes: Sandboxes;
  /** Null where there is no password, and so everyone is the clerk. */
  clerk: Clerk | null;
  /** Whether even reading needs sign-in. */
  isPrivate: boolean;
  /** The address that the server listens on. */
  host: string;
  /** Our own origins as the world knows them, such as a proxy's. */
  publicUrls: string[];
  /** Other sites whose pages may call the APIs. */
  allowedOrigins: string[];
}
