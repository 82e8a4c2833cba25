import {
  type DirectiveNode,
  type DocumentNode,
  GraphQLScalarType,
  GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
  parseType,
  type SelectionNode,
  valueFromASTUntyped,
  visit,
} from 'graphql';
import { compileQuery, isCompiledQuery } from 'graphql-jit';

// graphql-jit turns a query into a JavaScript function. It is given a simpler query than was sent,
// to avoid two things that it does differently from the reference implementation:
// - It generates a checker for each variable's type, which never ends for a recursive type such as a
//   filter. So variables are checked beforehand, and declared to it as a scalar that takes anything.
// - It misapplies @skip and @include on a fragment that is spread twice. So they are applied first,
//   and each setting of their variables is compiled as a query of its own.

export type Variables = Record<string, unknown>;

const Checked = new GraphQLScalarType({ name: 'Checked' });

/** Introspection would show `Checked`, and in compiled code the other two names mean something else. */
const NOT_COMPILED = /__schema|__type\b|__proto__|\bconstructor\b/;

/** The variables on which the shape of a document's answer depends. */
export function directiveVariablesIn(document: DocumentNode): string[] {
  const names = new Set<string>();
  visit(document, {
    Directive({ arguments: args = [] }) {
      for (const { value } of args) if (value.kind === Kind.VARIABLE) names.add(value.name.value);
    },
  });
  return [...names];
}

function simplified(document: DocumentNode, variables: Variables): DocumentNode {
  const isSkipped = ({ name, arguments: [condition] = [] }: DirectiveNode) =>
    condition !== undefined && valueFromASTUntyped(condition.value, variables) === (name.value === 'skip');
  const decide = (node: SelectionNode) =>
    node.directives?.some(isSkipped) ? null : { ...node, directives: undefined };

  return visit(document, {
    VariableDefinition: (node) => ({ ...node, type: parseType(Checked.name), defaultValue: undefined }),
    Field: decide,
    FragmentSpread: decide,
    InlineFragment: decide,
  });
}

/** Returns a compiler for one schema, which gives false for a query that is better left uncompiled. */
export function compilerFor(schema: GraphQLSchema) {
  const config = schema.toConfig();
  const extended = new GraphQLSchema({ ...config, types: [...config.types, Checked] });

  return (document: DocumentNode, operation: OperationDefinitionNode, variables: Variables) => {
    if (NOT_COMPILED.test(document.loc?.source.body ?? '')) return false;
    const compiled = compileQuery(extended, simplified(document, variables), operation.name?.value, {
      disablingCapturingStackErrors: true,
      // Every leaf is already what JSON needs: the tables hold no other kind of value.
      disableLeafSerialization: true,
    });
    return isCompiledQuery(compiled) && compiled;
  };
}
