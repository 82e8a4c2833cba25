import { jsonLanguage } from '@codemirror/lang-json';
import { highlightCode } from '@lezer/highlight';
import { memo, type ReactNode } from 'react';
import { highlighting } from './editor-setup.ts';

const WIDTH = 40;
const MAX_LINES = 1500;

/** Indented JSON. A small object stays on one line, which makes lists easier to read. */
function formatJson(value: unknown, margin = ''): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const [open, close] = isList ? '[]' : '{}';
  const entries = Object.entries(value).map(
    ([key, inner]) => `${isList ? '' : `${JSON.stringify(key)}: `}${formatJson(inner, `${margin}  `)}`,
  );
  const line = entries.join(', ');
  if (entries.length === 0) return `${open}${close}`;
  if (!isList && margin.length + line.length <= WIDTH && !/[\n{[]/.test(line)) return `{ ${line} }`;
  return `${open}\n${entries.map((entry) => `${margin}  ${entry}`).join(',\n')}\n${margin}${close}`;
}

export const JsonView = memo(function JsonView({ label, value }: { label: string; value: unknown }) {
  const lines = formatJson(value).split('\n');
  const text = lines.slice(0, MAX_LINES).join('\n');
  const pieces: ReactNode[] = [];
  const add = (piece: string, className?: string) =>
    pieces.push(
      className ? (
        <span key={pieces.length} className={className}>
          {piece}
        </span>
      ) : (
        piece
      ),
    );
  highlightCode(text, jsonLanguage.parser.parse(text), highlighting, add, () => add('\n'));

  return (
    <figure className="json-view">
      <figcaption className="pane-label">{label}</figcaption>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard needs focus to scroll it */}
      <pre tabIndex={0} lang="en">
        {pieces}
        {lines.length > MAX_LINES && '\n…'}
      </pre>
    </figure>
  );
});
