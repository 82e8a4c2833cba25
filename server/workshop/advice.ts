import {
  type ASTNode,
  type GraphQLSchema,
  getNamedType,
  isEnumType,
  isInputObjectType,
  isObjectType,
  Kind,
} from 'graphql';

// GraphQL's own messages are kept, because a learner will meet them everywhere else. Many say what the
// parser expected but not what to do, so we add a sentence with the likely cause.

/** `groups` are what the pattern captured. `node` is the part of the query that the error points at. */
type Advise = (groups: string[], schema: GraphQLSchema, node?: ASTNode) => string | false | undefined;

/** A longer list of fields is too much to read in a message. */
const MAX_LISTED = 12;

const listed = (names: string[]) => names.map((name) => `\`${name}\``).join(', ');
const mutationField = (schema: GraphQLSchema, name = '') => schema.getMutationType()?.getFields()[name];

function fieldsOf(schema: GraphQLSchema, name = ''): string[] {
  const type = schema.getType(name);
  return isObjectType(type) || isInputObjectType(type) ? Object.keys(type.getFields()) : [];
}

function listFields([type]: string[], schema: GraphQLSchema) {
  const fields = fieldsOf(schema, type);
  return fields.length > 0 && fields.length <= MAX_LISTED && `The fields of ${type} are ${listed(fields)}.`;
}

function adviseOnUnknownField([name = '', type = '']: string[], schema: GraphQLSchema, node?: ASTNode) {
  const fields = fieldsOf(schema, type);
  const alias = node?.kind === Kind.FIELD ? node.alias?.value : undefined;
  const stem = type.replace(/(Connection|Edge)$/, '');

  if (alias && fields.includes(alias))
    return `The alias is backwards. Your own name comes first, then the field: \`${name}: ${alias}\`.`;
  if (type === 'Query' && mutationField(schema, name))
    return 'It makes a change, so start with the word `mutation`.';
  if (type === 'Mutation' && fieldsOf(schema, 'Query').includes(name))
    return 'It only reads, so it belongs in a query, and not in a mutation.';
  if (/^(query|mutation)$/.test(name)) return `The word \`${name}\` goes before the first \`{\`.`;
  if (name === 'fragment') return 'A fragment is defined outside the query, after its last `}`.';
  if (name === 'on') return 'An inline fragment starts with three dots: `... on Person { … }`.';
  if (/^[A-Z]/.test(name) && !fields.some((field) => field.toLowerCase() === name.toLowerCase()))
    return `To spread a fragment, put three dots before its name: \`...${name}\`.`;
  if (/Id$/.test(name) && fields.includes(name.slice(0, -2)))
    return `A link is an object here, not an id: \`${name.slice(0, -2)} { id }\`.`;
  if (name === 'label' && type === 'Person')
    return 'Only an edge has it. Put it beside `node`: `edges { label node { … } }`.';
  if (type.endsWith('Connection') && fieldsOf(schema, 'PageInfo').includes(name))
    return 'It goes inside `pageInfo { … }`.';
  if (stem !== type && fieldsOf(schema, stem === 'Relative' ? 'Person' : stem).includes(name))
    return `It goes inside \`${type.endsWith('Edge') ? 'node' : 'nodes'} { … }\`.`;
  return listFields([type], schema);
}

const ADVICE: [RegExp, string | Advise][] = [
  [/^Syntax Error: Expected Name, found <EOF>/, 'Is a closing `}` missing?'],
  [/^Syntax Error: Unexpected "}"/, 'Is there one `}` too many, or a value missing before it?'],
  [/^Syntax Error: Expected Name, found "}"/, 'Braces must have at least one field between them.'],
  [/^Syntax Error: Expected Name, found "@"/, 'A directive goes after its field’s name, before the `{`.'],
  [
    /^Syntax Error: Expected Name, found "\{"/,
    'A `{` must follow a field’s name. In an inline fragment, is `on` missing? `... on Person { … }`',
  ],
  [
    /^Syntax Error: Expected Name, found String/,
    'Names have no quotes in a query. An argument is a name, a colon and a value: `(q: "Nia")`.',
  ],
  [
    /^Syntax Error: Expected Name, found "\$"/,
    'A variable is the value of an argument, so the argument’s name comes first: `(q: $text)`.',
  ],
  [
    /^Syntax Error: Expected ":", found "[=)]"/,
    'An argument is a name, a colon and a value: `(q: "Nia")`. A variable needs a type: `($q: String)`.',
  ],
  [/^Syntax Error: Expected "\$", found Name/, 'A variable’s name starts with `$`.'],
  [/^Syntax Error: Expected "on"/, 'A fragment has a name and a type: `fragment Who on Person { … }`.'],
  [/^Syntax Error: Unexpected "\("/, 'Variables need the word `query` before them: `query ($q: String)`.'],
  [/^Syntax Error: (Unexpected character: "\."|Unexpected "\.\.")/, 'A spread has exactly three dots.'],
  [
    /^Syntax Error: Unexpected character: U\+201[89CD]/,
    'That is a curly quote, which some keyboards type. Use the straight one: `"`.',
  ],
  [/cannot represent non-enum value: "/, 'In a query, an enum value has no quotes.'],
  [
    /^(?:String|ID) cannot represent .*: ([A-Za-z]\w*)$/,
    ([word]) => `Text needs double quotes: \`"${word}"\`. A variable needs a \`$\`.`,
  ],
  [/^Int cannot represent non-integer value: "/, 'A number has no quotes.'],
  [/Boolean cannot represent a non boolean value: "/, '`true` and `false` have no quotes.'],
  [/^Unknown type "[a-z]/, 'That should name a type, such as `Person`, and not a field.'],
  [
    /^Unknown fragment "(\w+)"/,
    ([name]) => `Define it after the query: \`fragment ${name} on Person { … }\`.`,
  ],
  [/^Fragment "(\w+)" is never used/, ([name]) => `Write \`...${name}\` where its fields should go.`],
  [
    /^Variable "\$(\w+)" of required type .* was not provided/,
    ([name]) => `The Variables box should hold it under its name: \`{ "${name}": … }\`.`,
  ],
  [
    /^Variable "(\$\w+)" is not defined/,
    ([name]) => `Declare it, with its type, in round brackets before the first \`{\`: \`(${name}: …)\`.`,
  ],
  [
    /^Variable "(\$\w+)" is never used/,
    ([name]) => `Write \`${name}\`, with its \`$\`, where the value should go.`,
  ],
  [
    /^Variable "(\$\w+)" of type "[^"]+" used in position expecting type "([^"]+)"/,
    ([name, type]) => `Declare it as \`${name}: ${type}\`.`,
  ],
  [/^Cannot query field "(\w+)" on type "(\w+)"/, adviseOnUnknownField],
  [/Field "\w+" is not defined by type "(\w+)"/, listFields],
  [
    /^Unknown argument "(\w+)" on field "Mutation\.(\w+)"/,
    ([name = '', field], schema) => {
      const input = getNamedType(mutationField(schema, field)?.args[0]?.type);
      return isInputObjectType(input) && name in input.getFields() && 'It goes inside `input: { … }`.';
    },
  ],
  [
    /Value "\w+" does not exist in "(\w+)" enum/,
    ([name = ''], schema) => {
      const type = schema.getType(name);
      return isEnumType(type) && `The choices are ${listed(type.getValues().map((value) => value.name))}.`;
    },
  ],
  [
    /is not (the|an) id\b/,
    'An id is text such as `"UGVyc29uOjE4"`. Copy all of it from the `id` field in an answer.',
  ],
];

export interface QueryError {
  message: string;
  nodes?: readonly ASTNode[];
}

/** The error's message, followed by its likely cause if we know one. */
export function withAdvice({ message, nodes }: QueryError, schema: GraphQLSchema): string {
  for (const [pattern, advise] of ADVICE) {
    const match = pattern.exec(message);
    const advice =
      match && (typeof advise === 'string' ? advise : advise(match.slice(1), schema, nodes?.[0]));
    if (!advice) continue;
    // GraphQL guesses at a misspelling. That would mislead when the name is right but in the wrong place.
    const isMisplaced = /^(It goes|Only an edge|The alias)/.test(advice);
    return `${isMisplaced ? message.replace(/ Did you mean ".*\?$/, '') : message} ${advice}`;
  }
  return message;
}

/** A misspelt name gives two errors: one for the unknown name, and one for the missing name. The first is the cause. */
export function causesFirst<Error extends QueryError>(errors: readonly Error[]): Error[] {
  const isUnknownName = ({ message }: QueryError) => /is not defined by type|^Unknown argument/.test(message);
  return [...errors.filter(isUnknownName), ...errors.filter((error) => !isUnknownName(error))];
}
