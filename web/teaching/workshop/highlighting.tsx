import { HighlightStyle, type Language } from '@codemirror/language';
import { highlightCode, tags } from '@lezer/highlight';
import type { ReactNode } from 'react';
import './code-colours.css';

export const highlighting = HighlightStyle.define([
  { tag: [tags.keyword, tags.modifier], class: 'code-keyword' },
  { tag: tags.string, class: 'code-string' },
  { tag: [tags.number, tags.bool, tags.null, tags.special(tags.name), tags.tagName], class: 'code-constant' },
  { tag: tags.comment, class: 'code-comment' },
  { tag: [tags.className, tags.typeName], class: 'code-function' },
  {
    tag: [tags.variableName, tags.propertyName, tags.definition(tags.variableName)].map(tags.function),
    class: 'code-function',
  },
]);

/** Each line of some code, in the colours that an editor would give it. */
export function highlightedLines(text: string, { parser }: Language): ReactNode[][] {
  const lines: ReactNode[][] = [[]];
  let key = 0;
  function add(piece: string, className: string) {
    const span = (
      <span key={key++} className={className}>
        {piece}
      </span>
    );
    lines.at(-1)?.push(className ? span : piece);
  }
  highlightCode(text, parser.parse(text), highlighting, add, () => lines.push([]));
  return lines;
}
