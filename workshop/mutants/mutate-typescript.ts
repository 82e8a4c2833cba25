import type { GraphQLSchema } from 'graphql';
import { type ESTree, parseSync, Visitor } from 'vite';
import { type Edit, excerpt, type Mutation } from './mutant.ts';
import { mutateGraphql } from './mutate-graphql.ts';

const OPERATORS: Record<string, string[]> = {
  '===': ['!=='],
  '!==': ['===', '!='],
  '==': ['!=', '==='],
  '&&': ['||'],
  '||': ['&&'],
  '??': ['&&'],
};

/** Properties and methods that are easily written in each other's place. */
const SIMILAR: Record<string, string[]> = {
  id: ['name', 'houseId', 'streetId'],
  houseId: ['id'],
  name: ['family', 'id'],
  family: ['name'],
  fullName: ['name'],
  person: ['house'],
  house: ['person'],
  filter: ['find'],
  flatMap: ['map'],
  map: ['forEach'],
  includes: ['startsWith', 'endsWith'],
  toLowerCase: ['toUpperCase'],
  parentsOf: ['childrenOf'],
  childrenOf: ['parentsOf'],
  residentsOfAll: ['people'],
  housesOn: ['houses'],
  peopleNamed: ['people'],
  streetsNamed: ['streets'],
  exposeID: ['exposeInt'],
  exposeInt: ['exposeString'],
  exposeString: ['exposeID'],
  onCompleted: ['onError'],
};

/** What a learner would write in place of a variable, after one look at the preview. */
const USUAL_VALUES = { count: '2', kind: 'parent' };

type Span = { start: number; end: number };

/** Mutants of one TypeScript file, and of the GraphQL in its tags. Imports and types are left alone. */
export function mutateTypescript(schema: GraphQLSchema, file: string, source: string): Mutation[] {
  const mutations: Mutation[] = [];
  const textOf = ({ start, end }: Span) => source.slice(start, end);
  const edit = ({ start, end }: Span, text: string): Edit => ({ start, end, text });
  const add = (label: string, ...edits: Edit[]) => void mutations.push({ label, edits });
  const replace = (span: Span, text: string) =>
    add(`${excerpt(textOf(span))} → ${excerpt(text)}`, edit(span, text));

  function remove(span: Span) {
    const comma = /^\s*,/.exec(source.slice(span.end))?.[0] ?? '';
    add(`without ${excerpt(textOf(span))}`, { start: span.start, end: span.end + comma.length, text: '' });
  }

  /** The functions around the node in hand, innermost last. */
  const callbacks: ESTree.ArrowFunctionExpression[] = [];

  function mutateKey(value: Span) {
    for (const key of ['{0}', '{Math.random()}']) replace(value, key);
    const item = callbacks.at(-1)?.params[0];
    if (item) add(`${textOf(value)} → {index}`, edit(item, `${textOf(item)}, index`), edit(value, '{index}'));
  }

  function mutateHandler(handler: ESTree.ArrowFunctionExpression) {
    if (handler.body.type !== 'CallExpression') return;
    replace(handler, textOf(handler.body));
    replace(handler, textOf(handler.body.callee));
  }

  const { program } = parseSync(file, source);
  const types = new Set<ESTree.Node>();
  const visitor = new Visitor({
    TSLiteralType: ({ literal }) => void types.add(literal),
    TaggedTemplateExpression({ quasi }) {
      const offset = quasi.start + 1;
      for (const { label, edits } of mutateGraphql(schema, textOf(quasi).slice(1, -1), USUAL_VALUES))
        add(
          label,
          ...edits.map(({ start, end, text }) => edit({ start: start + offset, end: end + offset }, text)),
        );
    },
    ExpressionStatement: remove,
    IfStatement(node) {
      remove(node);
      replace(node.test, 'true');
    },
    ReturnStatement({ start, argument }) {
      if (argument)
        add(`without the return of ${excerpt(textOf(argument))}`, { start, end: argument.start, text: '' });
    },
    ConditionalExpression(node) {
      replace(node, textOf(node.consequent));
      replace(node, textOf(node.alternate));
    },
    LogicalExpression(node) {
      replace(node, textOf(node.left));
      replace(node, textOf(node.right));
      for (const other of OPERATORS[node.operator] ?? [])
        replace(node, `${textOf(node.left)} ${other} ${textOf(node.right)}`);
    },
    BinaryExpression(node) {
      for (const other of OPERATORS[node.operator] ?? [])
        replace(node, `${textOf(node.left)} ${other} ${textOf(node.right)}`);
    },
    UnaryExpression: (node) => replace(node, textOf(node.argument)),
    Literal(node) {
      if (types.has(node)) return;
      if (typeof node.value === 'boolean') replace(node, String(!node.value));
      if (typeof node.value === 'number')
        for (const step of [-1, 1]) replace(node, String(node.value + step));
      if (typeof node.value === 'string') replace(node, node.value === '' ? "'x'" : "''");
    },
    TemplateLiteral({ expressions }) {
      for (const expression of expressions) replace(expression, "''");
    },
    ArrayExpression(node) {
      for (const element of node.elements) if (element) remove(element);
      const [only, second] = node.elements;
      if (only && !second) replace(node, textOf(only));
    },
    SpreadElement: (node) => replace(node, textOf(node.argument)),
    ObjectExpression({ properties }) {
      for (const property of properties) {
        remove(property);
        if (property.type !== 'Property') continue;
        const key = textOf(property.key);
        if (property.shorthand) replace(property, `${key}s: ${key}`);
        else for (const other of SIMILAR[key] ?? []) replace(property.key, other);
      }
    },
    MemberExpression(node) {
      if (node.optional) replace(node, textOf(node).replace(/\?\.(\w+)$/, '.$1'));
      for (const other of SIMILAR[textOf(node.property)] ?? [])
        add(`${excerpt(textOf(node))} → .${other}`, edit(node.property, other));
    },
    CallExpression(node) {
      const [first, second] = node.arguments;
      const isMethod = node.callee.type === 'MemberExpression';
      if (node.callee.type === 'MemberExpression' && !/^(t|builder)\b/.test(textOf(node)))
        replace(node, textOf(node.callee.object));
      if (!isMethod && first && !second) replace(node, textOf(first));
      if (first && second && !/^(t|builder)\./.test(textOf(node)))
        add(
          `arguments swapped in ${excerpt(textOf(node))}`,
          edit(first, textOf(second)),
          edit(second, textOf(first)),
        );
    },
    ArrowFunctionExpression(node) {
      callbacks.push(node);
      const [, unused, context] = node.params;
      if (unused && context && textOf(unused).startsWith('_')) remove(unused);
    },
    'ArrowFunctionExpression:exit': () => void callbacks.pop(),
    JSXElement(node) {
      if (!node.closingElement) return;
      const { openingElement: opening, closingElement: closing } = node;
      add(`without the tags of <${textOf(opening.name)}>`, edit(opening, '<>'), edit(closing, '</>'));
      for (const child of node.children) if (textOf(child).trim()) remove(child);
    },
    JSXAttribute(node) {
      remove(node);
      if (node.value?.type !== 'JSXExpressionContainer') return;
      const { expression } = node.value;
      if (textOf(node.name) === 'key') mutateKey(node.value);
      else if (expression.type === 'ArrowFunctionExpression') mutateHandler(expression);
      else if (/^is[A-Z]/.test(textOf(expression)))
        for (const fixed of ['true', `!${textOf(expression)}`]) replace(expression, fixed);
    },
  });
  visitor.visit({ ...program, body: program.body.filter(({ type }) => type !== 'ImportDeclaration') });
  return mutations;
}
