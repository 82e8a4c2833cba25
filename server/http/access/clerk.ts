import { createHash, randomBytes, randomInt, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { LRUCache } from 'lru-cache';
import { HttpError } from '../http-error.ts';
import { clientAddress } from '../request.ts';
import { PasswordThrottle } from './throttle.ts';

const SESSION_SECONDS = 14 * 24 * 60 * 60;

/** Digests all have one length, so a timing-safe comparison reveals nothing, not even the length. */
const digest = (password: string) => createHash('sha256').update(password.trim().normalize()).digest();

/** About 79 bits, with no characters that could be mistaken for each other. */
export function newPassword(): string {
  const alphabet = 'abcdefghjkmnpqrstuvwxyz23456789';
  const group = () => Array.from({ length: 4 }, () => alphabet[randomInt(alphabet.length)]).join('');
  return Array.from({ length: 4 }, group).join('-');
}

/** Cookies ignore ports, so two servers on one machine need different cookie names. */
const cookieName = ({ socket }: IncomingMessage) => `pentref-clerk-${socket.localPort}`;

function tokenIn(request: IncomingMessage): string {
  const start = `${cookieName(request)}=`;
  const cookie = request.headers.cookie?.split(/;\s*/).find((cookie) => cookie.startsWith(start));
  return cookie?.slice(start.length) ?? '';
}

function setCookie(request: IncomingMessage, response: ServerResponse, token: string, seconds: number) {
  const { origin, 'x-forwarded-proto': protocol } = request.headers;
  const secure = origin?.startsWith('https:') || protocol === 'https' ? '; Secure' : '';
  const attributes = `Path=/; Max-Age=${seconds}; HttpOnly; SameSite=Lax${secure}`;
  response.setHeader('set-cookie', `${cookieName(request)}=${token}; ${attributes}`);
}

/** Checks the clerk's password, and keeps the sessions of browsers that have signed in. */
export class Clerk {
  readonly #digest: Buffer;
  readonly #isBehindProxy: boolean;
  readonly #throttle = new PasswordThrottle();
  /** Session tokens. They are kept in memory, so a restart signs everyone out. */
  readonly #tokens = new LRUCache<string, true>({ max: 1000, ttl: SESSION_SECONDS * 1000 });

  constructor(password: string, { isBehindProxy = false } = {}) {
    this.#digest = digest(password);
    this.#isBehindProxy = isBehindProxy;
  }

  /** Whether a request is the clerk's. A wrong password throws. */
  authenticate(request: IncomingMessage): boolean | Promise<true> {
    const { authorization, cookie } = request.headers;
    if (authorization && /^bearer\b/i.test(authorization)) {
      // Node reads a header's bytes as Latin-1, and a terminal writes them as UTF-8.
      return this.#check(request, Buffer.from(authorization.slice(7), 'latin1').toString());
    }
    return cookie !== undefined && this.#tokens.has(tokenIn(request));
  }

  async signIn(request: IncomingMessage, response: ServerResponse, password: string): Promise<void> {
    await this.#check(request, password);
    const token = randomBytes(32).toString('base64url');
    this.#tokens.set(token, true);
    setCookie(request, response, token, SESSION_SECONDS);
  }

  signOut(request: IncomingMessage, response: ServerResponse): void {
    this.#tokens.delete(tokenIn(request));
    setCookie(request, response, '', 0);
  }

  async #check(request: IncomingMessage, guess: string): Promise<true> {
    const isRight = () => timingSafeEqual(digest(guess), this.#digest);
    const verdict = await this.#throttle.attempt(clientAddress(request, this.#isBehindProxy), isRight);
    if (verdict === 'right') return true;
    if (verdict === 'wrong')
      throw new HttpError(401, 'WRONG_PASSWORD', {
        en: 'That is not the password.',
        cy: 'Nid dyna’r cyfrinair.',
      });
    const message = {
      en: 'Too many wrong guesses. Try again in a few seconds.',
      cy: 'Gormod o gynigion anghywir. Rhowch gynnig arall arni mewn ychydig eiliadau.',
    };
    throw new HttpError(429, 'TOO_MANY_GUESSES', message, { 'retry-after': '5' });
  }
}
