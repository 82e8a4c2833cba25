import { createContext, use } from 'react';

/** What any component may need to know about the village. The layout provides it. */
export const VillageContext = createContext({ name: '', canEdit: false });

/** False for a visitor, who is shown no way to change anything. */
export const useCanEdit = () => use(VillageContext).canEdit;
