import { tsxLanguage, typescriptLanguage } from '@codemirror/lang-javascript';
import { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import { parseMixed, type SyntaxNode } from '@lezer/common';
import { graphqlLanguage } from 'cm6-graphql';

/** Where the GraphQL is, if this node is the template of a graphql tag. */
function graphqlIn(node: SyntaxNode, read: (from: number, to: number) => string) {
  const tag = node.name === 'TemplateString' && node.prevSibling;
  if (!tag || read(tag.from, tag.to) !== 'graphql') return null;
  return { from: node.from + 1, to: node.to - 1 };
}

const wrap = parseMixed(({ node }, input) => {
  const range = graphqlIn(node, (from, to) => input.read(from, to));
  return range && range.from < range.to ? { parser: graphqlLanguage.parser, overlay: [range] } : null;
});

const [ts, tsx] = [typescriptLanguage.configure({ wrap }), tsxLanguage.configure({ wrap })];

/** TypeScript, with GraphQL inside its graphql tags. */
export const languageOf = (file: string) => (file.endsWith('x') ? tsx : ts);

/** The GraphQL around a position, if that is inside a graphql tag. */
export function tagAt(state: EditorState, position: number) {
  const range = graphqlIn(syntaxTree(state).resolve(position), (from, to) => state.sliceDoc(from, to));
  return range && { text: state.sliceDoc(range.from, range.to), offset: position - range.from };
}

export type Tag = NonNullable<ReturnType<typeof tagAt>>;
