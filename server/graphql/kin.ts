import { rowId } from '../village/global-id.ts';
import {
  type FamilyTree,
  familyTreeOf,
  LARGEST_TREE,
  MOST_GENERATIONS,
} from '../village/kinship/family-tree.ts';
import { type Kinship, kinship, relationOf } from '../village/kinship/kinship.ts';
import { labelFor } from '../village/kinship/labels.ts';
import { type Ending, type MarriageOf, marriagesOf } from '../village/marriages.ts';
import { relativesOf } from '../village/people.ts';
import { required } from '../village/queries/loaders.ts';
import { builder } from './builder.ts';
import { languageArgs, RelationshipType } from './enums.ts';
import { personArgs } from './list-args.ts';
import { checkOneGiven } from './node.ts';
import { describedValues } from './shared.ts';
import { PersonType, relativeConnection } from './types.ts';

const KinshipType = builder.objectRef<Kinship>('Kinship').implement({
  description: 'What one person is to another.',
  fields: (t) => ({
    label: t.string({
      description:
        'As a person would say it: "grandmother", "half-brother", "first cousin once removed", "sister-in-law", or else "related by marriage". Blood comes first.',
      args: languageArgs,
      resolve: ({ relation, to }, { language }) => labelFor(relation, to.sex, language ?? 'en'),
    }),
    path: t.expose('path', {
      type: [PersonType],
      description:
        'From this person to the other, both included. Each step is to a parent, a child or a spouse.',
    }),
  }),
});

const EndingType = builder.enumType('MarriageEnding', {
  description: 'How a marriage ended.',
  values: describedValues<Ending>({ divorce: 'They divorced.', death: 'One of them died.' }),
});

const MarriageType = builder.objectRef<MarriageOf>('Marriage').implement({
  description: 'One of a person’s marriages, past or present.',
  fields: (t) => ({
    spouse: t.expose('spouse', { type: PersonType, description: 'Whom they married.' }),
    year: t.exposeInt('year', { nullable: true, description: 'The year of the wedding, if known.' }),
    endedBy: t.expose('endedBy', { type: EndingType, nullable: true, description: 'Null while it lasts.' }),
    endYear: t.exposeInt('endYear', { nullable: true, description: 'The year in which it ended, if known.' }),
  }),
});

const FamilyTreeType = builder.objectRef<FamilyTree>('FamilyTree').implement({
  description: 'The people in someone’s family tree. Connect them by their parents and their `marriages`.',
  fields: (t) => ({
    members: t.expose('members', {
      type: [PersonType],
      description:
        'Nearest first: the person, their ancestors and descendants with all their spouses, their siblings, and the other parents of siblings and descendants.',
    }),
    isTruncated: t.exposeBoolean('isTruncated', {
      description: `Whether the farthest were left out, to keep it to ${LARGEST_TREE} people.`,
    }),
  }),
});

const DEFAULT_GENERATIONS = 2;

builder.objectFields(PersonType, (t) => ({
  relationships: t.field({
    type: relativeConnection.type,
    description: 'Their close relatives of one kind.',
    args: {
      relationship: t.arg({ type: RelationshipType, required: true, description: 'Which kind.' }),
      ...personArgs,
    },
    resolve: (person, args) => relativesOf(person, args.relationship, args),
  }),
  kinship: t.field({
    type: KinshipType,
    nullable: true,
    description: 'What another person is to this one. Null if nothing links them.',
    args: {
      to: t.arg.id({ description: 'The other person’s id.' }),
      toDatabaseId: t.arg.int({ description: 'Their `databaseId`, in place of `to`.' }),
    },
    resolve: (person, { to, toDatabaseId }) => {
      checkOneGiven({ to, toDatabaseId });
      return kinship(person, toDatabaseId ?? rowId('Person', to ?? ''));
    },
  }),
  marriages: t.field({
    type: [MarriageType],
    description: 'All their marriages, in the order in which they were recorded.',
    resolve: (person) => marriagesOf(person),
  }),
  familyTree: t.field({
    type: FamilyTreeType,
    description: 'Everyone needed to draw their family tree.',
    args: {
      ancestors: t.arg.int({
        defaultValue: DEFAULT_GENERATIONS,
        description: `Generations to go up: 0 to ${MOST_GENERATIONS}.`,
      }),
      descendants: t.arg.int({
        defaultValue: DEFAULT_GENERATIONS,
        description: `Generations to go down: 0 to ${MOST_GENERATIONS}.`,
      }),
    },
    resolve: (person, { ancestors, descendants }) =>
      familyTreeOf(person, ancestors ?? DEFAULT_GENERATIONS, descendants ?? DEFAULT_GENERATIONS),
  }),
}));

// A field that describes the link, and not the relative, belongs on the edge.
builder.objectField(relativeConnection.edge, 'label', (t) =>
  t.string({
    description: 'What this relative is to the person: "mother", "half-brother".',
    args: languageArgs,
    resolve: ({ node, page }, { language }) =>
      labelFor(relationOf(required(page.extra), node), node.sex, language ?? 'en'),
  }),
);
