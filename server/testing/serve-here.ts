import { join } from 'node:path';
import { workshopVillage } from '../files/workshop-village.ts';
import { listen } from '../http/listen.ts';
import { routes } from '../http/routes.ts';
import { createSite } from '../http/site.ts';
import { hasBeenLoaded, replaceVillage } from '../village/replace.ts';
import { Village } from '../village/village.ts';

/** A real server in the test's own process, which is far quicker to start. An empty folder gets the workshop village. */
export async function serveHere(folder, { port = 0, limits, endpoints, web, ...settings } = {}) {
  const village = new Village(join(folder, 'village.sqlite'));
  if (!hasBeenLoaded(village)) replaceVillage(village, workshopVillage());
  const site = createSite(village, {
    limits: { count: 1000, megabytes: 5, days: 30, ...limits },
    isPrivate: false,
    host: '127.0.0.1',
    publicUrls: [],
    allowedOrigins: [],
    ...settings,
  });
  const server = await listen(routes(site, { endpoints, web }), '127.0.0.1', Number(port));
  let stopped = null;
  return {
    url: `http://127.0.0.1:${server.port}`,
    village,
    sandboxes: site.sandboxes,
    stop: () => (stopped ??= server.close(site.close)),
  };
}
