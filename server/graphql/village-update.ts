import type { VillageEvent } from '../village/entities/event.ts';
import { versionOf, watch } from '../village/watch.ts';
import { builder } from './builder.ts';
import { EventType } from './types.ts';

const VillageUpdateType = builder.objectRef<{ event: VillageEvent | null }>('VillageUpdate').implement({
  description: 'One message of `villageUpdated`.',
  fields: (t) => ({
    event: t.expose('event', {
      type: EventType,
      nullable: true,
      description: 'What happened. Null in the first message.',
    }),
    version: t.string({
      description: '`Viewer.version`, at the moment when this message was sent.',
      resolve: (_, __, { reader }) => versionOf(reader),
    }),
  }),
});

builder.subscriptionField('villageUpdated', (t) =>
  t.field({
    type: VillageUpdateType,
    description:
      'Like `villageChanged`, for a client with a cache. The first message comes at once. If its `version` is the one that you queried, you have missed nothing.',
    subscribe: (_, __, context) => watch(context, { startsWithNull: true }),
    resolve: (event) => ({ event }),
  }),
);
