import type { ReactNode } from 'react';
import '../../workshop/code-colours.css';
import './code.css';

// Each has three groups: a comment, a keyword and a constant. GraphQL has a fourth, a spread.
const TOKENS = {
  graphql:
    /(#.*)|(^(?:query|mutation|subscription|fragment)\b|\bon(?= [A-Z])|@\w+)|("(?:[^"\\]|\\.)*"|\$\w+|\b\d+\b)|(\.\.\.\w+)/gm,
  sql: /(--.*)|((?<!")\b(?:select|distinct|from|where|and|or|not|in|is|null|as|on|left|cross|join|order by|group by|partition by|over|limit|union|all|with|recursive|exists|case|when|then|else|end|insert|into|values|update|set|delete|returning|desc)\b(?!"))|('[^']*'|\?|\b\d+\b)/gi,
};

const KINDS = ['comment', 'keyword', 'constant'];

interface Props {
  language: keyof typeof TOKENS;
  text: string;
  /** Renders a fragment spread, given the fragment's name. */
  spread?(name: string): ReactNode;
}

/** Highlighted code. Long lines wrap, so that they can be read on a projector. */
export function Code({ language, text, spread }: Props) {
  const pieces: ReactNode[] = [];
  let from = 0;
  for (const match of text.matchAll(TOKENS[language])) {
    const { 0: token, index } = match;
    const kind = KINDS.find((_, group) => match[group + 1]);
    pieces.push(
      text.slice(from, index),
      <span key={index} className={kind && `code-${kind}`}>
        {kind || !spread ? token : spread(token.slice('...'.length))}
      </span>,
    );
    from = index + token.length;
  }
  return (
    <pre className="xray-code" lang="en">
      {pieces}
      {text.slice(from)}
    </pre>
  );
}
