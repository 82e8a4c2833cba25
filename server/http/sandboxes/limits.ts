import { Refusal } from '../../village/mutations/refusal.ts';
import { HttpError } from '../http-error.ts';

export interface SandboxLimits {
  /** How many there may be. With 0, none can be made. */
  count: number;
  megabytes: number;
  /** How long one is kept after its last use. */
  days: number;
}

/** One address may ask for this many sandboxes in five minutes: three for each of 500 learners behind a router. */
export const RATE = { points: 1500, duration: 300 };

export function tooFast(waitMs: number): HttpError {
  const message = {
    en: 'Too many sandboxes were started from your network. Try again in five minutes, or ask the teacher to clear them at /class.',
    cy: 'Dechreuwyd gormod o flychau tywod o’ch rhwydwaith. Rhowch gynnig arall ymhen pum munud, neu gofynnwch i’r athro eu clirio yn /class.',
  };
  return new HttpError(429, 'TOO_MANY_REQUESTS', message, { 'retry-after': `${Math.ceil(waitMs / 1000)}` });
}

export function noRoom({ count }: SandboxLimits): HttpError {
  if (count === 0) return new HttpError(403, 'NO_SANDBOXES', 'This server does not offer sandboxes.');
  const message = `This server has room for no more sandboxes: its limit is ${count}. Ask its host to clear some at /class, or to raise --max-sandboxes.`;
  return new HttpError(503, 'TOO_MANY_SANDBOXES', message);
}

export const gone = ({ days }: SandboxLimits) =>
  new HttpError(404, 'SANDBOX_GONE', {
    en: `There is no sandbox at this address. Check the link: if it is right, the sandbox has been deleted. The clerk can do that, and it also happens after ${days === 1 ? 'a day' : `${days} days`} unused. You can start another from the village.`,
    cy: `Does dim blwch tywod yn y cyfeiriad hwn. Gwiriwch y ddolen: os yw’n gywir, mae wedi’i ddileu. Gall y clerc wneud hynny, ac mae hefyd yn digwydd ar ôl ${days} diwrnod heb ei ddefnyddio. Gallwch ddechrau un arall o’r pentref.`,
  });

/** Throws a `Refusal`, so that a form shows it like any broken rule. */
export function checkSize(bytes: number, { megabytes }: SandboxLimits): void {
  if (bytes <= megabytes * 1_000_000) return;
  const full = {
    en: `This sandbox is full: it can hold ${megabytes} MB. Reset it, or start another.`,
    cy: `Mae’r blwch tywod hwn yn llawn: mae lle i ${megabytes} MB ynddo. Ailosodwch ef, neu dechreuwch un arall.`,
  };
  throw new Refusal(new Map([[null, [full]]]));
}
