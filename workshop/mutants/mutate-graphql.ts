import {
  type ASTNode,
  type GraphQLField,
  type GraphQLInputType,
  type GraphQLSchema,
  getNamedType,
  isEnumType,
  isLeafType,
  isObjectType,
  Kind,
  parse,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import { globalId, parseGlobalId } from '../../server/village/global-id.ts';
import { type Edit, excerpt, type Mutation } from './mutant.ts';

const ENTITIES = ['Person', 'House', 'Street'];

/** Names that are easily written in each other's place. */
const OPPOSITES: Record<string, string> = {
  first: 'last',
  after: 'before',
  skip: 'include',
  include: 'skip',
};

/** Arguments that make a whole connection shorter, or turn it round. */
const LIMITS = ['first: 1', 'first: 3', 'first: 10', 'last: 3'];

/** Values that are close to this one. `type` is needed for an enum. */
export function nearbyValues(value: unknown, type?: GraphQLInputType | null): unknown[] {
  const named = getNamedType(type);
  if (isEnumType(named)) return named.getValues().flatMap(({ name }) => (name === value ? [] : name));
  if (typeof value === 'boolean') return [!value];
  if (typeof value === 'number') return [value - 1, value + 1];
  if (typeof value !== 'string') return [];
  const node = parseGlobalId(value);
  return node
    ? [globalId(node.type, node.id - 1), globalId(node.type, node.id + 1)]
    : ['', value.slice(0, -1)];
}

const edit = ({ loc }: ASTNode, text: string): Edit => ({ start: loc?.start ?? 0, end: loc?.end ?? 0, text });

/** `values` are what the variables usually hold, as GraphQL text, for mutants that write one into the query. */
export function mutateGraphql(
  schema: GraphQLSchema,
  source: string,
  values: Record<string, string>,
): Mutation[] {
  const document = parse(source);
  const types = new TypeInfo(schema);
  const mutations: Mutation[] = [];
  const path: string[] = [];

  const textOf = ({ loc }: ASTNode) => source.slice(loc?.start, loc?.end);
  const add = (change: string, ...edits: Edit[]) =>
    void mutations.push({ label: path.length > 0 ? `${path.at(-1)}: ${change}` : change, edits });
  const replace = (node: ASTNode, text: string) =>
    add(`${excerpt(textOf(node))} → ${excerpt(text)}`, edit(node, text));

  /** The last item of a list in round brackets takes the brackets with it. */
  function removal(node: ASTNode, siblings: readonly ASTNode[] = []): Edit {
    const { start, end } = edit(node, '');
    return siblings.length === 1
      ? { start: source.lastIndexOf('(', start), end: source.indexOf(')', end) + 1, text: '' }
      : { start, end, text: '' };
  }
  const remove = (node: ASTNode, siblings?: readonly ASTNode[]) =>
    add(`without ${excerpt(textOf(node).split(/\s*\{\n/)[0] ?? '')}`, removal(node, siblings));

  function fieldsOfParent(): GraphQLField<unknown, unknown>[] {
    const parent = types.getParentType();
    return isObjectType(parent) ? Object.values(parent.getFields()) : [];
  }

  /** The edits that take out one variable: its definition, and whatever `onUse` does to each argument that it feeds. */
  function withoutVariable(name: string, onUse: (argument: ASTNode, siblings: readonly ASTNode[]) => Edit) {
    const edits: Edit[] = [];
    visit(document, {
      VariableDefinition(node, _key, siblings) {
        if (node.variable.name.value === name) edits.push(removal(node, siblings as ASTNode[]));
      },
      Argument(node, _key, siblings) {
        if (node.value.kind === Kind.VARIABLE && node.value.name.value === name)
          edits.push(onUse(node, siblings as ASTNode[]));
      },
    });
    return edits;
  }

  const visitor = visitWithTypeInfo(types, {
    SelectionSet(set) {
      if (!ENTITIES.includes(String(types.getParentType()))) return;
      const extra = fieldsOfParent().find(
        ({ name, type }) => isLeafType(getNamedType(type)) && name !== 'id' && !textOf(set).includes(name),
      );
      if (extra) add(`also ${extra.name}`, edit(set, textOf(set).replace('{', `{ ${extra.name} `)));
    },
    Field: {
      enter(node) {
        const { alias, name, arguments: given = [] } = node;
        const definition = types.getFieldDef();
        remove(node);
        const alike = fieldsOfParent().filter(
          (other) => other !== definition && String(other.type) === String(definition?.type),
        );
        for (const other of alike.slice(0, 2)) replace(name, other.name);
        if (alike[0] && !alias) replace(name, `${name.value}: ${alike[0].name}`);
        if (alias) {
          const both = { ...edit(alias, ''), end: edit(name, '').end };
          add(`without the alias ${alias.value}`, { ...both, text: name.value });
          add(`the alias ${alias.value} backwards`, { ...both, text: `${name.value}: ${alias.value}` });
        }

        path.push((alias ?? name).value);
        const isWholeConnection =
          definition?.args.some((argument) => argument.name === 'first') &&
          !given.some((argument) => argument.name.value === 'first');
        for (const limit of isWholeConnection ? LIMITS : []) {
          const [other] = given;
          add(
            `with ${limit}`,
            other ? edit(other, `${limit}, ${textOf(other)}`) : edit(name, `${name.value}(${limit})`),
          );
        }
      },
      leave: () => void path.pop(),
    },
    Argument(node, _key, siblings) {
      remove(node, siblings as ASTNode[]);
      const opposite = OPPOSITES[node.name.value];
      if (opposite) replace(node.name, opposite);
    },
    Directive(node) {
      remove(node);
      const opposite = OPPOSITES[node.name.value];
      if (opposite) replace(node.name, opposite);
    },
    ObjectValue({ fields }) {
      for (const field of fields) remove(field);
      const [first, second] = fields;
      if (first && second)
        add(
          `${first.name.value} and ${second.name.value} swapped`,
          edit(first.value, textOf(second.value)),
          edit(second.value, textOf(first.value)),
        );
    },
    InlineFragment(node) {
      remove(node);
      for (const type of ENTITIES) if (node.typeCondition) replace(node.typeCondition, type);
    },
    FragmentSpread: (node) => remove(node),
    FragmentDefinition(fragment) {
      const edits = [edit(fragment, '')];
      visit(document, {
        FragmentSpread(spread) {
          if (spread.name.value === fragment.name.value)
            edits.push(edit(spread, textOf(fragment.selectionSet).slice(1, -1)));
        },
      });
      if (edits.length > 1) add(`${fragment.name.value} written out in full`, ...edits);
    },
    OperationDefinition({ selectionSet: { selections } }) {
      const [first, second] = selections;
      if (first && second)
        add('the first two fields swapped', edit(first, textOf(second)), edit(second, textOf(first)));
    },
    VariableDefinition({ variable, type, defaultValue }) {
      const name = variable.name.value;
      replace(type, type.kind === Kind.NON_NULL_TYPE ? textOf(type.type) : `${textOf(type)}!`);
      add(`without $${name} and its arguments`, ...withoutVariable(name, removal));
      if (defaultValue)
        add(`without the default of $${name}`, { ...edit(defaultValue, ''), start: edit(type, '').end });
      const value = values[name] ?? (defaultValue && textOf(defaultValue));
      const writeIn = (argument: ASTNode) =>
        edit(argument, textOf(argument).replace(`$${name}`, value ?? ''));
      if (value) add(`$${name} written in as ${excerpt(value)}`, ...withoutVariable(name, writeIn));
    },
    IntValue(node) {
      for (const value of nearbyValues(Number(node.value))) replace(node, String(value));
    },
    BooleanValue: (node) => replace(node, String(!node.value)),
    StringValue(node) {
      for (const value of nearbyValues(node.value)) replace(node, JSON.stringify(value));
    },
    EnumValue(node) {
      // Inside Relay's own directives, the schema does not say which enum a value belongs to.
      const type = types.getInputType() ?? (schema.getType('Relationship') as GraphQLInputType);
      for (const value of nearbyValues(node.value, type)) replace(node, String(value));
    },
  });
  visit(document, visitor);
  return mutations;
}
