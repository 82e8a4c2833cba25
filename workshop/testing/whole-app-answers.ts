// Answers to the exercises that follow the compiler's, as edits to their solutions.

const READ_PAGE = /resolveCursorConnection\(\n[\s\S]*?\n {8}\),/;
const MEMOISED = /const config = [\s\S]*\(config\);/;
const CONFIG = '{ subscription, variables: { connections: [connectionId] } }';
const BY_HAND = ['useSubscription }', 'requestSubscription, useRelayEnvironment }'];
const inEffect = (body) =>
  `const environment = useRelayEnvironment(); useEffect(() => { ${body} }, [environment, connectionId]);`;

/** The exercise, what is different, and the edits. */
// biome-ignore format: one answer to a line or two
export const WHOLE_APP_ANSWERS = [
  ['building-nodes', 'loadMany', [/loadOne: .*/, 'loadMany: (ids, { register }) => ids.map((id) => register.person(+id)),']],
  ['building-nodes', 'cursors in base64', ['String(person.id)', 'btoa(person.id)'],
    ['pageOfPeople(page)', 'pageOfPeople({ ...page, after: page.after && atob(page.after), before: page.before && atob(page.before) })']],
  ['environment', 'a store of its own, and the operation’s name', ['Network }', 'Network, RecordSource, Store }'],
    ['{ network:', '{ store: new Store(new RecordSource()), network:'], ['{ query:', '{ operationName: operation.name, query:'],
    ["'content-type'", "'Content-Type'"]],
  ['errors-and-nulls', 'the default of @catch written out', ['@catch', '@catch(to: RESULT)']],
  ['add-and-remove', '@appendNode', [/streetEdge @[\s\S]*?\n {6}\}/, 'street @appendNode(connections: $connections, edgeTypeName: "StreetEdge") { ...StreetRow_street }']],
  ['add-and-remove', 'getConnectionID', ['import { graphql,', 'import { ConnectionHandler, graphql,'],
    ['allStreets.__id', "ConnectionHandler.getConnectionID('client:root:viewer', 'Streets_allStreets')"]],
  ['subscriptions', 'requestSubscription', ['{ useMemo }', '{ useEffect }'], BY_HAND,
    [MEMOISED, inEffect(`return requestSubscription(environment, ${CONFIG}).dispose;`)]],
  ['testing', 'getByText', [/const sentence = .*\n.*1949.*/, "screen.getByText('Lowri was born in 1949.');"],
    ['expect(result).toEqual({ data: { person: null } });', 'expect(result.data.person).toBeNull(); expect(result.errors).toBeUndefined();']],
];

/** The exercise, the mistake, the cause that must be named, and the edits. */
// biome-ignore format: one mistake to a line or two
export const WHOLE_APP_MISTAKES = [
  ['building-nodes', 'the starter’s id field left in', 'adds the `id` field itself', ['({ name:', "({ id: t.exposeID('id'), name:"]],
  ['building-nodes', 'a loadOne with a resolver’s arguments', '`loadOne` has only two', ['(id, { register })', '(id, _args, { register })']],
  ['building-nodes', 'no id option', 'a node needs `id:', [/id: \{.*/, '']],
  ['building-nodes', 'a function for the id', 'is an object', [/id: \{.*/, 'id: (person) => person.id,']],
  ['building-nodes', 'no loadOne', 'a `loadOne` function', [/loadOne: .*/, '']],
  ['building-nodes', 'the whole table read', 'reads the whole table', ['  resolveCursorConnection,', 'resolveArrayConnection,'],
    [READ_PAGE, 'resolveArrayConnection({ args }, register.people()),']],
  ['building-nodes', 'a plain list for a connection', 'Pass the resolver’s `args`', [READ_PAGE, 'register.people(),']],
  ['environment', 'a body that is not text', 'should be JSON text', ['JSON.stringify', '']],
  ['environment', 'the whole operation as the query', 'query: operation.text', ['operation.text', 'operation']],
  ['environment', 'only the data returned', 'with nothing taken out', ['response.json()', '{ data: (await response.json()).data }']],
  ['environment', 'no return', 'gave nothing back', ['return response', 'response']],
  ['environment', 'no await', 'has an `await`', ['await fetch', 'fetch']],
  ['errors-and-nulls', 'an error turned into null', 'kinship.value?.label', ['@catch', '@catch(to: NULL)']],
  ['errors-and-nulls', 'no @required', 'Let Relay throw', [' @required(action: THROW)', '']],
  ['errors-and-nulls', 'a method that is not static', 'nothing caught this error', ['static get', 'get']],
  ['add-and-remove', 'the wrong end', 'After two streets are added', ['@appendEdge', '@prependEdge']],
  ['add-and-remove', 'the key in place of the id', 'the connection’s `__id`', ['allStreets.__id', "'Streets_allStreets'"]],
  ['add-and-remove', 'only the name fetched', 'the store lacks some of its fields', [/node \{\s+\.\.\.StreetRow_street/, 'node { name']],
  ['add-and-remove', '@deleteRecord', 'leaves an edge whose node is null', ['@deleteEdge(connections: $connections)', '@deleteRecord'], ['    $connections: [ID!]!\n', '']],
  ['subscriptions', 'no useMemo', 'Each render opens a new subscription', [MEMOISED, `useSubscription(${CONFIG});`]],
  ['subscriptions', 'no variables', 'needs both of these', [/, variables: .*?\] \}/, '']],
  ['subscriptions', 'the subscription under another key', 'was given no subscription', ['({ subscription,', '({ query: subscription,']],
  ['subscriptions', 'the wrong end', 'the newest is first', ['@prependNode', '@appendNode']],
  ['subscriptions', 'no clean-up', 'its subscription is still open', ['{ useMemo }', '{ useEffect }'], BY_HAND,
    [MEMOISED, inEffect(`requestSubscription(environment, ${CONFIG});`)]],
  ['testing', 'only the data compared', 'compare the whole result', ['expect(result).toEqual({ data: { person: null } });', 'expect(result.data).toEqual({ person: null });']],
  ['testing', 'a wrong expectation', /to be "Lowri"\nat tests.tsx/, ["'Lowri was born in 1949.'", "'Lowri'"]],
  ['testing', 'no await', 'each have an `await`', ['await screen', 'screen']],
  ['testing', 'only the name compared', 'Owain was born in null', ["toBe('Nobody knows when Owain was born.')", "toContain('Owain')"]],
];
