import type { Translations } from '../village/language.ts';

/** A request that is turned away. `code` is for programs and the message for people; a page shows the Welsh too. */
export class HttpError extends Error {
  override name = 'HttpError';
  readonly status: number;
  readonly code: string;
  readonly welsh: string | undefined;

  constructor(status: number, code: string, words: string | Translations) {
    super(typeof words === 'string' ? words : words.en);
    this.status = status;
    this.code = code;
    this.welsh = typeof words === 'string' ? undefined : words.cy;
  }
}

export const notFound = () =>
  new HttpError(404, 'NOT_FOUND', { en: 'There is nothing here.', cy: 'Does dim byd yma.' });

export const signInNeeded = () =>
  new HttpError(
    401,
    'SIGN_IN_NEEDED',
    'This is for the clerk. Sign in at /sign-in, or send “Authorization: Bearer” and the password.',
  );
