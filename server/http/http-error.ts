import type { Translations } from '../village/language.ts';

/** An error response. `code` is for programs and the message for people. An error page shows the Welsh too. */
export class HttpError extends Error {
  override name = 'HttpError';
  readonly welsh: string | undefined;
  readonly headers: Headers;

  constructor(
    readonly status: number,
    readonly code: string,
    message: string | Translations,
    headers: Record<string, string> = {},
  ) {
    super(typeof message === 'string' ? message : message.en);
    this.welsh = typeof message === 'string' ? undefined : message.cy;
    this.headers = new Headers(headers);
  }
}

export const wrongMethod = (...allowed: string[]) =>
  new HttpError(405, 'WRONG_METHOD', `This address takes only ${allowed.join(' or ')}.`, {
    allow: allowed.join(', '),
  });

export const notFound = () =>
  new HttpError(404, 'NOT_FOUND', { en: 'There is nothing here.', cy: 'Does dim byd yma.' });

export const signInNeeded = () =>
  new HttpError(
    401,
    'SIGN_IN_NEEDED',
    'This is for the clerk. Sign in at /sign-in, or send “Authorization: Bearer” and the password.',
  );
