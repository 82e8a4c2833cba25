/** "/s/<key>" in a sandbox, and otherwise empty. Every URL on the server starts with it, except /assets. */
export const prefix = /^\/s\/[^/]+/.exec(location.pathname)?.[0] ?? '';
