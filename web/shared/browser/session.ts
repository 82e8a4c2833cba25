import { prefix } from './prefix.ts';
import { request } from './requests.ts';

/** Who is here, and what this server offers. It is no part of any village, and so not of the GraphQL API. */
export interface Session {
  viewer: 'clerk' | 'visitor';
  /** Of the main village, even from inside a sandbox. */
  isClerk: boolean;
  hasSignIn: boolean;
  offersSandboxes: boolean;
  sandbox: { url: string; days: number; megabytes: number } | null;
  /** The largest file that may be imported. */
  uploadMegabytes: { csv: number; other: number };
}

export const loadSession = () => request<Session>(`${prefix}/api/session`);
