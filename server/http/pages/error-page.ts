import type { HttpError } from '../http-error.ts';
import { BACK, bilingual, link, page } from './page.ts';

export function errorPage({ status, message, welsh }: HttpError): string {
  const title =
    status === 404 ? { en: 'Nobody home', cy: 'Neb gartref' } : { en: 'Sorry', cy: 'Mae’n ddrwg gennym' };
  return page(title, `<p>${bilingual({ en: message, cy: welsh })}</p>${link('/', BACK)}`);
}
