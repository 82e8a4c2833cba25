import { Buffer as PlainBuffer } from 'buffer/index.js';

// The globals of Node's that our server uses. esbuild puts these in their place, in the bundle alone.

/** With no processor time to count, a query is limited only by the worker's heartbeat. */
export const process = { env: {}, platform: 'web', arch: 'wasm', cpuUsage: () => ({ user: 0, system: 0 }) };

// Cursors are in base64url. The `buffer` package reads it as base64, but cannot write it.
const { from } = PlainBuffer;
const { toString: write } = PlainBuffer.prototype;

export const Buffer = Object.assign(PlainBuffer, {
  from: (value: string, encoding?: string, ...rest: unknown[]) =>
    Reflect.apply(from, PlainBuffer, [value, encoding === 'base64url' ? 'base64' : encoding, ...rest]),
});

Buffer.prototype.toString = function (encoding, start, end) {
  if (encoding !== 'base64url') return write.call(this, encoding, start, end);
  return write.call(this, 'base64', start, end).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
};

// happy-dom looks for these on the global object itself, to make its requestAnimationFrame.
if (!('setImmediate' in globalThis))
  Object.assign(globalThis, { setImmediate: setTimeout, clearImmediate: clearTimeout });
