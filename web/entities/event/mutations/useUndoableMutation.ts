import { useUndo } from './useUndo.ts';
import { useVillageMutation } from './useVillageMutation.ts';

/** `useVillageMutation`, with an "Undo" button in its toast. */
export const useUndoableMutation: typeof useVillageMutation = (mutation, configFor) =>
  useVillageMutation(mutation, configFor, useUndo());
