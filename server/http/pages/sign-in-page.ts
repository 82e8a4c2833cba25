import type { HttpError } from '../http-error.ts';
import { BACK, bilingual, form, link, page } from './page.ts';

const PRIVATE = {
  en: 'This village is private. Only its clerk may come in.',
  cy: 'Mae’r pentref hwn yn breifat. Dim ond y clerc sy’n cael dod i mewn.',
};
const PUBLIC = {
  en: 'Anyone may look around. Only the clerk may change the village.',
  cy: 'Caiff unrhyw un edrych o gwmpas. Dim ond y clerc sy’n cael newid y pentref.',
};

export function signInPage(next: string, isPrivate: boolean, error?: HttpError) {
  const fields = `
    <label><span>${bilingual({ en: 'Password', cy: 'Cyfrinair' }, ' · ')}</span>
      <input type="password" name="password" autocomplete="current-password" required autofocus
        ${error ? 'aria-invalid="true" aria-describedby="error"' : ''}>
    </label>
    ${error ? `<p id="error" role="alert">${bilingual({ en: error.message, cy: error.welsh })}</p>` : ''}`;
  return page(
    { en: 'The clerk’s office', cy: 'Swyddfa’r clerc' },
    `<p>${bilingual(isPrivate ? PRIVATE : PUBLIC)}</p>
    ${form(`/sign-in?next=${encodeURIComponent(next)}`, { en: 'Sign in', cy: 'Mewngofnodi' }, fields)}
    ${isPrivate ? '' : link('/', BACK)}`,
  );
}

export const signedInPage = (next: string) =>
  page(
    { en: 'You are the clerk', cy: 'Chi yw’r clerc' },
    form('/sign-out', { en: 'Sign out', cy: 'Allgofnodi' }) + link(next, BACK),
  );
