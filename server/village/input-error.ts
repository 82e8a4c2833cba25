/** A mistake by the user, not a bug. Its message names the cause and is safe to show. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Someone's text, quoted for a message and cut short if it is long. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
