import { events } from '../../../db/tables/events.ts';
import { defineLoader, type RowOf } from '../queries/loaders.ts';

// An event has a global id, but mutations cannot edit it and files do not hold it. So it is not in
// the registry. Its `edits` are large, and only undo reads them.

const { id, at, story, stands } = events;

export const EVENT = {
  ...defineLoader('Event', { id, at, story, stands }),
  noun: { en: 'event', cy: 'digwyddiad' },
};

export type VillageEvent = RowOf<typeof EVENT>;
