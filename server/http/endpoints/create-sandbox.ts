import type { Endpoint } from './endpoint.ts';

export const createSandbox: Endpoint = {
  who: 'anyone',
  status: 201,
  answer({ site, response }) {
    const url = `/s/${site.sandboxes.create()}`;
    response.setHeader('location', url);
    return { url };
  },
};
