import { setFlagsFromString } from 'node:v8';

/**
 * Nearly all that a server makes dies with its request. But if a collection falls in the middle of
 * one, V8 may conclude that its rows live long, and from then on make them where collecting is dear.
 * Each holds on to its whole batch, so the server would stay slower and larger until it was restarted.
 */
export function keepObjectsYoung(): void {
  setFlagsFromString('--no-allocation-site-pretenuring');
}
