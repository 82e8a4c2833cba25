import { setFlagsFromString } from 'node:v8';

/**
 * Almost all of a server's objects are garbage once their request ends. If a collection falls in the
 * middle of a request, V8 may decide that rows live long, and allocate later ones in the old generation
 * ("pretenuring"). The server would then stay slower and larger until it was restarted.
 */
export function disablePretenuring(): void {
  setFlagsFromString('--no-allocation-site-pretenuring');
}
