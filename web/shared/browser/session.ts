import { prefix } from './prefix.ts';
import { request } from './requests.ts';

/** Who the viewer is, and what this server offers. Only village data is in the GraphQL API. */
export interface Session {
  viewer: 'clerk' | 'visitor';
  /** Whether they are the main village's clerk. In a sandbox, `viewer` is always 'clerk'. */
  isClerk: boolean;
  hasSignIn: boolean;
  offersSandboxes: boolean;
  sandbox: { url: string; days: number; megabytes: number } | null;
  /** The largest file that may be imported. */
  uploadMegabytes: { csv: number; other: number };
  joinUrls: string[];
}

export const loadSession = () => request<Session>(`${prefix}/api/session`);
