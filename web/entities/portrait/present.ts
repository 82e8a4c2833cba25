import { atom } from 'nanostores';

/** The year from which ages are counted. `VillageProvider` sets it. */
export const presentYear = atom(new Date().getFullYear());
