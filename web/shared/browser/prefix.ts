/** "/s/<key>" in a sandbox, and otherwise empty. Every address on the server but /assets starts with it. */
export const prefix = /^\/s\/[^/]+/.exec(location.pathname)?.[0] ?? '';
