import { z } from 'zod';
import { workshopVillage } from '../../files/workshop-village.ts';
import { replaceVillage } from '../../village/replace.ts';
import { HttpError } from '../http-error.ts';
import { clientAddress } from '../request.ts';
import type { Site } from '../site.ts';
import type { EndpointContext } from './endpoint.ts';

export async function createSandbox({ site, request, response }: EndpointContext) {
  const url = `/s/${await site.sandboxes.create(clientAddress(request, site.publicUrls.length > 0))}`;
  response.setHeader('location', url);
  return { url };
}

export function resetSandbox({ sandbox, village }: EndpointContext) {
  const advice = 'Only a sandbox can be reset here. For the main village, run pentref reset.';
  if (!sandbox) throw new HttpError(404, 'NOT_A_SANDBOX', advice);
  replaceVillage(village, workshopVillage());
  return { ok: true };
}

/** The keys of all sandboxes, and of the two groups that the clerk may clear. */
function groupsOf({ sandboxes, classroom }: Site) {
  const list = sandboxes.list();
  const all = list.map(({ key }) => key);
  const unused = list.filter(({ isUnused }) => isUnused).map(({ key }) => key);
  return { all, unused, outsideClass: classroom().withoutLearners(all) };
}

export function countSandboxes({ site }: EndpointContext) {
  const { all, unused, outsideClass } = groupsOf(site);
  const limit = site.sandboxes.limits.count;
  return { limit, total: all.length, unused: unused.length, outsideClass: outsideClass.length };
}

export function clearSandboxes({ site, json }: EndpointContext) {
  const keys = groupsOf(site)[json(z.object({ which: z.enum(['unused', 'outsideClass']) })).which];
  site.sandboxes.clear(keys);
  return { cleared: keys.length };
}
