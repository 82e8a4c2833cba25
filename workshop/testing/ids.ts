import { globalId } from '../../server/village/global-id.ts';

export const GARETH = globalId('Person', 6);
export const TRISTAN = globalId('Person', 16);
export const NIA = globalId('Person', 17);
export const OWAIN = globalId('Person', 18);
export const GLYN_2 = globalId('House', 5);
export const YSGOL_4 = globalId('House', 10);
export const AFTER_FIVE = 'WyJQZXJzb24iLDVd';
