import { createContext, use } from 'react';

/** What any component may need to know about the village. The layout provides it. */
export const VillageContext = createContext({ name: '', canEdit: false, presentYear: 0 });

/** The past year that is on screen, or null for the present. */
export const YearContext = createContext<number | null>(null);

export const useYear = () => use(YearContext);

export const usePresentYear = () => use(VillageContext).presentYear;

/** False for a visitor, and in a past year. No way to change anything is then shown. */
export function useCanEdit() {
  const year = useYear();
  return use(VillageContext).canEdit && year === null;
}
