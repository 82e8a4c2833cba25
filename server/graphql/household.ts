import { membersOf } from '../village/groups.ts';
import {
  allHouseholds,
  estimatedBirthYearOf,
  type Household,
  householdMembersAt,
  householdOf,
  householdsOnSites,
  houseOf,
  MOST_SITES,
} from '../village/households.ts';
import type { ArrayPage } from '../village/queries/array-page.ts';
import { ALL_ROWS } from '../village/queries/page.ts';
import type { Population } from '../village/timeline/population.ts';
import { timelineOf } from '../village/timeline/timeline.ts';
import { builder } from './builder.ts';
import { connection, pageArgs } from './connection.ts';
import { personArgs, yearArgs } from './list-args.ts';
import { HouseType, PersonType, personConnection } from './types.ts';
import { rootFields } from './viewer.ts';

const HouseholdType = builder.objectRef<Household>('Household').implement({
  description:
    'Those who live together in one year. It has no `id`, because Relay would then keep one record for every year.',
  fields: (t) => ({
    house: t.field({
      type: HouseType,
      nullable: true,
      description: 'Where they live. Null if the household is presumed.',
      resolve: (household) => houseOf(household),
    }),
    isPresumed: t.boolean({
      description:
        'True if none of them has a recorded home in that year, and they are put together because they are family.',
      resolve: ({ site }) => site !== null,
    }),
    site: t.exposeInt('site', {
      nullable: true,
      description:
        'For a presumed household, its place along a line, counted from 0. It stays the same from year to year, and kin have sites close together.',
    }),
    members: t.field({
      type: [PersonType],
      description:
        'All of them, as a plain list. Someone with no recorded home is presumed to live with their spouse or parent, even in a real house.',
      resolve: (household) => membersOf(household, ALL_ROWS).nodes,
    }),
    allMembers: t.field({
      type: personConnection.type,
      description: 'The same people, a page at a time.',
      args: personArgs,
      resolve: (household, args) => membersOf(household, args),
    }),
  }),
});

const householdConnection = connection<Household, unknown, ArrayPage<Household>>(
  'Household',
  'households',
  HouseholdType,
);

const PopulationType = builder.objectRef<Population>('Population').implement({
  description: 'How many people were alive in each year, counting those whose years are estimated.',
  fields: (t) => ({
    firstYear: t.exposeInt('firstYear', { description: 'The year of the first birth.' }),
    counts: t.exposeIntList('counts', {
      description: 'A count for each year from `firstYear`, up to the present or the last death.',
    }),
    fullestYear: t.exposeInt('fullestYear', { description: 'The last year with the highest count.' }),
    presumedHouseholds: t.field({
      type: [HouseholdType],
      description: 'The presumed households on one part of the map. An empty site is left out.',
      args: {
        ...yearArgs,
        sites: t.arg.intList({
          required: true,
          description: `Up to ${MOST_SITES} values of \`Household.site\`.`,
        }),
      },
      resolve: (_, { year, sites }, { reader }) => householdsOnSites(reader, year, sites),
    }),
    presumedSiteCount: t.int({
      description: 'How many sites the map needs: in every year, each `Household.site` is less than this.',
      resolve: (_, __, { reader }) => timelineOf(reader)?.siteCount ?? 0,
    }),
  }),
});

builder.objectFields(PersonType, (t) => ({
  household: t.field({
    type: HouseholdType,
    nullable: true,
    description: 'The household that they are in. Null before their birth and after their death.',
    args: yearArgs,
    resolve: (person, { year }) => householdOf(person, year),
  }),
  estimatedBirthYear: t.int({
    nullable: true,
    description: 'Their `birthYear`, or else an estimate from their other dates and their relatives.',
    resolve: (person) => estimatedBirthYearOf(person),
  }),
}));

builder.objectField(HouseType, 'members', (t) =>
  t.field({
    type: personConnection.type,
    description:
      'Its household: its `residents`, and any of their family who are presumed to live with them.',
    args: { ...personArgs, ...yearArgs },
    resolve: (house, args) => householdMembersAt(house, args.year, args),
  }),
);

rootFields((t) => ({
  households: t.field({
    type: householdConnection.type,
    description:
      'Everyone who is alive in a year, each in exactly one household. Those in real houses come first, and then the presumed.',
    args: { ...yearArgs, ...pageArgs },
    resolve: (_, args, { reader }) => allHouseholds(reader, args.year, args),
  }),
  population: t.field({
    type: PopulationType,
    nullable: true,
    description:
      'The village’s size through the years. Null if it has nobody, or is too large to have other years.',
    resolve: (_, __, { reader }) => timelineOf(reader)?.population,
  }),
}));
