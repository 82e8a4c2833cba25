import { type GraphQLSchema, getNamedType, isEnumType, isInputObjectType } from 'graphql';

// GraphQL's own messages are kept, since a learner will meet them everywhere else. But some of the commonest
// say what the parser wanted and not what to do, so those get a second sentence.

type Advise = (found: string[], schema: GraphQLSchema) => string | false | undefined;

const mutationField = (schema: GraphQLSchema, name = '') => schema.getMutationType()?.getFields()[name];

const ADVICE: [RegExp, Advise][] = [
  [/^Syntax Error: Expected Name, found <EOF>/, () => 'Is a closing `}` missing?'],
  [/^Syntax Error: Unexpected "}"/, () => 'Is there one `}` too many, or a value missing before it?'],
  [/^Syntax Error: Expected Name, found "}"/, () => 'Braces must have at least one field between them.'],
  [
    /^Syntax Error: Expected Name, found "@"/,
    () => 'A directive goes after its field’s name, before the `{`.',
  ],
  [/cannot represent non-enum value: "/, () => 'In a query, an enum value has no quotes.'],
  [/^Unknown type "[a-z]/, () => 'That should name a type, such as `Person`, and not a field.'],
  [
    /^Variable "\$(\w+)" of required type .* was not provided/,
    ([name]) => `The Variables box should hold it under its name: \`{ "${name}": … }\`.`,
  ],
  [
    /^Cannot query field "(\w+)" on type "Query"/,
    ([name], schema) =>
      mutationField(schema, name) && 'It makes a change, so start with the word `mutation`.',
  ],
  [
    /^Unknown argument "(\w+)" on field "Mutation\.(\w+)"/,
    ([name = '', field], schema) => {
      const input = getNamedType(mutationField(schema, field)?.args[0]?.type);
      return isInputObjectType(input) && name in input.getFields() && 'It goes inside `input: { … }`.';
    },
  ],
  [
    /^Value "\w+" does not exist in "(\w+)" enum/,
    ([name = ''], schema) => {
      const type = schema.getType(name);
      const values = isEnumType(type) && type.getValues().map((value) => `\`${value.name}\``);
      return values && `The choices are ${values.join(', ')}.`;
    },
  ],
];

export function withAdvice(message: string, schema: GraphQLSchema): string {
  for (const [pattern, advise] of ADVICE) {
    const found = pattern.exec(message);
    const advice = found && advise(found.slice(1), schema);
    if (advice) return `${message} ${advice}`;
  }
  return message;
}
