import { PERSON } from '../village/entities/person.ts';
import { residenceIn } from '../village/households.ts';
import { lastResidenceOf, residenceOf } from '../village/houses.ts';
import { allPeople, type FamilyCount, familiesIn } from '../village/people.ts';
import { LARGEST_PAGE } from '../village/queries/page-set.ts';
import { builder } from './builder.ts';
import { exposeFields } from './fields.ts';
import { personArgs, yearArgs } from './list-args.ts';
import { DATABASE_ID, lookUpField, Node } from './node.ts';
import { HouseType, PersonType, personConnection } from './types.ts';
import { rootFields } from './viewer.ts';

// A person's relatives are in kin.ts, their homes in home.ts, and their history in event.ts.

PersonType.implement({
  description: 'Someone who lives in the village, or did, or belongs to one of its families.',
  interfaces: [Node],
  fields: (t) => ({
    databaseId: t.exposeInt('id', { description: DATABASE_ID }),
    name: t.exposeString('name', { description: 'Their given name: "Nia".' }),
    family: t.exposeString('family', { description: 'Their family name: "Evans". Empty if they have none.' }),
    fullName: t.exposeString('fullName', {
      description:
        'Their whole name, in its own order: "Nia Evans", "Rhun Bevan Jr.", "Szabó Réka", "王小明".',
    }),
    ...exposeFields(t, PERSON),
    deathYear: t.exposeInt('deathYear', {
      nullable: true,
      description: 'Null if they are living, or the year is not known.',
    }),
    isLiving: t.boolean({
      description: 'False once a death is recorded, with or without its year.',
      resolve: (person) => !person.isDead,
    }),
    isPrivate: t.exposeBoolean('isPrivate', {
      description: 'Whether they are hidden from everyone but the clerk.',
    }),
    residence: t.field({
      type: HouseType,
      nullable: true,
      description:
        'Where they live, or lived in a year. Null if they have no known home, or are not yet born, or have died.',
      args: yearArgs,
      resolve: (person, { year }) => (year == null ? residenceOf(person) : residenceIn(person, year)),
    }),
    lastResidence: t.field({
      type: HouseType,
      nullable: true,
      description: 'For someone who has died, their last known home.',
      resolve: (person) => lastResidenceOf(person),
    }),
  }),
});

const FamilyCountType = builder.objectRef<FamilyCount>('FamilyCount').implement({
  description: 'How many people share one family name.',
  fields: (t) => ({
    family: t.exposeString('family', { description: 'The family name.' }),
    count: t.exposeInt('count', { description: 'How many have it.' }),
  }),
});

const DEFAULT_FAMILIES = 10;

builder.objectField(personConnection.type, 'families', (t) =>
  t.field({
    type: [FamilyCountType],
    description:
      'The commonest family names among all who match the filter, on this page or not. Ties are in alphabetical order.',
    args: {
      first: t.arg.int({
        defaultValue: DEFAULT_FAMILIES,
        description: `How many names: 0 to ${LARGEST_PAGE}.`,
      }),
    },
    resolve: (page, { first }) => familiesIn(page, first ?? DEFAULT_FAMILIES),
  }),
);

lookUpField('Person');

rootFields((t) => ({
  allPeople: t.field({
    type: personConnection.type,
    description: 'Everyone, living or not, a page at a time.',
    args: personArgs,
    resolve: (_, args, { reader }) => allPeople(reader, args),
  }),
}));
