import { AFTER_FIVE, GARETH, GLYN_2, NIA, OWAIN, TRISTAN, YSGOL_4 } from './ids.ts';

const relatives = (argument) => `people { name relationships(relationship: ${argument}) { name } }`;
const family = (parents, children) => `people { name
  parents: relationships(relationship: parent) { ${parents} } children: relationships(relationship: child) { ${children} } }`;
const WHO = 'name family residence { name }';
const MOVED = '{ name residence { name } }';
const PAGE = '{ nodes { fullName } pageInfo { endCursor hasNextPage } }';
const HOUSES = '{ from { name residents { totalCount } } to { name residents { totalCount } } }';
const wed = (person, spouse) => `marry(input: { person: "${person}", spouse: "${spouse}" }) { name }`;
const BIRTH = `haveChild(input: { parent: "${TRISTAN}", name: "Mali" }) { name }`;

/** The exercise, what is wrong, what the learner should be told, the query, its variables. */
// biome-ignore format: one answer to a line or two
export const NEAR_MISSES = [
  ['first-query', 'nothing but a comment', 'There is no query yet.', '# hmm'],
  ['first-query', 'a brace missing', 'Line 2: Syntax Error', '{ houses {\n name number }'],
  ['first-query', 'the last brace missing', 'Is a closing `}` missing?', '{ houses { name number }'],
  ['first-query', 'a brace too many', 'one `}` too many', '{ houses { name number } } }'],
  ['first-query', 'empty braces', 'at least one field', '{ houses { } }'],
  ['grandchildren', 'an enum in quotes', 'an enum value has no quotes', `{ ${relatives('"grandchild"')} }`],
  ['one-fragment', 'a field where the type goes', 'should name a type', `{ ${family('...F', '...F')} } fragment F on people { ${WHO} }`],
  ['keep-it-brief', 'a directive after the braces', 'before the `{`', 'query ($b: Boolean!) { people { residence { name } @skip(if: $b) } }'],
  ['move-nia', 'no word mutation', 'start with the word `mutation`', `{ move(input: { person: "${NIA}", residence: "${GLYN_2}" }) ${MOVED} }`],
  ['any-move', 'the input’s fields as the variables', '`{ "i": … }`', `mutation ($i: MoveInput!) { move(input: $i) ${MOVED} }`, { person: NIA, residence: GLYN_2 }],
  ['three-eldest', 'an order that there is not', '`birthYear`', '{ allPeople(first: 3, orderBy: { field: age }) { totalCount nodes { fullName } } }'],
  ['explain-a-refusal', 'clientMutationId beside the input', 'It goes inside `input',
    `mutation { marry(clientMutationId: "wedding-1", input: { person: "${NIA}", spouse: "${GARETH}" }) { ok } }`],
  ['first-query', 'a slip', 'Did you mean "number"', '{ houses { name numbr } }'],
  ['first-query', 'two queries', 'There are 2 here.', '{ houses { name } } { houses { number } }'],
  ['first-query', 'a field missing', '`number` is missing from the House inside `houses`.', '{ houses { name } }'],
  ['first-query', 'a field too many', '`street` is not wanted inside `houses`.', '{ houses { name number street { name } } }'],
  ['first-query', 'an alias posing as a field', '`number` should hold the field `number`, but yours holds `id`.', '{ houses { name number: id } }'],
  ['first-query', 'a field that is skipped', '`number` is missing', '{ houses { name number @skip(if: true) } }'],
  ['first-query', 'a mutation', 'is a `query`', `mutation { ${BIRTH} }`],
  ['first-query', 'brackets thousands deep', '1000 tokens', `{ search(q: ${'['.repeat(9000)}`],
  ['mend-the-query', 'names swapped by aliases', '`name` should hold the field `name`', '{ people { name: family family: name residence { name } } }'],
  ['grandchildren', 'children', 'For Lowri, `people.relationships` should be a list of 1 (Arthur), but yours is a list of 2 (Dafydd, Bethan).', `{ ${relatives('child')} }`],
  ['any-relative', 'the value written in', '`relationship` should come from one variable', `{ ${relatives('sibling')} }`],
  ['any-relative', 'a variable that is only declared', '"$k" is never used', `query ($k: Relationship) { ${relatives('sibling')} }`],
  ['any-relative', 'a variable that is only for show', 'with `$k` set to `"spouse"`', `query ($k: Relationship!) { ${relatives('sibling')}
    people { show: relationships(relationship: $k) @skip(if: true) { name } } }`, { k: 'sibling' }],
  ['any-relative', 'no value', '"$k" of required type "Relationship!" was not provided', `query ($k: Relationship!) { ${relatives('$k')} }`],
  ['any-relative', 'a $ in the JSON', 'Leave out the `$`', `query ($k: Relationship!) { ${relatives('$k')} }`, { $k: 'sibling' }],
  ['any-relative', 'variables that are not JSON', 'should be a JSON object', `query ($k: Relationship!) { ${relatives('$k')} }`, '{ k: sibling }'],
  ['default-relative', 'a value in place of a default', 'with `$k` left out', `query ($k: Relationship!) { ${relatives('$k')} }`, { k: 'spouse' }],
  ['two-aliases', 'an alias misspelt', '`sibs` should be called `siblings`',
    '{ people { name sibs: relationships(relationship: sibling) { name } partner: relationships(relationship: spouse) { name } } }'],
  ['one-fragment', 'a fragment used once', '`Person.family` is written 2 times', `{ ${family('...F', WHO)} } fragment F on Person { ${WHO} }`],
  ['one-fragment', 'a fragment for show', '`Person.family` is written 2 times', `{ ${family(`...F ${WHO}`, `...F ${WHO}`)} } fragment F on Person { id }`],
  ['one-fragment', 'a field left behind', '`Person.name` is written', `{ ${family('name ...F', 'name ...F')} } fragment F on Person { family residence { name } }`],
  ['one-fragment', 'a fragment that spreads itself', 'within itself', `{ ${family('...F', '...F')} } fragment F on Person { ${WHO} ...F }`],
  ['search-results', 'what is enough for Llangraff', 'not in the second village. `name` is missing from the Person',
    '{ search(q: "glyn") { __typename ... on Street { name } ... on House { number } } }'],
  ['keep-it-brief', 'the fields deleted', 'Use a directive', '{ people { name } }'],
  ['keep-it-brief', 'the directive the wrong way round', 'with `$b` set to `true`. `family` is not wanted',
    'query ($b: Boolean!) { people { name ... @include(if: $b) { family residence { name } } } }', { b: false }],
  ['move-nia', 'the wrong person', 'like this: Nia Evans lives at 2 Glyn Stryd', `mutation { move(input: { person: "${OWAIN}", residence: "${GLYN_2}" }) ${MOVED} }`],
  ['move-nia', 'the ids swapped', 'id of a house, not of a person', `mutation { move(input: { person: "${GLYN_2}", residence: "${NIA}" }) ${MOVED} }`],
  ['move-nia', 'a second change that the answer hides', 'After your mutation: Mali Roberts lives at',
    `mutation { move(input: { person: "${NIA}", residence: "${GLYN_2}" }) ${MOVED} ${BIRTH} }`],
  ['any-move', 'a variable for each id', '`input` should come from one variable',
    `mutation ($p: ID!, $h: ID!) { move(input: { person: $p, residence: $h }) ${MOVED} }`, { p: NIA, h: GLYN_2 }],
  ['wedding-then-birth', 'the birth first', 'Mali Roberts is the child of Nia Evans and Tristan Roberts', `mutation { ${BIRTH} ${wed(TRISTAN, NIA)} }`],
  ['wedding-then-birth', 'him moving in with her', 'Tristan Roberts lives at 3 Ysgol Stryd', `mutation { ${wed(NIA, TRISTAN)} ${BIRTH} }`],
  ['fetch-any-node', 'person', 'about `node`', 'query ($id: ID!) { person(id: $id) { fullName } }', { id: NIA }],
  ['fetch-any-node', 'streets forgotten', '`name` is missing from the Street',
    'query ($id: ID!) { node(id: $id) { ... on Person { fullName } ... on House { name } } }', { id: NIA }],
  ['through-the-viewer', 'a viewer for only one of them', '`villageName` is missing inside `viewer`', '{ villageName streets { name } viewer { canEdit } }'],
  ['three-eldest', 'the youngest', 'should be a list of 3 (Lowri Jones, John Davies, Anna Davies)',
    '{ allPeople(first: 3, orderBy: { field: birthYear, direction: desc }) { totalCount nodes { fullName } } }'],
  ['three-eldest', 'the three picked by hand', '`allPeople.totalCount` should be `18`, but yours is `3`',
    '{ allPeople(filter: { databaseId: { in: [1, 9, 10] } }) { totalCount nodes { fullName } } }'],
  ['three-eldest', 'the three picked by hand, and counted apart', 'not in the second village',
    '{ allPeople { totalCount } eldest: allPeople(filter: { databaseId: { in: [1, 9, 10] } }) { nodes { fullName } } }'],
  ['three-eldest', 'a wrong field under edges', 'inside `allPeople.edges.node`',
    '{ allPeople(first: 3, orderBy: { field: birthYear }) { totalCount edges { node { name } } } }'],
  ['three-eldest', 'edges with no node', '`fullName` is missing',
    '{ allPeople(first: 3, orderBy: { field: birthYear }) { totalCount edges { cursor } } }'],
  ['next-page', 'the first page', 'should be a list of 5 (Gareth Williams', `query ($a: String) { allPeople(first: 5, after: $a) ${PAGE} }`],
  ['next-page', 'a cursor that must be given', 'with `$a` left out', `query ($a: String!) { allPeople(first: 5, after: $a) ${PAGE} }`, { a: AFTER_FIVE }],
  ['edge-labels', 'Huw’s parents', 'should be a list of 2 (Dafydd Jones, Cerys Jones)',
    '{ person(databaseId: 13) { relationships(relationship: parent) { edges { label node { fullName } } } } }'],
  ['edge-labels', 'the wrong order', 'in the wrong order: Dafydd Jones should be first',
    '{ person(databaseId: 5) { relationships(relationship: parent, orderBy: { field: name }) { edges { label node { fullName } } } } }'],
  ['move-a-household', 'Gareth alone', 'Gwen Williams lives at 4 Ysgol Stryd', `mutation { move(input: { person: "${GARETH}", residence: "${YSGOL_4}" }) ${HOUSES} }`],
  ['explain-a-refusal', 'no clientMutationId sent', 'should be `"wedding-1"`, but yours is `null`',
    `mutation { marry(input: { person: "${NIA}", spouse: "${GARETH}" }) { clientMutationId ok errors { field messages } } }`],
];
