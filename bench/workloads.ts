import { globalId } from '../server/village/global-id.ts';

/** The rows that requests may ask about. */
export interface Subjects {
  streets: number[];
  houses: number[];
  /** Living people. */
  people: number[];
  families: string[];
}

export interface Workload {
  /** The operation's name, which the floor server uses to choose its function. */
  name: string;
  title: string;
  query: string;
  /** The variables of the nth request. */
  variables(subjects: Subjects, n: number): Record<string, unknown>;
}

/** Strides through a list, so that neighbouring requests touch distant rows. */
const nth = <Item>(items: readonly Item[], n: number) => items[(n * 7919) % items.length] as Item;

const PEOPLE = 'edges { node { id fullName } }';
const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';

const SEARCH = `query Search($q: String!) {
  search(q: $q, first: 20) {
    ${PAGE_INFO}
    edges { cursor node { __typename ... on Person { id fullName } ... on House { id name } ... on Street { id name } } }
  }
}`;

export const WORKLOADS = {
  street: {
    name: 'Street',
    title: 'street page',
    query: `query Street($id: Int!) {
      street(databaseId: $id) {
        id name
        houses(first: 25) {
          ${PAGE_INFO}
          edges { cursor node {
            id name
            residents(first: 10) {
              totalCount
              edges { node { id fullName relationships(relationship: child, first: 10) { ${PEOPLE} } } }
            }
          } }
        }
      }
    }`,
    variables: ({ streets }, n) => ({ id: nth(streets, n) }),
  },
  person: {
    name: 'Person',
    title: 'person page',
    query: `query Person($id: Int!) {
      person(databaseId: $id) {
        id fullName birthYear
        residence { id name residents(first: 10) { totalCount ${PEOPLE} } }
        parents: relationships(relationship: parent, first: 10) { ${PEOPLE} }
        children: relationships(relationship: child, first: 10) { ${PEOPLE} }
        siblings: relationships(relationship: sibling, first: 10) { ${PEOPLE} }
      }
    }`,
    variables: ({ people }, n) => ({ id: nth(people, n) }),
  },
  directory: {
    name: 'Directory',
    title: 'directory page',
    query: `query Directory($family: String!, $born: Int!) {
      allPeople(first: 25, filter: {family: {iexact: $family}, birthYear: {gte: $born}}, orderBy: [{field: name}]) {
        ${PAGE_INFO}
        edges { cursor node { id fullName birthYear residence { id name } } }
      }
    }`,
    variables: ({ families }, n) => ({ family: nth(families, n), born: 1930 + (n % 7) * 10 }),
  },
  hit: {
    name: 'Search',
    title: 'search, a hit',
    query: SEARCH,
    variables: ({ families }, n) => ({ q: nth(families, n).slice(0, 3 + (n % 4)) }),
  },
  miss: {
    name: 'Search',
    title: 'search, a miss',
    query: SEARCH,
    // A real name with a typing mistake at its end.
    variables: ({ families }, n) => ({ q: `${nth(families, n)}${nth(['x', 'q', 'z', 'qq'], n)}` }),
  },
  move: {
    name: 'Move',
    title: 'move',
    query: `mutation Move($person: ID!, $house: ID!) {
      move(input: {person: $person, residence: $house}) {
        ok
        person { id residence { id name } }
        from { id residents(first: 10) { totalCount } }
        to { id residents(first: 10) { totalCount } }
      }
    }`,
    variables: ({ people, houses }, n) => ({
      person: globalId('Person', nth(people, n)),
      house: globalId('House', nth(houses, n + Math.floor(n / people.length))),
    }),
  },
} satisfies Record<string, Workload>;

export const bodyOf = (workload: Workload, subjects: Subjects, n: number) =>
  JSON.stringify({
    query: workload.query,
    operationName: workload.name,
    variables: workload.variables(subjects, n),
  });

/** A sorted list, for comparing its first page with its last. */
export const SORTED = `query Sorted($first: Int, $after: String, $last: Int) {
  allPeople(first: $first, after: $after, last: $last, orderBy: [{field: family}, {field: name}]) {
    pageInfo { hasNextPage startCursor }
    edges { cursor node { id fullName birthYear } }
  }
}`;

/** The directory's first page with its two counts, as the explorer asks for it. */
export const countedDirectory = (filter: object) =>
  JSON.stringify({
    query: `query Counted($filter: PersonFilter) {
      allPeople(first: 36, filter: $filter, orderBy: [{field: family}, {field: name}]) {
        totalCount families(first: 12) { family count } nodes { id fullName }
      }
    }`,
    variables: { filter },
  });

/** Filters that match much of a town, and that no headcount serves. */
export const BROAD_FILTERS = {
  married: { isMarried: true },
  'born since 1900': { birthYear: { gte: 1900 } },
  'with “an” in their name': { search: 'an' },
};
