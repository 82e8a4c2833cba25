const connection = (name: string, node: string, more = '') => `
  type ${name}Connection { edges: [${name}Edge!]!, pageInfo: PageInfo!, ${more} }
  type ${name}Edge { cursor: String!, node: ${node}! }`;

/** As much of Pentref's schema as the workloads use. */
export const typeDefs = `
  type Query {
    street(databaseId: Int!): Street
    person(databaseId: Int!): Person
    allPeople(first: Int!, filter: PersonFilter!, orderBy: [PersonOrder!]!): PersonConnection!
    search(q: String!, first: Int!): SearchConnection!
  }
  type Mutation { move(input: MoveInput!): MovePayload }

  type Street { id: ID!, name: String!, houses(first: Int!): HouseConnection! }
  type House { id: ID!, name: String!, residents(first: Int!): ResidentConnection! }
  type Person {
    id: ID!, fullName: String!, birthYear: Int, residence: House
    relationships(relationship: Relationship!, first: Int!): PersonConnection!
  }
  union Anything = Person | House | Street
  enum Relationship { parent child sibling }

  type PageInfo { hasNextPage: Boolean!, endCursor: String }
  ${connection('House', 'House')}
  ${connection('Person', 'Person')}
  ${connection('Search', 'Anything')}
  type ResidentConnection { edges: [PersonEdge!]!, totalCount: Int! }

  input PersonFilter { family: StringFilter!, birthYear: IntFilter! }
  input StringFilter { iexact: String! }
  input IntFilter { gte: Int! }
  input PersonOrder { field: PersonOrderField! }
  enum PersonOrderField { name }

  input MoveInput { person: ID!, residence: ID! }
  type MovePayload { ok: Boolean!, person: Person, from: House, to: House }
`;
