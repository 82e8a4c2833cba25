import { jsonLanguage } from '@codemirror/lang-json';
import { memo } from 'react';
import { highlightedLines } from './highlighting.tsx';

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
  const shown = highlightedLines(lines.slice(0, MAX_LINES).join('\n'), jsonLanguage);

  return (
    <figure className="json-view">
      <figcaption className="pane-label">{label}</figcaption>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard needs focus to scroll it */}
      <pre tabIndex={0} lang="en">
        {shown.flatMap((line, i) => (i === 0 ? line : ['\n', ...line]))}
        {lines.length > MAX_LINES && '\n…'}
      </pre>
    </figure>
  );
});
