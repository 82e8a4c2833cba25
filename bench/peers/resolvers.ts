import type { pageOf } from './shared.ts';

// The arguments and resolvers that the GraphQL peers have in common.

export type First = { first: number };
export type Directory = First & { filter: { family: { iexact: string }; birthYear: { gte: number } } };
type Page = ReturnType<typeof pageOf>;

export const byId = (row: { id: number }) => [row.id];

const paged = { pageInfo: (page: Page) => page };
const edge = { cursor: (each: Page['edges'][number]) => each.cursor() };

export const pageResolvers = {
  PageInfo: { endCursor: (page: Page) => page.edges.at(-1)?.cursor() },
  HouseConnection: paged,
  PersonConnection: paged,
  SearchConnection: paged,
  HouseEdge: edge,
  PersonEdge: edge,
  SearchEdge: edge,
};
