import { ENTITIES, type EntityType } from '../village/entities/registry.ts';
import { rowId } from '../village/global-id.ts';
import { allEvents, eventsOf, isUndone, peopleIn, storyOf } from '../village/history.ts';
import { type Story, summary } from '../village/mutations/stories.ts';
import { required } from '../village/queries/loaders.ts';
import { watch } from '../village/watch.ts';
import { builder } from './builder.ts';
import { pageArgs } from './connection.ts';
import { languageArgs } from './enums.ts';
import { Node } from './node.ts';
import { describedValues } from './shared.ts';
import { EventType, eventConnection, PersonType } from './types.ts';
import { rootFields } from './viewer.ts';

const entityKinds = ENTITIES.flatMap(({ type, noun }) => [
  [`add${type}`, `The ${noun.en} was added.`],
  [`update${type}`, `The ${noun.en}’s record was changed.`],
  [`remove${type}`, `The ${noun.en} was removed.`],
]);

const EventKind = builder.enumType('EventKind', {
  description: 'What sort of thing happened, named after the mutation that does it.',
  values: describedValues<Story['kind']>({
    move: 'A person or a household moved.',
    marry: 'A wedding.',
    haveChild: 'A birth.',
    divorce: 'A divorce.',
    recordDeath: 'A death.',
    ...(Object.fromEntries(entityKinds) as Record<`${'add' | 'update' | 'remove'}${EntityType}`, string>),
    updateVillage: 'The village’s present year was changed.',
    undo: 'An earlier event was undone.',
  }),
});

EventType.implement({
  description: 'One change to the village, as its history records it.',
  interfaces: [Node],
  fields: (t) => ({
    at: t.exposeString('at', { description: 'When it was recorded, in ISO 8601.' }),
    kind: t.field({
      type: EventKind,
      description: 'What sort of change it was.',
      resolve: (event) => storyOf(event).kind,
    }),
    summary: t.string({
      description: 'What happened, in a sentence, with names as they were at the time.',
      args: languageArgs,
      resolve: (event, { language }) => summary(storyOf(event))[language ?? 'en'],
    }),
    people: t.field({
      type: [PersonType],
      description: 'The people that it is about, as they are now, the main person first.',
      resolve: (event) => peopleIn(event),
    }),
    isUndone: t.boolean({
      description: 'Whether it has since been undone.',
      resolve: (event) => isUndone(event),
    }),
  }),
});

builder.objectField(PersonType, 'events', (t) =>
  t.field({
    type: eventConnection.type,
    description: 'Their own history, newest first.',
    args: pageArgs,
    resolve: (person, args) => eventsOf(person, args),
  }),
);

rootFields((t) => ({
  events: t.field({
    type: eventConnection.type,
    description: 'Every change since the village was loaded, newest first.',
    args: pageArgs,
    resolve: (_, args, { reader }) => allEvents(reader, args),
  }),
}));

builder.subscriptionField('villageChanged', (t) =>
  t.field({
    type: EventType,
    description:
      'Each event as it happens. The stream ends if the whole village is replaced: fetch everything again, and subscribe again.',
    args: { after: t.arg.id({ description: 'The last event that you saw. Any since then are sent first.' }) },
    subscribe: (_, { after }, context) =>
      watch(context, { after: after == null ? undefined : rowId('Event', after) }),
    resolve: (event) => required(event),
  }),
);
