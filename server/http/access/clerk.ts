import { createHash, randomBytes, randomInt, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { LRUCache } from 'lru-cache';
import { isLoopback } from '../addresses.ts';
import { HttpError } from '../http-error.ts';
import { Guesses } from './guesses.ts';

const SESSION_SECONDS = 14 * 24 * 60 * 60;

/** Digests are all one length, so comparing them gives away nothing, not even the password's length. */
const digest = (password: string) => createHash('sha256').update(password.trim().normalize()).digest();

/** About 79 bits, with no characters that could be mistaken for each other. */
export function newPassword(): string {
  const alphabet = 'abcdefghjkmnpqrstuvwxyz23456789';
  const group = () => Array.from({ length: 4 }, () => alphabet[randomInt(alphabet.length)]).join('');
  return Array.from({ length: 4 }, group).join('-');
}

/** Cookies take no notice of ports, so two servers on one machine need a name each. */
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

/** Knows the clerk's password, and which browsers have given it. */
export class Clerk {
  readonly #digest: Buffer;
  readonly #isBehindProxy: boolean;
  readonly #guesses = new Guesses();
  /** Random, so a cookie says nothing about the password; and in memory, so a restart signs everyone out. */
  readonly #tokens = new LRUCache<string, true>({ max: 1000, ttl: SESSION_SECONDS * 1000 });

  constructor(password: string, { isBehindProxy = false } = {}) {
    this.#digest = digest(password);
    this.#isBehindProxy = isBehindProxy;
  }

  /** Whether a request is the clerk's. A wrong password is an error, and not just a visitor. */
  recognises(request: IncomingMessage, response: ServerResponse): boolean | Promise<true> {
    const { authorization, cookie } = request.headers;
    if (authorization && /^bearer\b/i.test(authorization)) {
      // Node reads a header's bytes as Latin-1, and a terminal writes them as UTF-8.
      return this.#check(request, response, Buffer.from(authorization.slice(7), 'latin1').toString());
    }
    return cookie !== undefined && this.#tokens.has(tokenIn(request));
  }

  async signIn(request: IncomingMessage, response: ServerResponse, password: string): Promise<void> {
    await this.#check(request, response, password);
    const token = randomBytes(32).toString('base64url');
    this.#tokens.set(token, true);
    setCookie(request, response, token, SESSION_SECONDS);
  }

  signOut(request: IncomingMessage, response: ServerResponse): void {
    this.#tokens.delete(tokenIn(request));
    setCookie(request, response, '', 0);
  }

  async #check(request: IncomingMessage, response: ServerResponse, guess: string): Promise<true> {
    const isRight = () => timingSafeEqual(digest(guess), this.#digest);
    const verdict = await this.#guesses.judge(this.#addressOf(request), isRight);
    if (verdict === 'right') return true;
    if (verdict === 'wrong')
      throw new HttpError(401, 'WRONG_PASSWORD', {
        en: 'That is not the password.',
        cy: 'Nid dyna’r cyfrinair.',
      });
    response.setHeader('retry-after', 5);
    throw new HttpError(429, 'TOO_MANY_GUESSES', {
      en: 'Too many wrong guesses. Try again in a few seconds.',
      cy: 'Gormod o gynigion anghywir. Rhowch gynnig arall arni mewn ychydig eiliadau.',
    });
  }

  #addressOf({ socket, headers }: IncomingMessage): string {
    const peer = socket.remoteAddress ?? '';
    // Anyone can send this header. Only its last entry, added by a proxy on this machine, is believed.
    const forwarded = this.#isBehindProxy && isLoopback(peer) ? headers['x-forwarded-for'] : undefined;
    const address = forwarded?.toString().split(',').at(-1)?.trim() ?? peer;
    // One machine may use any IPv6 address in its network, so only the network's half counts.
    return address.includes('.') ? address : address.replace(/::.*/, '').split(':', 4).join(':');
  }
}
