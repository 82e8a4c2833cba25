import { globalId } from '../../server/village/global-id.ts';
import { AFTER_FIVE, GARETH, GLYN_2, NIA, TRISTAN, YSGOL_4 } from './ids.ts';

const PAGE = 'pageInfo { endCursor hasNextPage }';

/** Answers that are not the solution, and are right: the exercise, what is different, the query, its variables. */
// biome-ignore format: one answer to a line or two
export const RIGHT_ANSWERS = [
  ['first-query', 'another order, a name and commas', 'query Doors { houses { number, name } }'],
  ['first-query', 'harmless aliases', '{ homes: houses { address: name no: number } }'],
  ['first-query', 'id and __typename', '{ __typename houses { id __typename name number } }'],
  ['first-query', 'the list asked for in two halves', '{ houses { name } houses { number } }'],
  ['who-lives-where', 'nested fragments',
    '{ streets { ...S } } fragment S on Street { houses { ...H } name } fragment H on House { residents { name } number }'],
  ['two-questions', 'the people first', '{ people { residence { street { name } } name } streets { name } }'],
  ['mend-the-query', 'an alias that keeps the old word', '{ people { name surname: family residence { name } } }'],
  ['nulls-and-lists', 'a fragment with no type', '{ houses { ... { residents { name } number } } }'],
  ['grandchildren', 'an alias and a variable',
    'query ($r: Relationship!) { people { name wyrion: relationships(relationship: $r) { name } } }', { r: 'grandchild' }],
  ['in-laws', 'aliases at both depths',
    '{ people { name spouse: relationships(relationship: spouse) { name inLaws: relationships(relationship: parent) { name } } } }'],
  ['any-relative', 'another name for the variable',
    'query ($x: Relationship!) { people { name relationships(relationship: $x) { name } } }', { x: 'sibling' }],
  ['any-relative', 'a default, used inside a fragment',
    'query ($x: Relationship = sibling) { people { ...P } } fragment P on Person { name relationships(relationship: $x) { name } }'],
  ['default-relative', 'the ! kept',
    'query ($k: Relationship! = spouse) { people { name relationships(relationship: $k) { name } } }'],
  ['two-aliases', 'the other order',
    '{ people { partner: relationships(relationship: spouse) { name } siblings: relationships(relationship: sibling) { n: name } name } }'],
  ['one-fragment', 'a fragment that spreads another', `fragment Who on Person { family name ...Home }
    fragment Home on Person { residence { name } }
    { people { name children: relationships(relationship: child) { ...Who } parents: relationships(relationship: parent) { ...Who } } }`],
  ['search-results', 'named fragments and capitals', `{ search(q: "GLYN") { ...P ...H ...S __typename } }
    fragment P on Person { family name } fragment H on House { number } fragment S on Street { name }`],
  ['search-results', 'one alias for the fields of two types', `{ search(q: "glyn") { kind: __typename
    ... on Person { label: family name } ... on Street { label: name } ... on House { number } } }`],
  ['keep-it-brief', 'one directive on a fragment',
    'query ($short: Boolean!) { people { name ... @skip(if: $short) { family residence { name } } } }', { short: true }],
  ['move-nia', 'a variable for each id',
    'mutation ($p: ID!, $h: ID!) { flit: move(input: { residence: $h, person: $p }) { residence { name } name } }', { p: NIA, h: GLYN_2 }],
  ['any-move', 'another name for the variable',
    'mutation ($m: MoveInput!) { move(input: $m) { id name residence { name } } }', { m: { residence: GLYN_2, person: NIA } }],
  ['wedding-then-birth', 'aliases and a variable', `mutation ($t: ID!) { wedding: marry(input: { person: $t, spouse: "${NIA}" }) { name }
    birth: haveChild(input: { parent: $t, name: "Mali" }) { name } }`, { t: TRISTAN }],
  ['family-finder', 'a named fragment for the person too', `query ($q: String!) { search(q: $q) { __typename ...Found } }
    fragment Found on Person { name children: relationships(relationship: child) { ...R } parents: relationships(relationship: parent) { ...R } }
    fragment R on Person { name residence { name } }`, { q: 'davies' }],
  ['fetch-any-node', 'a fragment on the interface', `query ($it: ID!) { it: node(id: $it) { ...N } }
    fragment N on Node { id ... on Street { name } ... on House { name } ... on Person { fullName } }`, { it: NIA }],
  ['through-the-viewer', 'an alias for the viewer', '{ me: viewer { streets { name } canEdit villageName } }'],
  ['three-eldest', 'edges and cursors',
    '{ allPeople(first: 3, orderBy: [{ field: birthYear, direction: asc }]) { edges { cursor node { fullName } } totalCount } }'],
  ['three-eldest', 'the viewer',
    '{ viewer { people: allPeople(first: 3, orderBy: { field: birthYear }) { totalCount list: edges { person: node { fullName } } } } }'],
  ['three-eldest', 'the count asked for apart',
    '{ all: allPeople { totalCount } eldest: allPeople(first: 3, orderBy: { field: birthYear }) { nodes { fullName } } }'],
  ['three-eldest', 'both nodes and edges',
    '{ allPeople(first: 3, orderBy: { field: birthYear }) { totalCount edges { cursor } nodes { fullName } } }'],
  ['next-page', 'the viewer, edges, and a variable for the size too',
    `query ($n: Int = 5, $cursor: String) { viewer { allPeople(first: $n, after: $cursor) { edges { node { fullName } } ${PAGE} } } }`, { cursor: AFTER_FIVE }],
  ['next-page', 'the whole of pageInfo',
    'query ($c: String) { allPeople(first: 5, after: $c) { nodes { fullName } pageInfo { endCursor hasNextPage startCursor hasPreviousPage } } }', { c: AFTER_FIVE }],
  ['edge-labels', 'node in place of person', `{ node(id: "${globalId('Person', 5)}") { ... on Person {
    relationships(relationship: parent) { edges { label } nodes { fullName } } } } }`],
  ['move-a-household', 'no fragment, and the usual bookkeeping', `mutation ($i: MoveInput!) { move(input: $i) { ok errors { messages }
    to { id name residents { totalCount } } from { id name residents { totalCount } } } }`, { i: { person: GARETH, residence: YSGOL_4, household: true } }],
  ['explain-a-refusal', 'the input in a variable',
    'mutation ($i: MarryInput!) { marry(input: $i) { ok errors { messages field } clientMutationId } }', { i: { person: NIA, spouse: GARETH, clientMutationId: 'wedding-1' } }],
];
