// The fixtures hold the answers to these queries, so they must stay valid in every release.

export const HISTORY = `{
  events { nodes { id at kind isUndone summary people { id } } }
  search(q: "wyn") { nodes { ... on Node { id } } }
  allPeople { totalCount families { family count } }
  streets { id plot }
}`;

const PAGE = 'first: 2, after: $after';
const EDGES = '{ edges { cursor node { ... on Node { id } } } }';

const inEachOrder = (connection: string, fields: string[]) => [
  `${connection}(${PAGE}) ${EDGES}`,
  ...fields.flatMap((field) =>
    ['asc', 'desc'].map(
      (direction) => `${connection}(${PAGE}, orderBy: { field: ${field}, direction: ${direction} }) ${EDGES}`,
    ),
  ),
];

/** Two rows of each connection, in each of its orders. */
export const PAGES = [
  ...inEachOrder('allStreets', ['name']),
  ...inEachOrder('allHouses', ['number', 'street']),
  ...inEachOrder('allPeople', ['name', 'family', 'birthYear']),
  `events(${PAGE}) ${EDGES}`,
  `search(q: "jones", ${PAGE}) ${EDGES}`,
  `street(databaseId: 1) { houses(${PAGE}) ${EDGES} }`,
  `house(databaseId: 11) { residents(${PAGE}) ${EDGES} }`,
  `house(databaseId: 11) { allResidents(${PAGE}) ${EDGES} }`,
  `house(databaseId: 1) { members(year: 2000, ${PAGE}) ${EDGES} }`,
  `households(year: 2000, ${PAGE}) { edges { cursor node { members { id } } } }`,
  `person(databaseId: 17) { events(${PAGE}) ${EDGES} }`,
  `person(databaseId: 19) { relationships(relationship: parent, ${PAGE}) ${EDGES} }`,
].map((selection) => `query ($after: String) { ${selection} }`);
