import { createContext, use } from 'react';

/** What any component may need to know of the village. The layout provides it, from its own query. */
export const VillageContext = createContext({ name: '', canEdit: false });

/** False for a visitor, who is shown no way to change anything. */
export const useCanEdit = () => use(VillageContext).canEdit;
