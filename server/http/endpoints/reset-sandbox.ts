import { workshopVillage } from '../../files/workshop-village.ts';
import { replaceVillage } from '../../village/replace.ts';
import { HttpError } from '../http-error.ts';
import type { Endpoint } from './endpoint.ts';

export const resetSandbox: Endpoint = {
  who: 'editor',
  answer({ sandbox, village }) {
    if (!sandbox)
      throw new HttpError(
        404,
        'NOT_A_SANDBOX',
        'Only a sandbox can be reset here. For the main village, run pentref reset.',
      );
    replaceVillage(village, workshopVillage());
    return { ok: true };
  },
};
