// A library's message says what broke inside the library. For the mistakes that beginners make most often,
// this adds what to look for in their own file. The first pattern that matches is used.

/** Reading one of these properties from null or undefined, in the words of Chrome, Firefox and Safari. */
const readingFrom = (value: 'null' | 'undefined', property: string) =>
  new RegExp(
    [
      `properties of ${value} \\(reading '(${property})'\\)`,
      `access property "(${property})", .* is ${value}`,
      `^${value} is not an object \\(evaluating '.*\\.(${property})'\\)`,
    ].join('|'),
  );

/** The register's methods, apart from those whose names a component might read too. */
const REGISTER_METHODS = 'streets|houses|people|\\w+(On|Of|OfAll|Named)';

const SYNTAX: [RegExp, string][] = [
  [
    /^Unterminated JSX|^Expected corresponding JSX closing tag/,
    'A tag above this place is not closed. Each needs a closing tag, or must end with `/>`.',
  ],
  [/^JSX value should be/, 'Put braces around the value of an attribute: `title={…}`.'],
  [
    /^Unexpected token, expected ","/,
    'Is a comma or a closing bracket missing just before this place? In JSX, several elements need one parent, such as `<>…</>`.',
  ],
  [
    /^Unexpected token/,
    'Look for a missing bracket or quote just before this place. In JSX, braces hold an expression, so use `&&` or `? :` in place of `if`.',
  ],
];

const SCHEMA: [RegExp, string][] = [
  [
    /^(Street|House|Person|MovePayload) is not defined|find variable: (Street|House|Person|MovePayload)$/,
    "Write the name of an object type in quotes: `type: 'House'`, or `type: ['House']` for a list.",
  ],
  [
    /[!\]] has not been implemented/,
    "Pothos does not read SDL. Write `type: 'House'`, or `type: ['House']` for a list.",
  ],
  [
    /\bt\.[\w.]+ is not a function/,
    'Capital letters matter, as in `t.exposeID`. The fields of an input have no `expose` methods: use `t.id({ required: true })`.',
  ],
  [
    readingFrom('undefined', REGISTER_METHODS),
    'In a resolver, the context is its third argument: `(parent, _args, { register }) => …`. If you have a createContext, it must return the register too.',
  ],
  [
    /destructure.*register|register.*destructured/,
    'The context is a resolver’s third argument. But a node’s `loadOne` has only two: `(id, { register }) => …`.',
  ],
  [
    readingFrom('undefined', 'parse'),
    'Beside its `fields`, a node needs `id: { resolve: (person) => person.id }`.',
  ],
  [/id\.resolve is not a function/, 'A node’s `id` is an object: `id: { resolve: (person) => person.id }`.'],
  [/does not support loading by id/, 'Give `builder.node` a `loadOne` function, beside its `id`.'],
  [
    readingFrom('undefined', 'load'),
    'Return the loader from createContext, and take it from the resolver’s third argument: `(house, _args, { residents }) => …`.',
  ],
  [
    /^(register|context) is not defined|find variable: (register|context)$/,
    'Take it from the context, which is the resolver’s third argument: `(parent, _args, { register }) => …`.',
  ],
  [
    /convert (undefined or null|undefined|null) to object/,
    'An option is missing. An enum needs `{ values: […] }` as its second argument.',
  ],
  [
    /^(?:<unnamed ref or enum>|) has not been implemented/,
    'A field or an argument has no `type`, or its type is not one that the builder made.',
  ],
  [
    /has not been implemented/,
    'Either no `builder.objectType` has exactly that name, or it comes after `builder.toSchema()`. For an enum, a union or an input, use its constant, without quotes.',
  ],
  [
    /must define one or more fields|fields is not a function/,
    'A type lists its fields like this: `fields: (t) => ({ … })`. The round brackets around the braces are needed.',
  ],
  [
    /Duplicate field.* id\b/,
    'That name is used twice. `builder.node` adds the `id` field itself, so a node must not list it in `fields`.',
  ],
  [
    /Duplicate (typename|field)|multiple types named/i,
    'That name is used twice. Add your fields to the type that is already there.',
  ],
  [/types is not a function/, "A union lists its members: `types: ['Person', 'Street']`."],
  [
    /Abstract type "\w+"|is not a possible type for/,
    'The union needs a `resolveType` that returns the name of a row’s type, such as "Person". Each row has that name in its `type`. If you have that, check that the resolver returns one list of rows, and not a list of lists. To join two: `[...a, ...b]`.',
  ],
  [/Expected Iterable/, 'That field is a list, so its value must be an array, even of one row or none.'],
  [
    /Array of the same length as the Array of keys/,
    'Give one answer for each key, by mapping over the keys and not the rows.',
  ],
  [
    /DataLoader must be constructed with a function/,
    'The function must be `async`, and must `return` an array with one answer for each key.',
  ],
  [/loader\.load\(\) function must be called/, 'Give it the id of the row: `load(house.id)`.'],
  [
    /The register takes an id/,
    'Pass a property that the row has, such as `person.id`, or an argument from the resolver’s second parameter.',
  ],
  [
    /^Cannot query field|^Unknown argument|Query root type must be provided/,
    'The check needs that. If the starter had it, put it back.',
  ],
  [
    /to be a GraphQL schema|Body must be a string/,
    'The `graphql` function takes one object: `graphql({ schema, source, contextValue })`.',
  ],
];

const REACT: [RegExp, string][] = [
  [
    /Assignment to constant|assignment to const|assign to readonly/,
    'A `const` cannot be assigned to. To change state, call the function that `useState` returned.',
  ],
  [
    readingFrom('undefined', 'toLowerCase'),
    "The text is undefined. Check that it is passed in, and that its state has a first value: `const [text, setText] = useState('')`.",
  ],
  [
    /startTransition is not a function/,
    'The flag comes first: `const [isPending, startTransition] = useTransition()`.',
  ],
  [
    /Too many re-renders/,
    'Something sets state while rendering. A handler must be a function: `onClick={() => change()}`, not `onClick={change()}`.',
  ],
  [
    /Objects are not valid as a React child/,
    'JSX can show text, numbers and elements, but not a whole object. Show one of its fields, such as `{house.name}`.',
  ],
  [
    /Invalid hook call|Rendered (more|fewer) hooks/,
    'Call hooks at the top of a function component: not in a class, a handler, a loop or an `if`.',
  ],
  [
    /Element type is invalid/,
    'A tag names something that is not a component. Check its spelling, its import and its export.',
  ],
  [
    /listener to be a function/,
    'A handler must be a function: `onClick={() => change()}`, not `onClick={change()}`.',
  ],
  [
    /(text|value)\.toLowerCase is not a function/,
    'An input’s `onChange` is given an event, and not the text. The text is `event.target.value`.',
  ],
];

const HOOK_RESULTS =
  'Check how you unpack the hook’s result. `useFragment` and `usePreloadedQuery` return the data, `useRefetchableFragment` returns `[data, refetch]`, and `usePaginationFragment` returns `{ data, loadNext, … }`.';

const RELAY: [RegExp, string][] = [
  [/^object is not iterable|\) is not iterable/, HOOK_RESULTS],
  [
    readingFrom('undefined', 'nodes|edges|relationships|allStreets|allPeople'),
    `Is the field before that property in your fragment or query? ${HOOK_RESULTS}`,
  ],
  [
    readingFrom('undefined', 'input'),
    'The input goes inside `variables`: `commit({ variables: { input: { … } } })`.',
  ],
  [
    readingFrom('undefined', 'connections'),
    'A subscription needs both of these: `{ subscription, variables: { connections: […] } }`.',
  ],
  [
    readingFrom('undefined', 'isPreNormalized'),
    'The network’s function gave nothing back. It must `return` the server’s answer.',
  ],
  [
    readingFrom('undefined', '0'),
    'That list is undefined. Ask for it in the mutation, and read it by the same path: `response.move?.errors[0]?.messages[0]`.',
  ],
  [
    /(residents|allStreets|allPeople|relationships)\.map is not a function/,
    'A connection is an object, and not an array. Map over its `nodes`.',
  ],
  [
    /Expected value for fragment .* to be an object/,
    'Pass the whole object that has the spread, and not its id or one of its fields.',
  ],
  [
    readingFrom('undefined', 'messages'),
    'When a change succeeds, `errors` is an empty list. Read it with `?.`: `errors[0]?.messages[0]`.',
  ],
  [
    /GraphQLTag: Expected a fragment/,
    'The fragment comes first, and the key second: `useFragment(fragment, key)`.',
  ],
  [
    /GraphQLTag: Expected a request/,
    'Check the order: `loadQuery(environment, query, variables)` and `usePreloadedQuery(query, queryRef)`.',
  ],
  [
    /Could not create Relay Container/,
    'The component comes first, then an object with a fragment for each prop: `createFragmentContainer(Sign, { street: fragment })`.',
  ],
  [
    /fragment reference was not found/,
    'Spread the child’s fragment on the same object that you pass to the child. In the child, give the hook that one prop, such as `props.person`.',
  ],
  [
    /destructure.*use\w*(Fragment|Query)\b/,
    'The hook returns null when it is given no key. Does the parent pass that prop, under the same name?',
  ],
  [
    /to be refetchable/,
    'It goes after the fragment’s type: `fragment … on … @refetchable(queryName: "…Query") {`.',
  ],
  [
    /to include a connection/,
    'It goes after the field’s arguments: `allPeople(…) @connection(key: "Villagers_allPeople") {`.',
  ],
];

const COMPILER: [RegExp, string][] = [
  [/has no field `[A-Z]\w*_\w+`/, 'To spread a fragment, put three dots before its name.'],
  [
    /Expected a non-variable identifier/,
    'A name has no `$` here. In `@argumentDefinitions`, write `kind: { … }`, and use it as `$kind`.',
  ],
  [/to be passed a 'edges' selection/, '`@connection` needs `edges { node { … } }`, and not `nodes`.'],
  [
    /not supported in this location/,
    '`@refetchable` and `@argumentDefinitions` go after the fragment’s type. `@connection` goes after the field’s arguments.',
  ],
  [
    /references undefined variable/,
    'A query declares a variable after its name: `query Name($count: Int!)`. A fragment declares one with `@argumentDefinitions`. The name must be the same in both places.',
  ],
  [
    /Variable of type '(\w+)' cannot be used where '\1!'/,
    'That argument is required, so the variable needs a `defaultValue`, or a `!` on its type.',
  ],
  [/is never used in/, 'Write the variable, with its `$`, in place of the value that it should replace.'],
  [/Expected the list to be non-empty/, 'Braces must have at least one field between them.'],
  [
    /Expected the key argument to @connection/,
    'The key is any name, one underscore, and then the field’s name: `"Villagers_allPeople"`.',
  ],
  [
    /Invalid use of @refetchable with @connection/,
    'The connection needs both variables: `(first: $count, after: $cursor)`.',
  ],
  [
    /Undefined fragment/,
    'The spread and the fragment must have exactly the same name. By custom, that is the file’s name, an underscore and the prop’s name.',
  ],
  [
    /The type `\w+Connection` has no field/,
    'That is a connection, so its items are inside `nodes { … }`, or `edges { node { … } }`.',
  ],
  [
    /can never occur for parent type/,
    'Put the spread where its type is. In a connection, that is inside `nodes { … }`.',
  ],
  [
    /The type `\w+` has no field/,
    'Check its spelling and its capitals. If it has an alias, your own name comes first: `children: relationships`.',
  ],
];

const ANY_CODE: [RegExp, string][] = [
  [
    // Relay copies its variables, and a click event contains itself.
    /call stack size|too much recursion|circular structure|cyclic/i,
    'Does a function call itself without end? With Relay, the usual cause is a handler such as `onClick={loadNext}`, which passes the click event as the first argument. Pass your own: `onClick={() => loadNext(4)}`.',
  ],
  [
    readingFrom('undefined', 'street|house|person|move'),
    'The value before that property is undefined. In a resolver, the register is in the third argument: `(parent, _args, { register }) => …`. In a component, check that the value is passed in.',
  ],
  [
    /before initialization|Cannot access uninitialized/,
    'A `const` cannot be used above the line that declares it. Move that line up.',
  ],
  [
    readingFrom('null', '\\w+'),
    'That value can be null. Test for null first, or read it with `?.` in place of `.`.',
  ],
  [
    readingFrom('undefined', '\\w+'),
    'The value before that property is undefined. Check its spelling, and that it is passed in or, with Relay, asked for in your fragment.',
  ],
  [/ is not defined|find variable/, 'Check its spelling, and that it is declared or imported in this file.'],
  [
    / is not (a function|iterable)/,
    'Check its spelling, and where its value comes from. If it is a prop, does the parent pass it?',
  ],
];

const ADVICE = [...SYNTAX, ...SCHEMA, ...REACT, ...RELAY, ...COMPILER, ...ANY_CODE];

export const adviceOn = (message: string) => ADVICE.find(([pattern]) => pattern.test(message))?.[1];
