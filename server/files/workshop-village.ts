import { readFileSync } from 'node:fs';
import { packagePath } from '../../db/package-path.ts';
import type { VillageRecords } from '../village/records.ts';
import { readVillageFile } from './village-file.ts';

/** Llangraff, the village of Marc Tamlyn's workshop. */
export function workshopVillage(): VillageRecords {
  return readVillageFile(JSON.parse(readFileSync(packagePath('db/workshop-village.json'), 'utf8')));
}
