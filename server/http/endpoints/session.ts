import { uploadLimit } from '../../files/formats.ts';
import { joinUrls } from '../addresses.ts';
import type { EndpointContext } from './endpoint.ts';

/** What the client needs to know about the server and the user, as opposed to the village. */
export function session({ site, request, sandbox, viewer, isClerk }: EndpointContext) {
  const { count, days, megabytes } = site.sandboxes.limits;
  return {
    viewer,
    isClerk,
    hasSignIn: site.clerk !== null,
    isPrivate: site.isPrivate,
    offersSandboxes: count > 0,
    sandbox: sandbox && { url: `/s/${sandbox}`, days, megabytes },
    uploadMegabytes: { csv: uploadLimit('.csv'), other: uploadLimit('') },
    // A visitor is not told the machine's other addresses.
    joinUrls: isClerk ? joinUrls(site, request.socket.localPort ?? 0) : [],
  };
}
