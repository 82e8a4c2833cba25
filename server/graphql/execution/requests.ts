import type { Plugin } from 'graphql-yoga';
import { ENTITIES } from '../../village/entities/registry.ts';
import { overLimit } from './errors.ts';
import { LIMITS } from './limits.ts';

const tooLarge = () => overLimit(`A request's body may be at most ${LIMITS.bodyBytes} bytes.`, 413);

async function readWithinLimit(body: AsyncIterable<Uint8Array>) {
  const chunks = [];
  let length = 0;
  for await (const chunk of body) {
    length += chunk.length;
    if (length > LIMITS.bodyBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** In a mutation's `input`, these fields may be longer than other text. The mutation checks their length. */
const LONG_FIELDS = ENTITIES.flatMap(({ fields }) =>
  fields.filter(({ kind }) => kind === 'lines').map(({ name }) => name),
);

/** Checks the size of an input value, however it was sent. */
export function checkInput(value: unknown, name = '', depth = 0): void {
  if (depth > LIMITS.inputDepth) throw overLimit(`An input may be nested at most ${LIMITS.inputDepth} deep.`);
  if (typeof value === 'string' && value.length > LIMITS.textLength) {
    throw overLimit(`A text may have at most ${LIMITS.textLength} characters.`);
  }
  if (typeof value !== 'object' || value === null) return;
  const parts = Object.entries(value);
  if (parts.length > LIMITS.listLength)
    throw overLimit(`A list may have at most ${LIMITS.listLength} items.`);
  for (const [key, part] of parts) {
    const mayBeLong = name === 'input' && typeof part === 'string' && LONG_FIELDS.includes(key);
    if (!mayBeLong) checkInput(part, key, depth + 1);
  }
}

/** Refuses a body or variables that are too large. */
export const requestLimits: Plugin = {
  onRequestParse({ request, requestParser, setRequestParser, fetchAPI }) {
    const length = request.headers.get('content-length');
    if (Number(length) > LIMITS.bodyBytes) throw tooLarge();
    // Node stops reading a body at its declared length. One sent in chunks has to be counted.
    if (length !== null || !requestParser || request.method !== 'POST') return;
    // The code exercises run this in a browser, and Firefox and Safari cannot iterate over a request's body.
    if (!(Symbol.asyncIterator in Object(request.body))) return;
    setRequestParser(async ({ url, method, headers, body }) =>
      requestParser(
        new fetchAPI.Request(url, { method, headers, body: body && (await readWithinLimit(body)) }),
      ),
    );
  },
  onParams({ params }) {
    checkInput(params?.variables);
  },
};
