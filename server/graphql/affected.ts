import type { VillageEvent } from '../village/entities/event.ts';
import { ENTITIES } from '../village/entities/registry.ts';
import { globalId } from '../village/global-id.ts';
import { editsOf, peopleIn } from '../village/history.ts';
import { housesOn } from '../village/houses.ts';
import { type Edit, referencesOf } from '../village/mutations/journal.ts';
import { loadNode } from '../village/nodes.ts';
import { allPeople } from '../village/people.ts';
import { ALL_ROWS } from '../village/queries/page.ts';
import { builder } from './builder.ts';
import { EventType } from './types.ts';

// What an event made out of date in a client's cache. It is worked out from the rows that the event
// wrote, so it needs no code for each mutation, and it is right for an undo too.

const NODE_TYPES = Object.fromEntries(ENTITIES.map(({ listName, type }) => [listName, type]));

/** All that comes from the timeline, where one date or link can change the estimates for a whole family. */
const TIMELINE = [
  ...['population', 'households'].map((name) => `Query.${name}`),
  ...['household', 'residence(year)'].map((name) => `Person.${name}`),
  ...['members', 'residents(year)'].map((name) => `House.${name}`),
];
const IN_TIMELINE =
  /^(people(\.(sex|birthYear|deathYear|isDead|lastHouseId))?$|homes|parentage|marriages|settings)/;

const UNDATED = { first: 50, filter: { birthYear: { isNull: true } } };

/** The fields that may change when a row is added to a table or removed, or when a column is updated. */
const DEPENDENT_FIELDS: Record<string, string[]> = {
  streets: ['Query.search'],
  'streets.name': ['Query.search', 'Query.allHouses(filter)'],
  houses: ['Query.search'],
  'houses.name': ['Query.search'],
  'houses.number': ['Query.search', 'Street.houses'],
  'houses.streetId': ['Query.search', 'Query.allPeople(filter)'],
  people: ['Query.search', 'Street.houses(filter)', 'Viewer.livingBirthYears', 'Event.people'],
  'people.name': ['Query.search'],
  'people.family': ['Query.search'],
  'people.suffix': ['Query.search'],
  'people.surnameFirst': ['Query.search'],
  'people.houseId': ['Street.houses(filter)'],
  'people.isDead': ['Viewer.livingBirthYears', 'Person.housemates'],
  'people.birthYear': [
    'Viewer.livingBirthYears',
    'Person.relationships(orderBy)',
    'House.pastResidents(orderBy)',
    'House.allResidents(orderBy)',
    'Person.housemates',
  ],
  'people.deathYear': ['Person.housemates'],
  'settings.presentYear': ['Query.presentYear', 'Viewer.presentYear'],
  parentage: ['Person.relationships', 'Person.kinship', 'Person.familyTree'],
  marriages: ['Person.kinship', 'Query.allPeople(filter)'],
  'marriages.endedBy': ['Person.kinship', 'Query.allPeople(filter)'],
};

function fieldsAffectedBy({ table, id, before, after }: Edit): string[] {
  const causes = before && after ? Object.keys(after).map((column) => `${table}.${column}`) : [table];
  const fields = causes.flatMap((cause) => DEPENDENT_FIELDS[cause] ?? []);
  if (causes.some((cause) => IN_TIMELINE.test(cause))) fields.push(...TIMELINE);
  const type = NODE_TYPES[table];
  if (type) fields.push(`Query.all${table.charAt(0).toUpperCase()}${table.slice(1)}`);
  // A client may have stored null as the answer to this.
  if (type && !before) fields.push(`Query.${type.charAt(0).toLowerCase()}${type.slice(1)}(databaseId:${id})`);
  return fields;
}

function idsAffectedBy(event: VillageEvent, edits: Edit[]): string[] {
  const rows = edits.flatMap((edit) => [edit, ...referencesOf(edit)]);
  // A street's name is part of the address of each of its houses.
  const houses = edits.flatMap(({ table, id }) => {
    const street = table === 'streets' && loadNode(event.batch.reader, 'Street', id);
    return street ? housesOn(street, ALL_ROWS).nodes : [];
  });
  return [
    ...rows.flatMap(({ table, id }) => (NODE_TYPES[table] ? [globalId(NODE_TYPES[table], id)] : [])),
    ...[...houses, ...peopleIn(event)].map(({ type, id }) => globalId(type, id)),
  ];
}

const AffectedType = builder.objectRef<{ ids: string[]; fields: string[] }>('Affected').implement({
  description: 'What an event may have made out of date in the explorer’s cache, or in one like it.',
  fields: (t) => ({
    ids: t.exposeIDList('ids', {
      description: 'The nodes that were added, changed or removed, and those that gained or lost a link.',
    }),
    fields: t.exposeStringList('fields', {
      description:
        'Fields that may have changed on other objects too, such as "Person.kinship". "Street.houses(filter)" means only where that argument is given, and "Query.person(databaseId:19)" only for that value.',
    }),
  }),
});

builder.objectField(EventType, 'affected', (t) =>
  t.field({
    type: AffectedType,
    nullable: true,
    description:
      'What to fetch again. Null for a visitor, who is not told of every event, and so must fetch everything again.',
    resolve: (event, _, { viewer, reader }) => {
      if (viewer !== 'clerk') return null;
      const edits = editsOf(event);
      const ids = new Set(idsAffectedBy(event, edits));
      const fields = new Set(['Query.events', ...edits.flatMap(fieldsAffectedBy)]);
      // Naming the field would put everyone on the map out of date, so a few people are named by id.
      const undated = fields.has('Query.population') ? allPeople(reader, UNDATED).nodes : [];
      if (undated.length === UNDATED.first) fields.add('Person.estimatedBirthYear');
      else for (const { type, id } of undated) ids.add(globalId(type, id));
      return { ids: [...ids], fields: [...fields] };
    },
  }),
);
