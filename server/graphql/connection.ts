import type { ObjectRef, OutputRef } from '@pothos/core';
import type { Edge, Page } from '../village/queries/page.ts';
import { LARGEST_PAGE } from '../village/queries/page-set.ts';
import { builder, type SchemaTypes } from './builder.ts';

// Relay's second convention: a long list is a connection, read a page at a time between cursors.

export const pageArgs = builder.args((t) => ({
  first: t.int({
    description: `How many to take from the start: 0 to ${LARGEST_PAGE}. With no \`last\` either, ${LARGEST_PAGE}.`,
  }),
  after: t.string({ description: 'Start after this cursor, usually the last page’s `endCursor`.' }),
  last: t.int({ description: `How many to take from the end: 0 to ${LARGEST_PAGE}.` }),
  before: t.string({ description: 'Stop before this cursor, usually the last page’s `startCursor`.' }),
}));

type AnyPage = Pick<Page<unknown>, 'hasNextPage' | 'hasPreviousPage' | 'cursorAt'>;

const PageInfo = builder.objectRef<AnyPage>('PageInfo').implement({
  description: 'Where a page is in its list. Both flags are exact, whichever way you page.',
  fields: (t) => ({
    hasNextPage: t.boolean({
      description: 'Whether anything follows this page.',
      resolve: (page) => page.hasNextPage,
    }),
    hasPreviousPage: t.boolean({
      description: 'Whether anything comes before this page.',
      resolve: (page) => page.hasPreviousPage,
    }),
    startCursor: t.string({
      nullable: true,
      description: 'The first edge’s cursor; null on an empty page.',
      resolve: (page) => page.cursorAt(0),
    }),
    endCursor: t.string({
      nullable: true,
      description: 'The last edge’s cursor; null on an empty page.',
      resolve: (page) => page.cursorAt(-1),
    }),
  }),
});

/** Defines `<name>Connection` and `<name>Edge`, for pages of `type`. */
export function connection<Node extends object, Extra = unknown, Shape extends AnyPage = Page<Node, Extra>>(
  name: string,
  things: string,
  type: OutputRef<Node>,
) {
  const nodeType = type as OutputRef<object> as ObjectRef<SchemaTypes, object>;

  const edge = builder.objectRef<Edge<object>>(`${name}Edge`).implement({
    description: `One entry in a list of ${things}.`,
    fields: (t) => ({
      cursor: t.string({
        description:
          'This place in the list, for `after` or `before`. It stays valid when entries are added or removed.',
        resolve: ({ page, index }) => page.cursorAt(index) ?? '',
      }),
      node: t.expose('node', { type: nodeType, description: 'The entry itself.' }),
    }),
  });

  const page = builder.objectRef<Page<object>>(`${name}Connection`).implement({
    description: `A page of ${things}.`,
    fields: (t) => ({
      edges: t.field({
        type: [edge],
        description: 'This page’s entries, each with its cursor.',
        resolve: (page) => page.edges,
      }),
      nodes: t.field({
        type: [nodeType],
        description: 'This page’s entries, without their edges.',
        resolve: (page) => page.nodes,
      }),
      pageInfo: t.field({
        type: PageInfo,
        description: 'How to get the pages on either side.',
        resolve: (page) => page,
      }),
      totalCount: t.int({
        description: 'How many match, on all pages together. Counted only if you ask.',
        resolve: (page) => page.totalCount,
      }),
      edgeCount: t.int({ description: 'How many are on this page.', resolve: (page) => page.nodes.length }),
    }),
  });

  // The fields above work for any node. Fields that are added to one connection need its node's type.
  return {
    type: page as ObjectRef<SchemaTypes, unknown> as ObjectRef<SchemaTypes, Shape>,
    edge: edge as ObjectRef<SchemaTypes, unknown> as ObjectRef<SchemaTypes, Edge<Node, Extra>>,
  };
}
